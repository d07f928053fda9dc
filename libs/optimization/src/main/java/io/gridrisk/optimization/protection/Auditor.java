package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.Costs;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluator;
import io.gridrisk.engine.distribution.protection.internal.audit.Installed;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.audit.Stretch;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * The fuses that a slow curve above them beats in the least ground fault of their zones. The
   * method grades on the largest faults alone, so this is no violation.
   */
  List<String> outrunFuses(Map<Integer, Device> devices) {
    return outrun(devices, Kind.FUSE, (fuse, fault) -> isOutrun(fuse, fault, devices));
  }

  /**
   * The relays with a blocked fast unit that a fast unit above them beats in their own zones. The
   * method counts only their own customers as blinked, and has no margin for this.
   */
  List<String> outrunRelays(Map<Integer, Device> devices) {
    return setup.options.criteria().ownZoneOnly()
        ? List.of()
        : outrun(
            devices,
            Kind.RECLOSER,
            (relay, fault) ->
                Stream.of(FaultType.values())
                    .anyMatch(type -> isOutrunByFastUnit(type, relay, fault, devices)));
  }

  private List<String> outrun(
      Map<Integer, Device> devices, Kind kind, BiPredicate<Integer, Integer> isOutrunInFault) {
    Map<Integer, Kind> kinds = new HashMap<>();
    devices.forEach((at, device) -> kinds.put(at, Place.kind(device)));
    int[] nearest = setup.feeders.nearestProtection(kinds);
    return IntStream.range(0, nearest.length)
        .filter(
            fault ->
                kinds.get(nearest[fault]) == kind && isOutrunInFault.test(nearest[fault], fault))
        .mapToObj(fault -> Objects.requireNonNull(devices.get(nearest[fault])).id())
        .distinct()
        .toList();
  }

  private boolean isOutrun(int fuse, int fault, Map<Integer, Device> devices) {
    double clearingSeconds =
        link(Objects.requireNonNull(devices.get(fuse)))
            .clearingSeconds(
                conditions.fuseA(FaultType.GROUND, DeviceCurrents.Level.LEAST, fuse, fault));
    for (int at = fuse; at >= 0; at = stretches.get(at).parent()) {
      Device relay = devices.get(at);
      if (relay != null && relay.groundSlowDial() != null) {
        double currentA =
            conditions.relayA(FaultType.GROUND, DeviceCurrents.Level.LEAST, at, fault);
        double perDial =
            setup
                .options
                .criteria()
                .curve()
                .secondsPerDial(currentA, Objects.requireNonNull(relay.groundPickupA()));
        if (relay.groundSlowDial() * perDial < clearingSeconds) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOutrunByFastUnit(
      FaultType type, int relay, int fault, Map<Integer, Device> devices) {
    Relay own = unit(Objects.requireNonNull(devices.get(relay)), type);
    if (own.fastDial() != null || own.slowDial() == null) {
      return false;
    }
    for (DeviceCurrents.Level level :
        List.of(DeviceCurrents.Level.LEAST, DeviceCurrents.Level.LARGEST)) {
      double ownA = conditions.relayA(type, level, relay, fault);
      double seconds =
          own.slowDial() * setup.options.criteria().curve().secondsPerDial(ownA, own.pickupA());
      for (int at = stretches.get(relay).parent(); at >= 0; at = stretches.get(at).parent()) {
        Device device = devices.get(at);
        if (device != null && device.type() == Device.Type.RECLOSER) {
          Relay above = unit(device, type);
          if (above.fastDial() != null
              && conditions.relayA(type, level, at, fault) > above.pickupA()
              && above.fastDial() * RelayCurve.FAST_SECONDS_PER_DIAL < seconds) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static FuseLink link(Device fuse) {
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

  private static Relay unit(Device device, FaultType type) {
    return type == FaultType.PHASE
        ? relay(device.phasePickupA(), device.phaseSlowDial(), device.phaseFastDial())
        : relay(device.groundPickupA(), device.groundSlowDial(), device.groundFastDial());
  }

  private static Relay relay(
      @Nullable Double pickupA, @Nullable Double slowDial, @Nullable Double fastDial) {
    return new Relay(Objects.requireNonNull(pickupA), slowDial, SettingsTable.enabled(fastDial));
  }
}
