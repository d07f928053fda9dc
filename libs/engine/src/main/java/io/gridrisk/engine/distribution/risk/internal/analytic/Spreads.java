package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Sums up a distribution for a result. */
final class Spreads {
  static final double WORST_SHARE = 0.05;

  /** The histogram leaves out at most this share of the years at each end. */
  private static final double OUTSIDE = 0.002;

  private static final int MAX_BINS = 50;

  private Spreads() {}

  /** Of an index that may take any value. */
  static Spread of(Variate index, Jumps jumps, @Nullable Double limit) {
    return of(index, jumps, limit, 0);
  }

  private static Spread of(Variate index, Jumps jumps, @Nullable Double limit, double leastWidth) {
    return new Spread(
        index.mean(),
        index.standardDeviation(),
        null,
        null,
        null,
        probabilityOfZero(index, jumps),
        Spread.PROBABILITIES.stream().map(p -> new Spread.Quantile(p, index.quantile(p))).toList(),
        index.tailMean(WORST_SHARE),
        limit,
        limit == null ? null : index.above(limit),
        histogram(index, leastWidth),
        index.fit());
  }

  /** Of a whole number. */
  static Spread ofCount(Variate index, Jumps jumps, @Nullable Double limit) {
    return of(index, jumps, limit, 1);
  }

  /** That of a year with no jump. A surrogate gives its own, to agree with its quantiles. */
  private static double probabilityOfZero(Variate index, Jumps jumps) {
    boolean isExact = index.fit().family().equals(Method.EXACT.word);
    return isExact ? FastMath.exp(-jumps.perYear()) : 1 - index.above(0);
  }

  private static Spread.Histogram histogram(Variate index, double leastWidth) {
    double low = index.quantile(OUTSIDE);
    double high = index.quantile(1 - OUTSIDE);
    double width = high > low ? round(Math.max(leastWidth, (high - low) / MAX_BINS)) : 1;
    double first = Math.floor(low / width);
    List<Double> probabilities = new ArrayList<>();
    double left = index.atLeast(first * width);
    for (double bin = first; bin * width <= high + 1e-9 * width; bin++) {
      double next = Math.min(left, index.atLeast((bin + 1) * width));
      probabilities.add(left - next);
      left = next;
    }
    return new Spread.Histogram(first * width, width, List.copyOf(probabilities));
  }

  /** Up to 1, 2 or 5 times a power of ten. */
  private static double round(double width) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(width)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (multiple * decade >= width) {
        return multiple * decade;
      }
    }
    return 10 * decade;
  }
}
