package io.gridrisk.optimization.placement;

import io.gridrisk.engine.distribution.Distribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The slow twin of the search: every plan of a few sites, and plain comparisons between them. */
public final class AllPlans {
  private static final double TOLERANCE = 1e-3;

  private final Distribution model;
  private final Map<String, String> options;
  private final List<Evaluation> all = new ArrayList<>();

  /** Evaluates 4 to the power of the sites. */
  public AllPlans(Distribution model, Map<String, String> options) {
    this.model = model;
    this.options = options;
    PlacementSetup setup = PlacementStudy.search(model, Map.of(), options).setup;
    Evaluator evaluator = new Evaluator(setup);
    for (int number = 0; number < 1 << (2 * setup.sites.size()); number++) {
      byte[] plan = new byte[setup.sites.size()];
      for (int site = 0; site < plan.length; site++) {
        plan[site] = (byte) ((number >> (2 * site)) & 3);
      }
      all.add(evaluator.evaluate(plan));
    }
    all.sort(Comparator.comparingDouble(Evaluation::totalCost));
  }

  /** How the study's front differs from the true one. */
  public record Comparison(int plans, int missed, int beaten, long evaluations) {}

  /** With no budget or target. */
  public Comparison compare(int seed) {
    return compare(Map.of("seed", "" + seed), plan -> true);
  }

  Comparison compare(Map<String, String> more, Predicate<Evaluation> allowed) {
    Map<String, String> asked = new HashMap<>(options);
    asked.putAll(more);
    PlacementResult result = PlacementStudy.run(model, Map.of(), asked);
    List<Evaluation> truth = front(allowed);
    int common = 0;
    for (Evaluation plan : truth) {
      common += result.front().stream().anyMatch(found -> isSame(plan, found)) ? 1 : 0;
    }
    return new Comparison(
        truth.size(), truth.size() - common, result.front().size() - common, result.evaluations());
  }

  /** In order of total cost, so that no plan can beat one before it. */
  List<Evaluation> front(Predicate<Evaluation> allowed) {
    List<Evaluation> front = new ArrayList<>();
    for (Evaluation plan : all) {
      if (allowed.test(plan) && front.stream().noneMatch(kept -> isNoWorse(kept, plan))) {
        front.add(plan);
      }
    }
    return front;
  }

  private static boolean isNoWorse(Evaluation one, Evaluation other) {
    return one.equipmentCost() < other.equipmentCost() + TOLERANCE
        && one.interruptionCost() < other.interruptionCost() + TOLERANCE
        && one.penaltyCost() < other.penaltyCost() + TOLERANCE;
  }

  private static boolean isSame(Evaluation plan, PlacementResult.Plan found) {
    return Math.abs(plan.equipmentCost() - found.equipmentCost()) < TOLERANCE
        && Math.abs(plan.interruptionCost() - found.interruptionCost()) < TOLERANCE
        && Math.abs(plan.penaltyCost() - found.penaltyCost()) < TOLERANCE;
  }
}
