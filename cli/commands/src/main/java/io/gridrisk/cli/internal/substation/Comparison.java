package io.gridrisk.cli.internal.substation;

import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Alternative substations side by side (Arentz, VI.4). The components are the JSON fields.
 *
 * @param rankings one for each index of each event and terminal, and one for REX
 */
public record Comparison(
    List<Alternative> alternatives, List<Ranking> rankings, List<String> warnings) {
  static final String PROBABILITY = "probability";
  static final String FREQUENCY = "frequencyPerYear";
  static final String DURATION = "meanDurationHours";
  static final String REX = "extremeStatesRatio";

  /** What one alternative is built of, and how far it was explored. */
  public record Alternative(
      String id,
      String name,
      long buses,
      long breakers,
      long disconnectors,
      long terminals,
      int order,
      double unexploredProbability) {}

  /** One alternative's figure. A null value is undefined, and a null upper end is unbounded. */
  public record Figure(
      String alternative, @Nullable Double value, double lower, @Nullable Double upper) {
    double upperOrInfinity() {
      return upper == null ? Double.POSITIVE_INFINITY : upper;
    }
  }

  /**
   * One index across the alternatives that have it.
   *
   * @param of {@code event}, {@code terminal} or {@code substation}
   * @param best the alternative whose bounds lie wholly on the better side of all others', if any
   * @param contenders those that no other is sure to beat
   */
  public record Ranking(
      String of,
      String id,
      String name,
      String index,
      boolean higherIsBetter,
      List<Figure> figures,
      @Nullable String best,
      List<String> contenders) {

    /** Figures that differ only by the order of a sum must not win over each other. */
    private static final double ROUNDING = 1e-9;

    static Ranking of(
        String of,
        String id,
        String name,
        String index,
        boolean higherIsBetter,
        List<Figure> figures) {
      List<String> contenders =
          figures.stream()
              .filter(
                  one ->
                      figures.stream()
                          .noneMatch(
                              other -> higherIsBetter ? below(one, other) : below(other, one)))
              .map(Figure::alternative)
              .toList();
      String best = contenders.size() == 1 && figures.size() > 1 ? contenders.get(0) : null;
      return new Ranking(of, id, name, index, higherIsBetter, figures, best, contenders);
    }

    private static boolean below(Figure low, Figure high) {
      return low.upperOrInfinity() < high.lower * (1 - ROUNDING);
    }
  }

  /** Compares substations by their results, given in the same order. Terminals match by id. */
  public static Comparison of(List<Substation> substations, List<NodalResult> results) {
    List<Alternative> alternatives = new ArrayList<>();
    Map<String, Map<String, EventIndices>> events = new LinkedHashMap<>();
    Map<String, Map<String, EventIndices>> terminals = new LinkedHashMap<>();
    List<Figure> ratios = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      NodalResult result = results.get(i);
      String id = result.modelId();
      alternatives.add(alternative(substations.get(i), result));
      for (EventIndices event : NodalReport.events(substations.get(i), result)) {
        events.computeIfAbsent(event.id(), key -> new LinkedHashMap<>()).put(id, event);
      }
      for (EventIndices terminal : result.terminals()) {
        terminals.computeIfAbsent(terminal.id(), key -> new LinkedHashMap<>()).put(id, terminal);
      }
      NodalResult.Bounded rex = result.summary().extremeStatesRatio();
      ratios.add(new Figure(id, rex.value(), rex.lower(), rex.upper()));
      result.warnings().forEach(warning -> warnings.add(id + ": " + warning));
    }
    List<String> unlike =
        terminals.entrySet().stream()
            .filter(
                e ->
                    e.getValue().size() < results.size()
                        || e.getValue().values().stream().map(EventIndices::name).distinct().count()
                            > 1)
            .map(Map.Entry::getKey)
            .toList();
    if (!unlike.isEmpty()) {
      warnings.add(
          "Terminals are matched by id, and these are missing or named differently in some alternative: "
              + String.join(", ", unlike)
              + ". A substation with more terminals loses one more often, so compare events with care.");
    }
    List<Ranking> rankings = new ArrayList<>();
    for (String index : List.of(PROBABILITY, FREQUENCY, DURATION)) {
      events.values().forEach(event -> rankings.add(rank("event", index, event)));
      terminals.values().forEach(terminal -> rankings.add(rank("terminal", index, terminal)));
    }
    rankings.add(Ranking.of("substation", "REX", "Extreme states ratio", REX, true, ratios));
    return new Comparison(alternatives, rankings, warnings);
  }

  private static Alternative alternative(Substation substation, NodalResult result) {
    return new Alternative(
        result.modelId(),
        result.modelName(),
        count(substation, ElementType.BUS),
        count(substation, ElementType.BREAKER),
        count(substation, ElementType.DISCONNECTOR),
        result.terminals().size(),
        result.order(),
        result.unexploredProbability());
  }

  private static long count(Substation substation, ElementType type) {
    return substation.elements().stream().filter(element -> element.type() == type).count();
  }

  private static Ranking rank(String of, String index, Map<String, EventIndices> byAlternative) {
    List<Figure> figures = new ArrayList<>();
    byAlternative.forEach((alternative, event) -> figures.add(figure(alternative, index, event)));
    EventIndices first = byAlternative.values().iterator().next();
    // Losing nothing should be likely and last long, and it ends as seldom as anything is lost.
    boolean higherIsBetter =
        of.equals("event") && first.id().equals("none") && !index.equals(FREQUENCY);
    return Ranking.of(of, first.id(), first.name(), index, higherIsBetter, figures);
  }

  private static Figure figure(String alternative, String index, EventIndices event) {
    return switch (index) {
      case PROBABILITY -> figure(alternative, event.probability(), event.bounds().probability());
      case FREQUENCY ->
          figure(alternative, event.frequencyPerYear(), event.bounds().frequencyPerYear());
      default -> figure(alternative, event.meanDurationHours(), event.bounds().meanDurationHours());
    };
  }

  private static Figure figure(
      String alternative, @Nullable Double value, EventIndices.Range range) {
    return new Figure(alternative, value, range.lower(), range.upper());
  }
}
