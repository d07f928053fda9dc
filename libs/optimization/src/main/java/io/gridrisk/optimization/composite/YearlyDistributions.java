package io.gridrisk.optimization.composite;

import io.gridrisk.engine.internal.Units;
import io.gridrisk.optimization.composite.CompositeResult.Distribution;
import java.util.Arrays;
import java.util.List;

/** Summarises the simulated years. */
final class YearlyDistributions {
  private static final int BINS = 20;

  private YearlyDistributions() {}

  static CompositeResult.Yearly of(List<CompositePartial> partials, LoadCurve load) {
    List<double[]> years = partials.stream().flatMap(partial -> partial.years().stream()).toList();
    int hours = load.hoursPerYear;
    return new CompositeResult.Yearly(
        summarise(years.stream().mapToDouble(year -> year[Observation.EPNS] * hours).toArray()),
        summarise(years.stream().mapToDouble(year -> year[Observation.LOLP] * hours).toArray()),
        summarise(
            years.stream()
                .mapToDouble(
                    year -> Math.rint(year[Observation.LOLF] * hours / Units.HOURS_PER_YEAR))
                .toArray()));
  }

  private static Distribution summarise(double[] values) {
    Arrays.sort(values);
    int count = values.length;
    double mean = Arrays.stream(values).sum() / count;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double maximum = values[count - 1];
    double[] bins = new double[BINS];
    for (double value : values) {
      bins[maximum > 0 ? Math.min(BINS - 1, (int) (BINS * value / maximum)) : 0]++;
    }
    return new Distribution(
        mean,
        Math.sqrt(squares / (count - 1)),
        (double) Arrays.stream(values).filter(value -> value == 0).count() / count,
        percentile(values, 50),
        percentile(values, 90),
        percentile(values, 95),
        percentile(values, 99),
        maximum,
        Arrays.stream(bins).map(years -> years / count).boxed().toList());
  }

  /** The smallest value that at least this part of the years do not exceed. */
  private static double percentile(double[] sorted, int percent) {
    return sorted[(int) (((long) sorted.length * percent + 99) / 100) - 1];
  }
}
