package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.Costs;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluator;
import io.gridrisk.engine.distribution.protection.internal.audit.Installed;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.audit.Stretch;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Hands rows of the model to the evaluator, which knows nothing of how they were chosen. */
final class Auditor {
  private final ProtectionSetup setup;
  private final Conditions conditions;
  private final List<Stretch> stretches = new ArrayList<>();

  Auditor(ProtectionSetup setup, Conditions conditions) {
    this.setup = setup;
    this.conditions = conditions;
    Feeders feeders = setup.feeders;
    for (Place place : feeders.places) {
      stretches.add(
          new Stretch(
              place.id(),
              place.parent(),
              place.customers(),
              place.permanentPerYear(),
              place.temporaryPerYear(),
              place.repairHours(),
              place.switchingHours(),
              place.transferHours(),
              place.loadA(),
              feeders.circuits.get(place.feeder()).mainLine[place.local()],
              conditions.hasGenerator(place),
              conditions.supplies(stretches.size()),
              place.isHead() ? feeders.heads.get(place.feeder()) : null));
    }
  }

  /** Of devices, by place, that all have their ratings. */
  Evaluation evaluate(Map<Integer, Device> devices) {
    Map<Integer, Installed> installed = new TreeMap<>();
    devices.forEach((at, device) -> installed.put(at, installed(device)));
    return Evaluator.evaluate(
        stretches,
        installed,
        (type, level, device, faulted) ->
            Objects.requireNonNull(devices.get(device)).type() == Device.Type.FUSE
                ? conditions.fuseA(type, level, device, faulted)
                : conditions.relayA(type, level, device, faulted),
        setup.options.criteria());
  }

  /** Of going from the model's devices to these, and of operating them. */
  double cost(Map<Integer, Device> devices) {
    Map<Device.Type, Costs.Price> prices = new EnumMap<>(Device.Type.class);
    setup.options.prices().forEach((kind, price) -> prices.put(Place.type(kind), price));
    return Costs.of(charged(setup.feeders.existing()), charged(devices), prices);
  }

  /** Whether ties, and not an island, supply a place once it is cut off. */
  boolean isTied(int at, Map<Integer, Device> devices) {
    return conditions.isTransferable(setup.feeders.places.get(at))
        && conditions.splits(at).stream()
            .allMatch(
                set ->
                    set.stream()
                        .map(devices::get)
                        .anyMatch(device -> device != null && device.type() != Device.Type.FUSE));
  }

  static FuseLink link(Device fuse) {
    return FuseLink.rated(Objects.requireNonNull(fuse.ratingA())).orElseThrow();
  }

  private Map<Integer, Device.Type> charged(Map<Integer, Device> devices) {
    Map<Integer, Device.Type> types = new HashMap<>();
    devices.forEach((at, device) -> types.put(at, Place.type(Place.kind(device))));
    types.keySet().removeIf(at -> setup.feeders.places.get(at).isHead());
    return types;
  }

  private static Installed installed(Device device) {
    return switch (Place.kind(device)) {
      case FUSE -> Installed.fuse(device.id(), link(device));
      case RECLOSER ->
          Installed.relay(
              device.id(),
              device.type(),
              unit(device, FaultType.PHASE),
              unit(device, FaultType.GROUND));
      case SWITCH -> Installed.plain(device.id(), device.type());
    };
  }

  static Relay unit(Device device, FaultType type) {
    return type == FaultType.PHASE
        ? relay(device.phasePickupA(), device.phaseSlowDial(), device.phaseFastDial())
        : relay(device.groundPickupA(), device.groundSlowDial(), device.groundFastDial());
  }

  private static Relay relay(
      @Nullable Double pickupA, @Nullable Double slowDial, @Nullable Double fastDial) {
    return new Relay(Objects.requireNonNull(pickupA), slowDial, SettingsTable.enabled(fastDial));
  }
}
