package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.internal.ModelChanges;
import io.gridrisk.optimization.protection.ProtectionResult.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares a layout with the model's own: what is kept, bought, moved and taken away. */
final class SettingsTable {
  private final Feeders feeders;
  private final SortedMap<Integer, Device> planned;

  /** The model's devices that leave their places. */
  private final SortedMap<Integer, Device> vacated;

  SettingsTable(Feeders feeders, SortedMap<Integer, Device> planned) {
    this.feeders = feeders;
    this.planned = planned;
    vacated = feeders.existing();
    Set<String> kept = planned.values().stream().map(Device::id).collect(Collectors.toSet());
    vacated.values().removeIf(device -> kept.contains(device.id()));
  }

  /** A fast dial, or null if its unit is blocked. */
  static @Nullable Double enabled(@Nullable Double fastDial) {
    return fastDial == null || fastDial == 0 ? null : fastDial;
  }

  /**
   * Any freed device could take any new place of its kind; they are paired from the source down.
   */
  List<Setting> settings() {
    Map<Integer, Device> free = new TreeMap<>(vacated);
    List<Setting> settings = new ArrayList<>();
    planned.forEach(
        (at, device) -> {
          Place place = feeders.places.get(at);
          if (place.holds(device.type())) {
            settings.add(setting(at, device, "keep", null));
            return;
          }
          Optional<Integer> from =
              free.keySet().stream()
                  .filter(
                      old ->
                          !place.isHead()
                              && !feeders.places.get(old).isHead()
                              && feeders.places.get(old).holds(device.type()))
                  .findFirst();
          from.ifPresent(free::remove);
          settings.add(
              setting(
                  at,
                  device,
                  from.isPresent() ? "move" : "buy",
                  from.map(old -> feeders.places.get(old).section()).orElse(null)));
        });
    free.forEach((at, device) -> settings.add(setting(at, device, "remove", null)));
    return settings;
  }

  /** The rows that build the layout into the model. */
  List<Map<String, Object>> changes() {
    Map<String, Device> rows = new LinkedHashMap<>();
    feeders.model.devices().forEach(device -> rows.put(device.id(), device));
    vacated.values().forEach(device -> rows.remove(device.id()));
    planned.values().forEach(device -> rows.put(device.id(), device));
    return ModelChanges.between(
        feeders.model, feeders.model.withDevices(List.copyOf(rows.values())));
  }

  private Setting setting(int at, Device device, String action, @Nullable String movedFrom) {
    return new Setting(
        device.id(),
        OptionReader.word(device.type()),
        device.section(),
        device.node(),
        action,
        movedFrom,
        feeders.places.get(at).loadA(),
        device.ratingA(),
        device.phasePickupA(),
        device.phaseSlowDial(),
        enabled(device.phaseFastDial()),
        device.groundPickupA(),
        device.groundSlowDial(),
        enabled(device.groundFastDial()));
  }
}
