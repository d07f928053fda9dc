package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where a figure rests on a default of ours, or leaves something out. */
final class Assumptions {
  /** Nominal voltages this close, such as 13.2 and 13.8 kV, are one level. */
  private static final double SAME_LEVEL = 0.1;

  private Assumptions() {}

  static List<String> of(PreparedNetwork network) {
    List<String> warnings = new ArrayList<>();
    times(network, warnings);
    Distribution model = network.model();
    Complaints.note(
        warnings,
        "Load",
        model.loads().stream().filter(load -> load.averageKw() == null).map(Load::id).toList(),
        "no averageKw is given, so no energy is counted as not supplied there.");
    if (!network.demand.damageFunctions.isEmpty()) {
      Complaints.note(
          warnings,
          "Load",
          IntStream.range(0, model.loads().size())
              .filter(l -> network.demand.sectorOfLoad[l] == Wiring.NONE)
              .mapToObj(l -> model.loads().get(l).id())
              .toList(),
          "in no sector that has a damage function, so no interruption cost is counted there.");
    }
    List<String> unprotected = unprotectedHeads(network);
    unprotected.sort(NaturalOrder.IDS);
    Complaints.note(
        warnings,
        "Section",
        unprotected,
        "no breaker at the source, so a fault there interrupts the source's other feeders too.");
    Complaints.note(
        warnings,
        "Tie",
        tiesBetweenVoltages(network.blocks),
        "the sources on its two sides differ in nominalKv, yet it is used for transfers.");
    return warnings;
  }

  /** The sections at a shared source on or below which a fault meets no protection. */
  private static List<String> unprotectedHeads(PreparedNetwork network) {
    Radial radial = network.blocks.radial;
    List<String> heads = new ArrayList<>();
    for (int root : radial.vertexOfSource) {
      boolean shared = radial.end[root] > root + 1 && radial.end[root + 1] < radial.end[root];
      for (int head = root + 1; shared && head < radial.end[root]; head = radial.end[head]) {
        if (IntStream.range(head, radial.end[head])
            .anyMatch(
                v ->
                    tripsSource(network, v, radial.data.permanentPerYear)
                        || tripsSource(network, v, radial.data.temporaryPerYear))) {
          heads.add(radial.model.sections().get(radial.sectionAt[head]).id());
        }
      }
    }
    return heads;
  }

  /** Whether a vertex has such faults, and only its source to clear them. */
  private static boolean tripsSource(PreparedNetwork network, int vertex, double[] perYear) {
    Blocks blocks = network.blocks;
    int section = blocks.radial.sectionAt[vertex];
    return section != Wiring.NONE
        && perYear[section] > 0
        && blocks.parent[network.gear.nearestProtected[blocks.blockAt[vertex]]] == Wiring.NONE;
  }

  private static List<String> tiesBetweenVoltages(Blocks blocks) {
    Radial radial = blocks.radial;
    List<String> ties = new ArrayList<>();
    for (int tie = 0; tie < radial.ties.size(); tie++) {
      int[] sides = radial.ties.get(tie).sides;
      Double one = radial.model.sources().get(radial.sourceAt[sides[0]]).nominalKv();
      Double other = radial.model.sources().get(radial.sourceAt[sides[1]]).nominalKv();
      if (one != null
          && other != null
          && Math.abs(one - other) > SAME_LEVEL * Math.max(one, other)) {
        ties.add(blocks.tieId(tie));
      }
    }
    return ties.stream().distinct().toList();
  }

  private static void times(PreparedNetwork network, List<String> warnings) {
    Settings settings = network.settings;
    List<Device> devices = network.model().devices();
    List<Device> untimed =
        devices.stream()
            .filter(d -> d.switchingHours() == null && d.type() != Device.Type.FAULT_INDICATOR)
            .toList();
    Radial radial = network.blocks.radial;
    boolean closesSource =
        network.hasTemporaryFaults
            && IntStream.range(0, radial.vertices)
                .anyMatch(v -> tripsSource(network, v, radial.data.temporaryPerYear));
    if (closesSource
        || (untimed.stream().anyMatch(device -> !device.remote())
            && !allFeedersHave(network, Feeder::switchingHours))) {
      assume(settings, "switchingHours", settings.switchingHours(), warnings);
    }
    if (untimed.stream().anyMatch(Device::remote)) {
      assume(settings, "remoteSwitchingHours", settings.remoteSwitchingHours(), warnings);
    }
    if (settings.policy() != Policy.STANDARD && !allFeedersHave(network, Feeder::locationHours)) {
      assume(settings, "locationHours", settings.locationHours(), warnings);
    }
    if (settings.policy() == Policy.PATROL) {
      assume(settings, "patrolSpeedKmPerHour", settings.patrolSpeedKmPerHour(), warnings);
      if (settings.transferLimits() == null
          && network.electrical == null
          && !network.blocks.radial.ties.isEmpty()) {
        warnings.add(
            "No source has a nominalKv, so transfers are not limited by voltage or ampacity.");
      }
      Complaints.note(
          warnings,
          "Section",
          network.model().sections().stream()
              .filter(
                  s ->
                      s.lengthKm() == null
                          && s.type() != Section.Type.TRANSFORMER
                          && s.failuresPerYear() != null
                          && s.failuresPerYear() > 0)
              .map(Section::id)
              .toList(),
          "no lengthKm is given, so no time is spent on patrol there.");
    } else if (devices.stream().anyMatch(device -> device.type() == Device.Type.FAULT_INDICATOR)) {
      warnings.add(
          "Fault indicators make no difference under this policy. Set policy=patrol to count them.");
    }
  }

  private static boolean allFeedersHave(
      PreparedNetwork network, Function<Feeder, @Nullable Double> time) {
    Radial radial = network.blocks.radial;
    Set<String> timed =
        network.model().feeders().stream()
            .filter(f -> time.apply(f) != null)
            .map(Feeder::id)
            .collect(Collectors.toSet());
    return Arrays.stream(radial.vertexOfSection)
        .allMatch(
            v -> v == Wiring.NONE || timed.contains(radial.feederIds.get(radial.feederAt[v])));
  }

  private static void assume(Settings settings, String name, double value, List<String> warnings) {
    if (!settings.given().contains(name)) {
      warnings.add(
          "No "
              + name
              + " is given, so "
              + Complaints.number(value)
              + " is assumed. Set it in the model's defaults.");
    }
  }
}
