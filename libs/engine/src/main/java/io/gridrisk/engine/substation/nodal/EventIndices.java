package io.gridrisk.engine.substation.nodal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How likely, how often and how long one event is, and why. The probability and the frequency count
 * enumerated states only, so each is its own lower bound.
 *
 * @param id the event's or the terminal's id
 * @param name words for people
 * @param meanDurationHours 0 if no enumerated state has the event; null if none ends it
 * @param sampled an estimate that includes higher orders, or null if nothing was sampled
 * @param contingenciesByProbability the likeliest contingencies that cause it, first to last
 * @param contingenciesByFrequency the most frequent ones
 * @param elements every element with a share in it, largest share of the probability first
 * @param sensitivities largest effect first
 */
public record EventIndices(
    String id,
    String name,
    double probability,
    double frequencyPerYear,
    @Nullable Double meanDurationHours,
    Bounds bounds,
    @Nullable Sampled sampled,
    List<Contingency> contingenciesByProbability,
    List<Contingency> contingenciesByFrequency,
    List<ElementShare> elements,
    List<Sensitivity> sensitivities) {

  /** Where an exact figure lies. A null upper end is unbounded. */
  public record Range(double lower, @Nullable Double upper) {}

  /** The range of each index, given what was not enumerated. */
  public record Bounds(Range probability, Range frequencyPerYear, Range meanDurationHours) {}

  /** The enumerated figures plus a sampled estimate of the higher orders. */
  public record Sampled(
      double probability,
      double probabilityStandardError,
      double frequencyPerYear,
      double frequencyStandardErrorPerYear) {}

  /** An element's fraction of the event's probability and of its frequency. Each sums to 1. */
  public record ElementShare(String id, double probabilityShare, double frequencyShare) {}

  /**
   * The per cent by which each index moves when one rate or time gains 1%.
   *
   * @param of {@code failureModel} for all elements on that model at once, or {@code element}
   * @param id of that model or element
   * @param parameter a field of the failure model, such as {@code repairHours}
   * @param value the parameter's present value
   */
  public record Sensitivity(
      String of,
      String id,
      String parameter,
      double value,
      double probabilityElasticity,
      double frequencyElasticity,
      double meanDurationElasticity) {}
}
