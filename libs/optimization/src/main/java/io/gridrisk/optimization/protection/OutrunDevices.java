package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.Criteria;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the devices that one above them may beat to a fault, where the method sets no margin. */
final class OutrunDevices {
  private final Feeders feeders;
  private final Criteria criteria;
  private final Conditions conditions;
  private final Map<Integer, Device> devices;

  /** Among devices, by place, that all have their ratings. */
  OutrunDevices(ProtectionSetup setup, Conditions conditions, Map<Integer, Device> devices) {
    feeders = setup.feeders;
    criteria = setup.options.criteria();
    this.conditions = conditions;
    this.devices = devices;
  }

  /**
   * The fuses that a slow curve above them beats in the least ground fault of their zones. The
   * method grades on the largest faults alone, so this is no violation.
   */
  List<String> fuses() {
    return outrun(Kind.FUSE, this::isOutrun);
  }

  /**
   * The relays with a blocked fast unit that a fast unit above them beats in their own zones. The
   * method counts only their own customers as blinked, and has no margin for this.
   */
  List<String> relays() {
    return criteria.ownZoneOnly()
        ? List.of()
        : outrun(
            Kind.RECLOSER,
            (relay, fault) ->
                Stream.of(FaultType.values())
                    .anyMatch(type -> isOutrunByFastUnit(type, relay, fault)));
  }

  private List<String> outrun(Kind kind, BiPredicate<Integer, Integer> isOutrunInFault) {
    Map<Integer, Kind> kinds = new HashMap<>();
    devices.forEach((at, device) -> kinds.put(at, Place.kind(device)));
    int[] nearest = feeders.nearestProtection(kinds);
    return IntStream.range(0, nearest.length)
        .filter(
            fault ->
                kinds.get(nearest[fault]) == kind && isOutrunInFault.test(nearest[fault], fault))
        .mapToObj(fault -> Objects.requireNonNull(devices.get(nearest[fault])).id())
        .distinct()
        .toList();
  }

  private boolean isOutrun(int fuse, int fault) {
    double clearingSeconds =
        Auditor.link(Objects.requireNonNull(devices.get(fuse)))
            .clearingSeconds(
                conditions.fuseA(FaultType.GROUND, DeviceCurrents.Level.LEAST, fuse, fault));
    for (int at = fuse; at >= 0; at = parent(at)) {
      Device relay = devices.get(at);
      if (relay != null && relay.groundSlowDial() != null) {
        double currentA =
            conditions.relayA(FaultType.GROUND, DeviceCurrents.Level.LEAST, at, fault);
        double perDial =
            criteria
                .curve()
                .secondsPerDial(currentA, Objects.requireNonNull(relay.groundPickupA()));
        if (relay.groundSlowDial() * perDial < clearingSeconds) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOutrunByFastUnit(FaultType type, int relay, int fault) {
    Relay own = Auditor.unit(Objects.requireNonNull(devices.get(relay)), type);
    if (own.fastDial() != null || own.slowDial() == null) {
      return false;
    }
    for (DeviceCurrents.Level level :
        List.of(DeviceCurrents.Level.LEAST, DeviceCurrents.Level.LARGEST)) {
      double ownA = conditions.relayA(type, level, relay, fault);
      double seconds = own.slowDial() * criteria.curve().secondsPerDial(ownA, own.pickupA());
      for (int at = parent(relay); at >= 0; at = parent(at)) {
        Device device = devices.get(at);
        if (device != null && device.type() == Device.Type.RECLOSER) {
          Relay above = Auditor.unit(device, type);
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

  private int parent(int at) {
    return feeders.places.get(at).parent();
  }
}
