package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Feeder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The switching and location times at each place: its feeder's own, or else the settings'. */
final class FeederTimes {
  private final Radial radial;
  private final Settings settings;
  private final double[] switchingHours;
  private final double[] locationHours;

  FeederTimes(Radial radial, Settings settings) {
    this.radial = radial;
    this.settings = settings;
    Map<String, Feeder> rows = new HashMap<>();
    radial.model.feeders().forEach(feeder -> rows.put(feeder.id(), feeder));
    List<Feeder> feeders =
        radial.feederIds.stream().map(id -> rows.getOrDefault(id, Feeder.of(id))).toList();
    switchingHours =
        feeders.stream()
            .mapToDouble(
                f -> Objects.requireNonNullElse(f.switchingHours(), settings.switchingHours()))
            .toArray();
    locationHours =
        feeders.stream()
            .mapToDouble(
                f -> Objects.requireNonNullElse(f.locationHours(), settings.locationHours()))
            .toArray();
  }

  double locationHours(int vertex) {
    return locationHours[radial.feederAt[vertex]];
  }

  /** The time to work a device when it operates as it should. */
  double hoursToWork(int row) {
    Device device = radial.model.devices().get(row);
    if (device.switchingHours() != null) {
      return device.switchingHours();
    }
    return device.remote()
        ? Math.min(settings.remoteSwitchingHours(), hoursByHand(row))
        : hoursByHand(row);
  }

  /** A device belongs to its section's feeder, or to its node's if the section is dead. */
  double hoursByHand(int row) {
    if (settings.transferHours() != null && radial.model.devices().get(row).normallyOpen()) {
      return settings.transferHours();
    }
    int end = radial.wiring.endOfDevice[row];
    int vertex = radial.vertexOfSection[end / 2];
    vertex = vertex != Wiring.NONE ? vertex : radial.vertexOfNode[radial.wiring.nodeOfEnd[end]];
    return vertex == Wiring.NONE
        ? settings.switchingHours()
        : switchingHours[radial.feederAt[vertex]];
  }
}
