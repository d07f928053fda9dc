package io.gridrisk.optimization.placement;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.internal.StudyInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What binds the plans, and how long to look for them.
 *
 * @param budget infinite for none
 * @param saidiTargetHours infinite for none
 * @param evaluations 0 until it is sized
 * @param maxPlans 0 until it is sized
 */
record SearchOptions(double budget, double saidiTargetHours, int evaluations, int maxPlans) {
  static final List<Option> HELP =
      List.of(
          new Option("budget", "none", "The most that a plan may spend on buying and installing."),
          new Option("saidiTargetHours", "none", "The SAIDI (DEC) that no year may pass."),
          new Option("evaluations", "by size", "The most plans that the search tries."),
          new Option("maxPlans", "by size", "The most plans of the front that are reported."));

  /** Evaluations times years times sections: days of one processor, if every plan moves all. */
  private static final double MAX_EFFORT = 1e12;

  static SearchOptions read(StudyInput input) {
    return new SearchOptions(
        bound(input, "budget", 0, 1e15),
        bound(input, "saidiTargetHours", 1e-6, 8_760),
        (int) input.whole("evaluations", 0, 100, 1_000_000),
        (int) input.whole("maxPlans", 0, 4, 2_000));
  }

  private static double bound(StudyInput input, String name, double min, double max) {
    double none = Double.POSITIVE_INFINITY;
    return input.is(name, "none") ? none : input.number(name, none, min, max);
  }

  /** With defaults that suit the number of sites, and the time that a simulated penalty takes. */
  SearchOptions sized(int sites, boolean simulated) {
    int usual = simulated ? 1_000 : Math.min(100_000, Math.max(10_000, 1_000_000 / sites));
    return new SearchOptions(
        budget,
        saidiTargetHours,
        evaluations > 0 ? evaluations : Math.max(usual, 10 * sites),
        maxPlans > 0 ? maxPlans : simulated ? 20 : Math.min(1_000, Math.max(30, 10_000 / sites)));
  }

  /** Refuses a search that could run for longer than anyone would wait. */
  void checkEffort(int years, int sections) {
    long affordable = (long) (MAX_EFFORT / years / sections);
    if (evaluations > affordable) {
      throw new InvalidInputException(
          "Evaluating %d plans over %d years on %d sections is too much at once."
              .formatted(evaluations, years, sections),
          "Set evaluations to at most " + affordable + ", or study fewer years or feeders.");
    }
  }

  boolean affords(Evaluation costs) {
    return costs.investment() <= budget * (1 + 1e-12);
  }

  double excess(Evaluation costs) {
    return (affords(costs) ? 0 : (costs.investment() - budget) / Math.max(1, budget))
        + Math.max(0, costs.worstSaidiHours() / saidiTargetHours - 1 - 1e-12);
  }

  Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("budget", Double.isInfinite(budget) ? "none" : budget);
    options.put(
        "saidiTargetHours", Double.isInfinite(saidiTargetHours) ? "none" : saidiTargetHours);
    options.put("evaluations", evaluations);
    options.put("maxPlans", maxPlans);
    return options;
  }
}
