package io.gridrisk.optimization.composite;

import io.gridrisk.engine.InvalidInputException;
import java.util.Arrays;

/**
 * L D Lᵀ of a susceptance matrix, row by row along its elimination tree. A Cholesky library will
 * not do, because series capacitors make the matrix indefinite.
 */
final class SparseFactors {
  private static final double SINGULAR = 1e-13;

  private final int size;
  private final int[] columnStarts;
  private final int[] rows;
  private final double[] values;
  private final double[] pivots;

  /**
   * Factors the matrix of the branches whose two ends, side by side in {@code ends}, are nodes.
   *
   * @param grounded one node of each island, tied to ground so that the matrix is regular
   */
  SparseFactors(int size, int[] ends, double[] susceptances, int[] grounded) {
    this.size = size;
    pivots = new double[size];
    // For each node, a linked list of its branches to lower nodes.
    int[] first = new int[size];
    int[] next = new int[susceptances.length];
    int[] lower = new int[susceptances.length];
    Arrays.fill(first, -1);
    for (int b = 0; b < susceptances.length; b++) {
      if (ends[2 * b] >= 0 && ends[2 * b + 1] >= 0) {
        int upper = Math.max(ends[2 * b], ends[2 * b + 1]);
        lower[b] = Math.min(ends[2 * b], ends[2 * b + 1]);
        next[b] = first[upper];
        first[upper] = b;
        pivots[upper] += susceptances[b];
        pivots[lower[b]] += susceptances[b];
      }
    }
    for (int node : grounded) {
      pivots[node] += 1 + 2 * Math.abs(pivots[node]);
    }
    int[] parents = new int[size];
    columnStarts = columnStarts(first, next, lower, parents);
    rows = new int[columnStarts[size]];
    values = new double[rows.length];
    eliminate(first, next, lower, parents, susceptances);
  }

  /** Replaces injections with angles. */
  void solve(double[] vector) {
    for (int column = 0; column < size; column++) {
      double value = vector[column];
      for (int at = columnStarts[column]; value != 0 && at < columnStarts[column + 1]; at++) {
        vector[rows[at]] -= values[at] * value;
      }
    }
    for (int column = size - 1; column >= 0; column--) {
      double value = vector[column] / pivots[column];
      for (int at = columnStarts[column]; at < columnStarts[column + 1]; at++) {
        value -= values[at] * vector[rows[at]];
      }
      vector[column] = value;
    }
  }

  /** Builds the elimination tree, and counts the entries of each column on the way. */
  private static int[] columnStarts(int[] first, int[] next, int[] lower, int[] parents) {
    int[] starts = new int[first.length + 1];
    int[] seenInRow = new int[first.length];
    for (int row = 0; row < first.length; row++) {
      parents[row] = -1;
      seenInRow[row] = row;
      for (int b = first[row]; b >= 0; b = next[b]) {
        for (int column = lower[b]; seenInRow[column] != row; column = parents[column]) {
          seenInRow[column] = row;
          starts[column + 1]++;
          if (parents[column] < 0) {
            parents[column] = row;
          }
        }
      }
    }
    for (int column = 0; column < first.length; column++) {
      starts[column + 1] += starts[column];
    }
    return starts;
  }

  private void eliminate(
      int[] first, int[] next, int[] lower, int[] parents, double[] susceptances) {
    int[] filledTo = Arrays.copyOf(columnStarts, size);
    int[] seenInRow = new int[size];
    int[] columns = new int[size];
    double[] work = new double[size];
    for (int row = 0; row < size; row++) {
      int count = 0;
      seenInRow[row] = row;
      for (int b = first[row]; b >= 0; b = next[b]) {
        work[lower[b]] -= susceptances[b];
        for (int column = lower[b]; seenInRow[column] != row; column = parents[column]) {
          seenInRow[column] = row;
          columns[count++] = column;
        }
      }
      Arrays.sort(columns, 0, count);
      double scale = Math.abs(pivots[row]);
      for (int i = 0; i < count; i++) {
        int column = columns[i];
        double entry = work[column];
        work[column] = 0;
        for (int at = columnStarts[column]; at < filledTo[column]; at++) {
          work[rows[at]] -= values[at] * entry;
        }
        rows[filledTo[column]] = row;
        values[filledTo[column]++] = entry / pivots[column];
        pivots[row] -= entry * entry / pivots[column];
      }
      if (Math.abs(pivots[row]) <= SINGULAR * scale) {
        throw new InvalidInputException(
            "The DC power flow cannot be solved, because negative reactances cancel positive ones exactly.",
            "Merge each series capacitor with its line.");
      }
    }
  }
}
