package io.gridrisk.engine.distribution.risk.internal.simulation;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.Arrays;
import java.util.List;

/** The distribution that a sample shows. Within a bin, the years are taken to lie evenly. */
final class Empirical {
  private static final double TAIL = 0.05;
  private static final int HISTOGRAM_BINS = 40;
  private static final double LEFT_OFF_HISTOGRAM = 0.001;

  private final Sample sample;
  private final double years;
  private final long zeros;
  private final double minimum;
  private final double maximum;

  /** By bin, in order. */
  private final double[] low;

  private final double[] high;
  private final long[] count;

  Empirical(Sample sample, long years) {
    this.sample = sample;
    this.years = (double) years;
    zeros = years - Arrays.stream(sample.counts.values().toArray()).sum();
    minimum = zeros > 0 ? Math.min(0, sample.least) : sample.least;
    maximum = zeros > 0 ? Math.max(0, sample.most) : sample.most;
    IntArrayList used = new IntArrayList(sample.counts.keys());
    if (zeros > 0) {
      used.add(0);
    }
    int[] bins = used.toArray();
    Arrays.sort(bins);
    low = Arrays.stream(bins).mapToDouble(bin -> seen(sample.lowEdge(bin))).toArray();
    high = Arrays.stream(bins).mapToDouble(bin -> seen(sample.highEdge(bin))).toArray();
    count =
        Arrays.stream(bins).mapToLong(bin -> bin == 0 ? zeros : sample.counts.get(bin)).toArray();
  }

  double mean() {
    return sample.sum / years;
  }

  double standardDeviation() {
    return Math.sqrt(Math.max(0, sample.squares - sample.sum * mean()) / (years - 1));
  }

  double standardError() {
    return standardDeviation() / Math.sqrt(years);
  }

  double probabilityOverLimit() {
    return (double) sample.overLimit / years;
  }

  double quantile(double probability) {
    double left = probability * years;
    for (int i = 0; i < count.length; i++) {
      if (left <= (double) count[i]) {
        return low[i] + (high[i] - low[i]) * left / (double) count[i];
      }
      left -= (double) count[i];
    }
    return maximum;
  }

  double worst5PercentMean() {
    double left = TAIL * years;
    double total = 0;
    for (int i = count.length - 1; i >= 0 && left > 0; i--) {
      double taken = Math.min(left, (double) count[i]);
      total += taken * (high[i] - (high[i] - low[i]) * taken / (double) count[i] / 2);
      left -= taken;
    }
    return seen(total / (TAIL * years));
  }

  /** {@code whole} says that the figure is a count. */
  Spread spread(boolean whole) {
    return new Spread(
        mean(),
        standardDeviation(),
        standardError(),
        minimum,
        maximum,
        (double) zeros / years,
        Spread.PROBABILITIES.stream().map(p -> new Spread.Quantile(p, quantile(p))).toList(),
        worst5PercentMean(),
        sample.limit,
        sample.limit == null ? null : probabilityOverLimit(),
        histogram(whole),
        null);
  }

  Spread.Histogram histogram(boolean whole) {
    double first = quantile(LEFT_OFF_HISTOGRAM);
    double last = quantile(1 - LEFT_OFF_HISTOGRAM);
    double range = last > first ? last - first : Math.max(1, last);
    double width = roundWidth(whole ? Math.max(1, range / HISTOGRAM_BINS) : range / HISTOGRAM_BINS);
    double from = Math.floor(first / width) * width - (whole ? 0.5 : 0);
    double[] inBin = new double[(int) ((last - from) / width * Sample.ROUNDING) + 1];
    for (int i = 0; i < count.length; i++) {
      double start = (low[i] - from) / width * Sample.ROUNDING;
      double end = (high[i] - from) / width * Sample.ROUNDING;
      for (int bin = (int) Math.max(0, start); bin < inBin.length && bin <= end; bin++) {
        double part =
            end > start ? (Math.min(end, bin + 1) - Math.max(start, bin)) / (end - start) : 1;
        inBin[bin] += part * (double) count[i];
      }
    }
    List<Double> probabilities = Arrays.stream(inBin).mapToObj(n -> n / years).toList();
    return new Spread.Histogram(from, width, probabilities);
  }

  /** The next 1, 2 or 5 times a power of ten. */
  private static double roundWidth(double least) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double digit = least / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private double seen(double value) {
    return Math.max(minimum, Math.min(maximum, value));
  }
}
