package io.gridrisk.engine.distribution.internal;

import java.util.Arrays;

/**
 * Whether a tree's power flow keeps within its limits, mostly without solving it. In the branch
 * flow equations (Baran and Wu, 1989), with no negative impedance or load, lower voltages mean more
 * losses and so lower voltages. Passes that start too high therefore fall towards the solution, and
 * can refute; those that start too low rise towards it, and can prove. All is in per unit, and
 * voltages and currents are squared. Entries are as in {@link Sweep}, which solves the same flow.
 */
final class FlowBounds {
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_PASSES = 200;
  private static final double COLLAPSE = Sweep.COLLAPSE_PU * Sweep.COLLAPSE_PU;

  private final int[] parents;
  private final double[] resistance;
  private final double[] reactance;
  private final double[] maxCurrent;
  private final double[] activeLoad;
  private final double[] reactiveLoad;
  private final double[] active;
  private final double[] reactive;
  private final double[] drops;
  private final double[] high;
  private final double[] low;

  /** No lower than the voltages of the last flow that held, and so than those of any heavier. */
  private final double[] ceiling;

  private boolean hasCeiling;
  private int size;
  private int watched;

  private double sourceVoltage;
  private double minVoltage;
  private double maxPower;

  /** The most by which the last pass lowered any voltage. */
  private double fall;

  FlowBounds(int mostEntries) {
    parents = new int[mostEntries];
    resistance = new double[mostEntries];
    reactance = new double[mostEntries];
    maxCurrent = new double[mostEntries];
    activeLoad = new double[mostEntries];
    reactiveLoad = new double[mostEntries];
    active = new double[mostEntries];
    reactive = new double[mostEntries];
    drops = new double[mostEntries];
    high = new double[mostEntries];
    low = new double[mostEntries];
    ceiling = new double[mostEntries];
  }

  /** Leaves only entry 0, the source. */
  void start(double voltagePu, double minVoltagePu, double capacityPu) {
    sourceVoltage = voltagePu * voltagePu;
    minVoltage = Math.max(minVoltagePu * minVoltagePu, COLLAPSE);
    maxPower = capacityPu * capacityPu;
    size = 1;
    hasCeiling = false;
    watched = Integer.MAX_VALUE;
  }

  /** Gives the new entry's number, or its parent's if nothing tells them apart. */
  int add(int parent, double resistancePu, double reactancePu, double maxCurrentPu) {
    if (resistancePu == 0 && reactancePu == 0 && maxCurrentPu == Double.POSITIVE_INFINITY) {
      return parent;
    }
    parents[size] = parent;
    resistance[size] = resistancePu;
    reactance[size] = reactancePu;
    maxCurrent[size] = size < watched ? maxCurrentPu * maxCurrentPu : Double.POSITIVE_INFINITY;
    return size++;
  }

  /** The entries that follow only load the source, whatever their voltages and currents. */
  void stopWatching() {
    watched = size;
  }

  /** To be called once the entries are all there. */
  void clearLoads() {
    Arrays.fill(activeLoad, 0, size, 0);
    Arrays.fill(reactiveLoad, 0, size, 0);
  }

  void addLoad(int entry, double activePu, double reactivePu) {
    activeLoad[entry] += activePu;
    reactiveLoad[entry] += reactivePu;
  }

  /** With every load multiplied. None may be less than when this tree last held. */
  boolean holds(double demand) {
    if (hasCeiling) {
      System.arraycopy(ceiling, 0, high, 0, size);
    } else {
      Arrays.fill(high, 0, size, sourceVoltage);
    }
    for (int passes = 0; passes < MAX_PASSES && pass(high, demand); passes++) {
      if (fall < TOLERANCE || holdsFromBelow(demand)) {
        System.arraycopy(high, 0, ceiling, 0, size);
        hasCeiling = true;
        return true;
      }
    }
    return false;
  }

  /** If a pass lowers none of the guessed voltages, the solution lies above what it gives. */
  private boolean holdsFromBelow(double demand) {
    double margin = Math.min(fall, COLLAPSE) / 2;
    for (int entry = 0; entry < size; entry++) {
      low[entry] = high[entry] - margin;
    }
    return pass(low, demand) && fall == 0;
  }

  /** Renews the voltages, and tells whether they and the currents are within the limits. */
  private boolean pass(double[] voltages, double demand) {
    System.arraycopy(activeLoad, 0, active, 0, size);
    System.arraycopy(reactiveLoad, 0, reactive, 0, size);
    boolean within = sourceVoltage >= minVoltage;
    for (int entry = size - 1; entry > 0; entry--) {
      double r = demand * resistance[entry];
      double x = demand * reactance[entry];
      double p = active[entry];
      double q = reactive[entry];
      double current = (p * p + q * q) * (1 / voltages[entry]);
      if (demand * demand * current > maxCurrent[entry]) {
        within = false;
      }
      drops[entry] = 2 * (r * p + x * q) + (r * r + x * x) * current;
      active[parents[entry]] += p + r * current;
      reactive[parents[entry]] += q + x * current;
    }
    voltages[0] = sourceVoltage;
    double most = 0;
    for (int entry = 1; entry < size; entry++) {
      double voltage = voltages[parents[entry]] - drops[entry];
      if (voltages[entry] - voltage > most) {
        most = voltages[entry] - voltage;
      }
      voltages[entry] = voltage;
      if (!(voltage >= minVoltage)) {
        within &= entry >= watched && voltage > COLLAPSE;
      }
    }
    fall = most;
    return within
        && demand * demand * (active[0] * active[0] + reactive[0] * reactive[0]) <= maxPower;
  }
}
