package io.gridrisk.optimization.composite;

import static io.gridrisk.optimization.composite.Observation.INDICES;

import com.carrotsearch.hppc.cursors.IntObjectCursor;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sums of observations and of their products, from which follows the variance of any function of
 * the means. The variables are, three of each: the system's excess over the control, the system's
 * own values, and one part's.
 *
 * @param system the count, a block for each of the first six variables, and the count with an
 *     excess
 * @param parts by part: a block for each of its three variables. A block is the variable's sum,
 *     then the sums of its products with all the variables.
 */
@SuppressWarnings("ArrayRecordComponent")
record Moments(double[] system, Map<Integer, double[]> parts) {
  static final int EXCESS = 0;
  static final int TOTAL = INDICES;
  static final int PART = 2 * INDICES;
  static final int VARIABLES = 3 * INDICES;

  /** For figures of the system, which involve no part. */
  static final int NO_PART = -1;

  private static final int BLOCK = 1 + VARIABLES;
  private static final double[] NOTHING = new double[INDICES * BLOCK];

  static Moments empty() {
    return new Moments(new double[2 + PART * BLOCK], new TreeMap<>());
  }

  long count() {
    return (long) system[0];
  }

  /** How many observations shed more than generation alone would. */
  long countWithExcess() {
    return (long) system[system.length - 1];
  }

  void add(Observation observation, boolean withParts) {
    system[0]++;
    double[] values = new double[VARIABLES];
    for (int i = 0; i < INDICES; i++) {
      double excess = observation.system[i] - observation.control[i];
      // Equal amounts that were summed in another order must not look like a network effect.
      values[EXCESS + i] = Math.abs(excess) > 1e-9 * observation.system[i] ? excess : 0;
      values[TOTAL + i] = observation.system[i];
    }
    system[system.length - 1] += values[EXCESS + Observation.EPNS] != 0 ? 1 : 0;
    for (int v = 0; v < PART; v++) {
      addBlock(system, 1 + v * BLOCK, values[v], values);
    }
    if (withParts && !observation.parts.isEmpty()) {
      for (IntObjectCursor<double[]> part : observation.parts) {
        System.arraycopy(part.value, 0, values, PART, INDICES);
        double[] sums = parts.computeIfAbsent(part.key, key -> NOTHING.clone());
        for (int i = 0; i < INDICES; i++) {
          addBlock(sums, i * BLOCK, part.value[i], values);
        }
      }
    }
  }

  void add(Moments other, boolean withParts) {
    addTo(system, other.system);
    if (withParts) {
      other.parts.forEach(
          (part, sums) -> addTo(parts.computeIfAbsent(part, key -> NOTHING.clone()), sums));
    }
  }

  Estimate mean(int part, int variable) {
    return Estimate.variable(variable, entry(part, variable, 0) / count());
  }

  /** By the delta method. */
  double standardError(int part, Estimate estimate) {
    double[] gradient = estimate.gradient();
    double variance = 0;
    for (int u = 0; u < VARIABLES; u++) {
      for (int v = 0; v < VARIABLES; v++) {
        double products = entry(part, Math.max(u, v), 1 + Math.min(u, v));
        variance +=
            gradient[u]
                * gradient[v]
                * (products - entry(part, u, 0) * entry(part, v, 0) / count());
      }
    }
    return count() < 2 ? 0 : Math.sqrt(Math.max(0, variance) / (count() - 1) / count());
  }

  private double entry(int part, int variable, int offset) {
    return variable < PART
        ? system[1 + variable * BLOCK + offset]
        : parts.getOrDefault(part, NOTHING)[(variable - PART) * BLOCK + offset];
  }

  private static void addBlock(double[] sums, int start, double value, double[] values) {
    if (value != 0) {
      sums[start] += value;
      for (int v = 0; v < VARIABLES; v++) {
        sums[start + 1 + v] += value * values[v];
      }
    }
  }

  private static void addTo(double[] sums, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }
}
