package io.gridrisk.engine.distribution.risk.internal.simulation;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The distribution that a sample shows. Within a bin the years are taken to lie evenly, but for
 * those at the extremes, which keep their value.
 */
final class Empirical {
  private static final double TAIL = 0.05;
  private static final int HISTOGRAM_BINS = 40;
  private static final double LEFT_OFF_HISTOGRAM = 0.001;

  private final Sample sample;
  private final double years;
  private final long zeros;
  private final double minimum;
  private final double maximum;

  /** In order. */
  private final List<Range> ranges = new ArrayList<>();

  private record Range(double low, double high, double years) {}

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
    for (int bin : bins) {
      if (bin == 0) {
        addRange(0, 0, zeros);
      } else {
        addBin(bin);
      }
    }
  }

  private void addBin(int bin) {
    long atLeast = bin == sample.bin(sample.least) ? sample.atLeast : 0;
    long atMost = bin == sample.bin(sample.most) && sample.most > sample.least ? sample.atMost : 0;
    addRange(sample.least, sample.least, atLeast);
    addRange(
        seen(sample.lowEdge(bin)),
        seen(sample.highEdge(bin)),
        sample.counts.get(bin) - atLeast - atMost);
    addRange(sample.most, sample.most, atMost);
  }

  private void addRange(double low, double high, long count) {
    if (count > 0) {
      ranges.add(new Range(low, high, (double) count));
    }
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
    for (Range range : ranges) {
      if (left <= range.years) {
        return range.low + (range.high - range.low) * left / range.years;
      }
      left -= range.years;
    }
    return maximum;
  }

  double worst5PercentMean() {
    double start = quantile(1 - TAIL);
    double left = TAIL * years;
    double excess = 0;
    for (int i = ranges.size() - 1; i >= 0 && left > 0; i--) {
      Range range = ranges.get(i);
      double taken = Math.min(left, range.years);
      excess += taken * (range.high - start - (range.high - range.low) * taken / range.years / 2);
      left -= taken;
    }
    return Math.min(maximum, start + excess / (TAIL * years));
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
    for (Range counted : ranges) {
      double start = (counted.low - from) / width * Sample.ROUNDING;
      double end = (counted.high - from) / width * Sample.ROUNDING;
      for (int bin = (int) Math.max(0, start); bin < inBin.length && bin <= end; bin++) {
        double part =
            end > start ? (Math.min(end, bin + 1) - Math.max(start, bin)) / (end - start) : 1;
        inBin[bin] += part * counted.years;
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
    return Math.max(sample.least, Math.min(sample.most, value));
  }
}
