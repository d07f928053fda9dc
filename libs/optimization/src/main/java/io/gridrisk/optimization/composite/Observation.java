package io.gridrisk.optimization.composite;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;

/**
 * One independent, unbiased estimate of every index: a weighted sample, or a simulated year. Its
 * <i>parts</i> are the buses, then the components' shares, then the share of no outage.
 */
final class Observation {
  static final int LOLP = 0;
  static final int EPNS = 1;

  /** Per 8,760 hours. */
  static final int LOLF = 2;

  static final int INDICES = 3;

  final double[] system = new double[INDICES];

  /** The same for generation alone, whose exact means are known. */
  final double[] control = new double[INDICES];

  final IntObjectHashMap<double[]> parts = new IntObjectHashMap<>();

  void clear() {
    Arrays.fill(system, 0);
    Arrays.fill(control, 0);
    if (!parts.isEmpty()) {
      parts.clear();
    }
  }

  void addState(Verdict verdict, double shortfallMw, double weight) {
    system[LOLP] += verdict.fails() ? weight : 0;
    system[EPNS] += weight * verdict.shedMw;
    control[LOLP] += shortfallMw > 0 ? weight : 0;
    control[EPNS] += weight * shortfallMw;
    for (int i = 0; i < verdict.buses.length; i++) {
      double[] bus = part(verdict.buses[i]);
      bus[LOLP] += weight;
      bus[EPNS] += weight * verdict.busShedMw[i];
    }
  }

  /** Counts a transition for the system, and for each bus, only if it ends a loss of load there. */
  void addTransition(Verdict from, Verdict to, double perYear) {
    system[LOLF] += from.fails() && !to.fails() ? perYear : 0;
    for (int bus : from.buses) {
      if (!to.sheds(bus)) {
        part(bus)[LOLF] += perYear;
      }
    }
  }

  void addControlTransition(double fromShortfallMw, double toShortfallMw, double perYear) {
    control[LOLF] += fromShortfallMw > 0 && toShortfallMw == 0 ? perYear : 0;
  }

  double[] part(int part) {
    double[] values = parts.get(part);
    if (values == null) {
      values = new double[INDICES];
      parts.put(part, values);
    }
    return values;
  }
}
