package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve.Part;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents.Level;
import io.gridrisk.engine.distribution.protection.internal.curves.Damage;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The curves of a layout's devices, as points. */
final class Plots {
  /** The top of a chart, where the standard fuse curves end. */
  static final double LONGEST_SECONDS = 300;

  private static final double SHORTEST_SECONDS = 0.01;
  private static final int POINTS = 24;
  private static final int BISECTIONS = 40;

  private final Scheme scheme;
  private final List<TimeCurrentCurve> curves = new ArrayList<>();

  Plots(Scheme scheme) {
    this.scheme = scheme;
    scheme.devices.forEach(
        (at, device) -> {
          if (device.isFuse()) {
            plot(at, Part.MELTING, null, device.fuseLink()::meltingSeconds);
            plot(at, Part.CLEARING, null, device.fuseLink()::clearingSeconds);
          } else if (device.hasRelay()) {
            plotRelays(at, device);
          }
        });
  }

  List<TimeCurrentCurve> curves() {
    return List.copyOf(curves);
  }

  private void plotRelays(int at, Installed device) {
    RelayCurve curve = scheme.criteria.curve();
    Head head = scheme.sections.get(at).head();
    for (FaultType type : FaultType.values()) {
      Relay relay = device.unit(type);
      if (relay.slowDial() != null) {
        plot(at, Part.SLOW, type, currentA -> relay.slowSeconds(curve, currentA));
      }
      plot(at, Part.FAST, type, relay::fastSeconds);
      Relay backup = head == null ? null : head.backup(type);
      if (backup != null) {
        plot(at, Part.BUS_BACKUP, type, currentA -> backup.slowSeconds(curve, currentA));
      }
    }
    Double kcmil = head == null ? null : head.conductorKcmil();
    if (kcmil != null) {
      plot(at, Part.CONDUCTOR_DAMAGE, null, currentA -> Damage.seconds(kcmil, currentA));
    }
  }

  /** Points crowd towards the low currents, where the curves are steep. */
  private void plot(int at, Part part, @Nullable FaultType type, DoubleUnaryOperator time) {
    List<Integer> above = scheme.protectionFrom(at);
    double mostA = Math.max(largestA(at), largestA(above.get(above.size() - 1)));
    double fromA = reaching(time, LONGEST_SECONDS, mostA);
    double toA = reaching(time, SHORTEST_SECONDS, mostA);
    if (fromA >= toA) {
      return;
    }
    int steps = part == Part.FAST || part == Part.CONDUCTOR_DAMAGE ? 1 : POINTS - 1;
    List<Double> currentsA = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double currentA = fromA * Math.pow(toA / fromA, Math.pow((double) step / steps, 1.5));
      currentsA.add(Figures.rounded(currentA, 4).doubleValue());
      seconds.add(Figures.rounded(time.applyAsDouble(currentA), 4).doubleValue());
    }
    String upstream = above.size() > 1 ? scheme.device(above.get(1)).id() : null;
    curves.add(
        new TimeCurrentCurve(scheme.device(at).id(), upstream, part, type, currentsA, seconds));
  }

  private double largestA(int at) {
    return Math.max(
        scheme.currents.amperes(FaultType.PHASE, Level.LARGEST, at, at),
        scheme.currents.amperes(FaultType.GROUND, Level.LARGEST, at, at));
  }

  /** The least current at which a falling curve is down to a time; the most if there is none. */
  private static double reaching(DoubleUnaryOperator time, double seconds, double mostA) {
    double low = 0;
    double high = mostA;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (time.applyAsDouble(middle) <= seconds) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
