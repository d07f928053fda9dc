package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.substation.nodal.EventIndices.Sensitivity;
import io.gridrisk.engine.substation.nodal.NodalResult.Bounded;
import io.gridrisk.engine.substation.nodal.NodalResult.Elasticity;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures that follow from the two extreme events (Arentz, 5.30 to 5.34). */
final class Summaries {
  /** ConfNod's value of k in equation 5.32. */
  private static final double UNAVAILABILITY_SCALE = 100_000;

  private Summaries() {}

  static NodalResult.Summary of(
      EventIndices none, EventIndices total, int terminals, double unexplored) {
    double extremes = none.probability() + total.probability();
    double totalPart = total.probability() / extremes;
    return new NodalResult.Summary(
        scaled(none, HOURS_PER_YEAR, unexplored),
        scaled(none, terminals, unexplored),
        scaled(total, UNAVAILABILITY_SCALE * terminals, unexplored),
        new Bounded(
            none.probability() / extremes,
            none.probability() / (extremes + unexplored),
            Math.min(1, (none.probability() + unexplored) / (extremes + unexplored)),
            elasticities(none, totalPart, total, -totalPart)));
  }

  private static Bounded scaled(EventIndices event, double factor, double unexplored) {
    double value = factor * event.probability();
    return new Bounded(
        value,
        value,
        factor * Math.min(1, event.probability() + unexplored),
        elasticities(event, 1, event, 0));
  }

  /** A weighted sum of the elasticities of two events' probabilities. */
  private static List<Elasticity> elasticities(
      EventIndices first, double firstWeight, EventIndices second, double secondWeight) {
    Map<List<String>, Double> sums = new LinkedHashMap<>();
    add(sums, first, firstWeight);
    add(sums, second, secondWeight);
    return sums.entrySet().stream()
        .map(
            e ->
                new Elasticity(
                    e.getKey().get(0), e.getKey().get(1), e.getKey().get(2), e.getValue()))
        .sorted(Comparator.comparingDouble(e -> -Math.abs(e.elasticity())))
        .toList();
  }

  private static void add(Map<List<String>, Double> sums, EventIndices event, double weight) {
    for (Sensitivity s : event.sensitivities()) {
      sums.merge(
          List.of(s.of(), s.id(), s.parameter()), weight * s.probabilityElasticity(), Double::sum);
    }
  }
}
