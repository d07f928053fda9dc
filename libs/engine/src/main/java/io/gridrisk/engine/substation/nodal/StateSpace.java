package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import java.util.Arrays;

/** The states of at most one order: how many there are, how likely, and what they leave out. */
final class StateSpace {
  /** Beyond this many digits a count only has to be recognised as too large. */
  private static final double HUGE_COUNT = 1e300;

  final int order;

  /** The order, or the number of elements if that is lower. */
  final int depth;

  final double allNormalProbability;
  final double unexploredProbability;

  /**
   * The flow round the cycles that pass through a state that is not enumerated. A cycle has at most
   * three states and so leaves any event at most once: no frequency is short by more than this.
   */
  final double unexploredFrequencyPerYear;

  /** The weight of all states, on the scale of {@link TailWeights}. */
  final double totalWeight;

  private final Chain[] chains;
  private final TailWeights tails;

  /** By element, by how many more may be off normal, and by whether maintenance is allowed. */
  private final double[][] counts;

  StateSpace(Network network, int order) {
    this.order = order;
    chains = network.chains;
    depth = Math.min(order, network.size);
    tails =
        new TailWeights(
            Arrays.stream(chains).map(c -> c.weights).toArray(double[][]::new), depth + 1);
    totalWeight = tails.atLeast(0, 0, true);
    allNormalProbability = Arrays.stream(tails.normal).reduce(1, (a, b) -> a * b) / totalWeight;
    unexploredProbability = tails.atLeast(0, depth + 1, true) / totalWeight;
    unexploredFrequencyPerYear = tails.cyclesStarted(chains, depth) / totalWeight;
    counts = new double[network.size + 1][2 * (depth + 1)];
    Arrays.fill(counts[network.size], 1);
    for (int e = network.size - 1; e >= 0; e--) {
      for (int slot = 0; slot < counts[e].length; slot++) {
        counts[e][slot] = count(e, slot / 2, slot % 2 == 1);
      }
    }
  }

  /** The number of states, the normal one included. Exact up to 2^53. */
  double states() {
    return counts[0][2 * depth + 1];
  }

  /** The number of ways to put at most {@code more} elements, from the first on, off normal. */
  long extensions(int firstElement, int more, boolean maintenanceAllowed) {
    return (long) counts[firstElement][2 * more + (maintenanceAllowed ? 1 : 0)];
  }

  /** The probability that these elements are in these states, whatever the others do. */
  double marginalProbability(int[] codes, int count) {
    double product = 1;
    double othersMaintenance = totalWeight;
    boolean inMaintenance = false;
    for (int i = 0; i < count; i++) {
      int element = Codes.element(codes[i]);
      int state = Codes.state(codes[i]);
      if (state == Codes.FAILS_TO_OPEN) {
        product *= chains[element].stuckProbability;
      } else {
        product *= tails.scaled[element][state];
        othersMaintenance -= tails.scaled[element][Codes.MAINTENANCE];
        inMaintenance |= state == Codes.MAINTENANCE;
      }
    }
    return product * (inMaintenance ? 1 : othersMaintenance) / totalWeight;
  }

  /** The rate at which any of these elements leaves its state. */
  double departuresPerYear(int[] codes, int count) {
    double rate = 0;
    for (int i = 0; i < count; i++) {
      int state = Codes.state(codes[i]);
      if (state != Codes.FAILS_TO_OPEN) {
        rate += HOURS_PER_YEAR / chains[Codes.element(codes[i])].hours[state];
      }
    }
    return rate;
  }

  private double count(int e, int more, boolean maintenanceAllowed) {
    double[] later = counts[e + 1];
    int allowed = maintenanceAllowed ? 1 : 0;
    double count = later[2 * more + allowed];
    for (int state = 0; more > 0 && state < Codes.CHAIN_STATES; state++) {
      if (chains[e].has(state)) {
        count +=
            state == Codes.MAINTENANCE
                ? allowed * later[2 * (more - 1)]
                : later[2 * (more - 1) + allowed];
      }
    }
    return Math.min(count, HUGE_COUNT);
  }
}
