package io.gridrisk.engine.distribution.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one rule costs in a year, in the currency of its options. A reward is negative.
 *
 * @param rule {@code saifiPenalty}, {@code saidiPenalty}, {@code rewardPenalty}, {@code
 *     compensation} or {@code compensationRevision12}
 * @param set the customer set; absent for the sum over the model
 * @param standardError of a simulated mean
 * @param probability of paying anything in a year; absent, as the tail is, where the method cannot
 *     give it
 * @param worst5PercentMean the mean of the dearest 5% of years
 * @param curve the corners of the amount against the yearly index, for a rule that has one
 * @param sections those that cause most of what is paid, the largest first
 */
public record Payment(
    String rule,
    @Nullable String set,
    double mean,
    @Nullable Double standardError,
    @Nullable Double probability,
    @Nullable Double percentile95,
    @Nullable Double worst5PercentMean,
    List<Point> curve,
    List<Cause> sections) {

  /** A corner. The curve is level before its first, and goes on at this slope after each. */
  public record Point(double index, double amount, double slope) {}

  /** A section's or a source's part of the mean of what is paid, rewards aside. */
  public record Cause(String id, double mean) {}

  /** Copies the lists. */
  public Payment {
    curve = List.copyOf(curve);
    sections = List.copyOf(sections);
  }
}
