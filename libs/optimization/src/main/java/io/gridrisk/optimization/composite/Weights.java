package io.gridrisk.optimization.composite;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Arrays of weights that are not negative. */
final class Weights {
  private Weights() {}

  static double[] cumulative(double[] weights) {
    double[] sums = weights.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  /** Draws an index; one of weight 0 is never drawn. */
  static int pick(double[] cumulative, UniformRandomProvider random) {
    double point = random.nextDouble() * cumulative[cumulative.length - 1];
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > point) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Adds weights, scaled to sum to {@code share}, unless they are all 0. */
  static void blend(double[] into, double share, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    for (int i = 0; sum > 0 && i < weights.length; i++) {
      into[i] += share * (weights[i] / sum);
    }
  }

  static double[] normalised(double[] weights) {
    double[] scaled = new double[weights.length];
    blend(scaled, 1, weights);
    return scaled;
  }
}
