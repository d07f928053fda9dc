package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents.Level;
import io.gridrisk.engine.distribution.protection.internal.curves.Damage;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time margins between each device and all that must wait for it, at its largest fault. */
final class SelectivityCheck {
  private final Scheme scheme;
  private final Criteria criteria;
  private final List<Margin> margins = new ArrayList<>();

  /** When something acts in a fault. */
  private record Action(
      @Nullable String id, String name, String verb, double currentA, double seconds) {
    String told() {
      return name + " " + Figures.acts(verb, seconds, currentA);
    }
  }

  private record Fault(FaultType type, int section) {}

  SelectivityCheck(Scheme scheme) {
    this.scheme = scheme;
    criteria = scheme.criteria;
    scheme.devices.forEach(
        (at, device) -> {
          if (device.isFuse() || device.hasRelay()) {
            for (FaultType type : FaultType.values()) {
              checkSlow(new Fault(type, at), device);
              checkFast(new Fault(type, at), device);
            }
          }
        });
  }

  List<Margin> margins() {
    return margins;
  }

  private void checkSlow(Fault fault, Installed device) {
    Action lower = slow(fault, fault.section());
    if (lower == null) {
      return;
    }
    for (int at : scheme.protectionFrom(scheme.parent(fault.section()))) {
      Action upper = slow(fault, at);
      if (upper == null) {
        continue;
      }
      if (scheme.device(at).isFuse()) {
        Rule rule = device.isFuse() ? Rule.FUSE_OVER_FUSE : Rule.FUSE_OVER_RECLOSER;
        within(rule, fault, lower, upper, criteria.meltingShare());
      } else if (device.isFuse()) {
        apart(Rule.RECLOSER_OVER_FUSE, fault, lower, upper, criteria.fuseMarginSeconds());
      } else {
        apart(Rule.RECLOSER_OVER_RECLOSER, fault, lower, upper, criteria.recloserMarginSeconds());
      }
    }
    Head head = scheme.sections.get(fault.section()).head();
    if (head != null) {
      checkHead(fault, lower, head);
    }
  }

  private void checkHead(Fault fault, Action breaker, Head head) {
    double currentA = breaker.currentA();
    Relay backup = head.backup(fault.type());
    if (backup != null) {
      double seconds = backup.slowSeconds(criteria.curve(), currentA);
      Action upper = new Action(null, "the bus backup", "trips", currentA, seconds);
      apart(Rule.BUS_BACKUP, fault, breaker, upper, criteria.recloserMarginSeconds());
    }
    Double kcmil = head.conductorKcmil();
    if (kcmil != null && fault.type() == FaultType.PHASE) {
      Action upper =
          new Action(
              null, "the conductor", "is damaged", currentA, Damage.seconds(kcmil, currentA));
      within(Rule.CONDUCTOR_DAMAGE, fault, breaker, upper, 1);
    }
  }

  private void checkFast(Fault fault, Installed device) {
    if (criteria.ownZoneOnly() || !tripsFast(device, fault.type())) {
      return;
    }
    for (int at : scheme.protectionFrom(scheme.parent(fault.section()))) {
      if (tripsFast(scheme.device(at), fault.type())) {
        apart(
            Rule.FAST_OVER_FAST,
            fault,
            fast(fault, fault.section()),
            fast(fault, at),
            criteria.fastMarginSeconds());
      }
    }
  }

  private static boolean tripsFast(Installed device, FaultType type) {
    return device.type() == Device.Type.RECLOSER && device.unit(type).fastDial() != null;
  }

  private Action fast(Fault fault, int at) {
    Installed device = scheme.device(at);
    double currentA = current(fault, at);
    double seconds = device.unit(fault.type()).fastSeconds(currentA);
    return new Action(device.id(), device.id(), "trips fast", currentA, seconds);
  }

  /** Null for a relay with no dial, which {@link DeviceCheck} reports. */
  private @Nullable Action slow(Fault fault, int at) {
    Installed device = scheme.device(at);
    double currentA = current(fault, at);
    if (device.isFuse()) {
      FuseLink link = device.fuseLink();
      String name = device.id() + " (" + link.label() + ")";
      return at == fault.section()
          ? new Action(device.id(), name, "clears", currentA, link.clearingSeconds(currentA))
          : new Action(device.id(), name, "melts", currentA, link.meltingSeconds(currentA));
    }
    Relay relay = device.unit(fault.type());
    if (relay.slowDial() == null) {
      return null;
    }
    double seconds = relay.slowSeconds(criteria.curve(), currentA);
    // A breaker does not reclose, so its fast trip is final and must be selective too.
    return device.type() == Device.Type.BREAKER && relay.fastSeconds(currentA) < seconds
        ? new Action(device.id(), device.id(), "trips fast", currentA, relay.fastSeconds(currentA))
        : new Action(device.id(), device.id(), "trips", currentA, seconds);
  }

  private double current(Fault fault, int at) {
    return scheme.currents.amperes(fault.type(), Level.LARGEST, at, fault.section());
  }

  private void apart(Rule rule, Fault fault, Action lower, Action upper, double leastSeconds) {
    double gap = upper.seconds() - lower.seconds();
    String verdict =
        Double.isFinite(gap)
            ? " The margin is %s s, and must be %s s or more."
                .formatted(Figures.plain(gap), Figures.plain(leastSeconds))
            : "";
    add(
        rule,
        fault,
        lower,
        upper,
        new Verdict(gap >= leastSeconds - Criteria.SLACK, gap, leastSeconds, verdict));
  }

  private void within(Rule rule, Fault fault, Action lower, Action upper, double mostShare) {
    double share = lower.seconds() / upper.seconds();
    String verdict =
        Double.isFinite(share) && share > 0
            ? " The first time is %s of the second, and must be %s or less."
                .formatted(Figures.percent(share), Figures.percent(mostShare))
            : "";
    add(
        rule,
        fault,
        lower,
        upper,
        new Verdict(share <= mostShare + Criteria.SLACK, share, mostShare, verdict));
  }

  private record Verdict(boolean met, double actual, double limit, String words) {}

  private void add(Rule rule, Fault fault, Action lower, Action upper, Verdict verdict) {
    boolean waitsForEver = Double.isInfinite(upper.seconds());
    margins.add(
        new Margin(
            rule,
            waitsForEver || verdict.met(),
            fault.type(),
            lower.id(),
            upper.id(),
            scheme.id(fault.section()),
            lower.currentA(),
            Figures.finite(lower.seconds()),
            upper.currentA(),
            Figures.finite(upper.seconds()),
            waitsForEver ? null : Figures.finite(verdict.actual()),
            verdict.limit(),
            "In the largest %s fault in section %s, %s and %s.%s"
                .formatted(
                    Figures.word(fault.type()),
                    scheme.id(fault.section()),
                    lower.told(),
                    upper.told(),
                    verdict.words())));
  }
}
