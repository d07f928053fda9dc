package io.gridrisk.engine.substation.nodal;

/**
 * The total weight of the states in which at least so many of the elements from one on are not
 * normal, with at most one in maintenance. Only positive terms are added, so a tail of 1e-30 is as
 * precise as one of 0.1, which one minus the enumerated probability would not be.
 *
 * <p>Each element's weights are scaled to sum to 1 without maintenance, which prevents overflow.
 */
final class TailWeights {
  /** By element: the scaled weight of being normal. */
  final double[] normal;

  /** By element and state. */
  final double[][] scaled;

  /** By element, by how many must be off normal, and by whether maintenance is still allowed. */
  private final double[][] sums;

  TailWeights(double[][] weights, int mostNeeded) {
    int size = weights.length;
    normal = new double[size];
    scaled = new double[size][Codes.CHAIN_STATES];
    sums = new double[size + 1][2 * (mostNeeded + 1)];
    sums[size][0] = 1;
    sums[size][1] = 1;
    for (int e = size - 1; e >= 0; e--) {
      double[] w = weights[e];
      normal[e] = 1 / (1 + w[Codes.FAULT] + w[Codes.REPAIR] + w[Codes.STUCK]);
      for (int state = 0; state < Codes.CHAIN_STATES; state++) {
        scaled[e][state] = w[state] * normal[e];
      }
      for (int needed = 0; needed <= mostNeeded; needed++) {
        sums[e][2 * needed] = extend(e, sums[e + 1], needed, false);
        sums[e][2 * needed + 1] = extend(e, sums[e + 1], needed, true);
      }
    }
  }

  double atLeast(int firstElement, int needed, boolean maintenanceAllowed) {
    return at(sums[firstElement], needed, maintenanceAllowed);
  }

  /**
   * The flow into cycles that start while at least {@code needed} other elements are not normal, on
   * the scale of {@link #atLeast}.
   */
  double cyclesStarted(Chain[] chains, int needed) {
    double[] later = new double[2 * (needed + 1)];
    for (int e = chains.length - 1; e >= 0; e--) {
      double[] rates = chains[e].entriesPerYear;
      double forcedPerYear = chains[e].failuresPerYear() + rates[Codes.STUCK];
      double[] here = new double[later.length];
      for (int n = 0; n <= needed; n++) {
        double noMaintenance = normal[e] * atLeast(e + 1, n, false);
        here[2 * n] = extend(e, later, n, false) + forcedPerYear * noMaintenance;
        here[2 * n + 1] =
            extend(e, later, n, true)
                + forcedPerYear * normal[e] * atLeast(e + 1, n, true)
                + rates[Codes.MAINTENANCE] * noMaintenance;
      }
      later = here;
    }
    return at(later, needed, true);
  }

  /** Sums over the states of one element, given the sums over the elements after it. */
  private double extend(int e, double[] later, int needed, boolean maintenanceAllowed) {
    double[] w = scaled[e];
    double forced = w[Codes.FAULT] + w[Codes.REPAIR] + w[Codes.STUCK];
    return normal[e] * at(later, needed, maintenanceAllowed)
        + forced * at(later, needed - 1, maintenanceAllowed)
        + (maintenanceAllowed ? w[Codes.MAINTENANCE] * at(later, needed - 1, false) : 0);
  }

  private static double at(double[] row, int needed, boolean maintenanceAllowed) {
    return row[2 * Math.max(needed, 0) + (maintenanceAllowed ? 1 : 0)];
  }
}
