package io.gridrisk.engine.distribution.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one yearly figure is distributed.
 *
 * @param standardError of the mean; only a simulation has one
 * @param minimum the best simulated year; absent under other methods, as is the maximum
 * @param quantiles at {@link #PROBABILITIES}
 * @param worst5PercentMean the mean of the worst 5% of the years
 * @param probabilityOverLimit that the figure is above the limit, not merely at it
 * @param fit absent from a simulation
 */
public record Spread(
    double mean,
    double standardDeviation,
    @Nullable Double standardError,
    @Nullable Double minimum,
    @Nullable Double maximum,
    double probabilityOfZero,
    List<Quantile> quantiles,
    double worst5PercentMean,
    @Nullable Double limit,
    @Nullable Double probabilityOverLimit,
    Histogram histogram,
    @Nullable Fit fit) {

  /** Those of the quantiles. */
  public static final List<Double> PROBABILITIES = List.of(0.05, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);

  /** The least value that a year stays at or below with this probability. */
  public record Quantile(double probability, double value) {}

  /**
   * Bin i runs from {@code from + i * width} to before the next. The years at zero are counted in
   * it too. What the probabilities lack of 1 lies outside the bins.
   */
  public record Histogram(double from, double width, List<Double> probabilities) {}

  /**
   * The distribution that a method other than simulation took.
   *
   * @param family {@code exact}, {@code lognormal}, or a type such as {@code Pearson VI}
   * @param error of an exact one: a bound on the root mean square by which its lattice moves a
   *     year's figure
   */
  public record Fit(String family, @Nullable Double error) {}

  /** The quantile at one of {@link #PROBABILITIES}. */
  public double quantile(double probability) {
    int position = PROBABILITIES.indexOf(probability);
    if (position < 0) {
      throw new IllegalArgumentException(
          "There is no quantile at " + probability + ". Give one of " + PROBABILITIES + ".");
    }
    return quantiles.get(position).value();
  }
}
