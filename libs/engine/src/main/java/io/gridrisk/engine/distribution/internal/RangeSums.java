package io.gridrisk.engine.distribution.internal;

import java.util.Arrays;

/**
 * Adds amounts to ranges of blocks in constant time. A block that no range covers gets exactly 0.
 */
final class RangeSums {
  /**
   * Four to a block: the amount and the count of the ranges that begin there, and of those that
   * have ended.
   */
  private final double[] changes;

  RangeSums(int blocks) {
    changes = new double[4 * (blocks + 1)];
  }

  void add(int from, int to, double amount) {
    if (amount > 0) {
      changes[4 * from] += amount;
      changes[4 * from + 1]++;
      changes[4 * to + 2] += amount;
      changes[4 * to + 3]++;
    }
  }

  /** Adds the sums to the totals, by block, and starts again. */
  void drainInto(double[] totals) {
    double sum = 0;
    double open = 0;
    for (int block = 0; block < totals.length; block++) {
      open -= changes[4 * block + 3];
      sum = (open == 0 ? 0 : sum - changes[4 * block + 2]) + changes[4 * block];
      open += changes[4 * block + 1];
      totals[block] += sum;
    }
    Arrays.fill(changes, 0);
  }
}
