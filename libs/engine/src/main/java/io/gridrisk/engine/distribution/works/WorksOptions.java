package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.internal.NumericOption;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The options of a works study. */
final class WorksOptions {
  /** A numeric option, with its default and its range. A default of NaN means none. */
  enum Figure {
    YEARS("years", 5, 1, 50, "The horizon."),
    LOAD_GROWTH("loadGrowth", 0, -0.5, 1, "The yearly growth of demand, as a fraction."),
    AGEING("ageing", 0, 0, 1, "The yearly growth of failure rates, as a fraction."),
    DISCOUNT_RATE("discountRate", 0, 0, 1, "For the benefit/cost ratio."),
    PROPOSALS("proposals", 10, 0, 500, "How many works of each type to propose."),
    MAX_WORKS("maxWorks", 10, 1, 100, "The most works in a chosen plan."),
    BUDGET("budget", Double.NaN, 0, 1e15, "The most that a chosen plan may cost."),
    SAIFI_LIMIT(
        "saifiLimit",
        Double.NaN,
        1e-3,
        1e4,
        "A limit for the whole model, besides those of its feeders and sets."),
    SAIDI_LIMIT("saidiLimitHours", Double.NaN, 1e-3, HOURS_PER_YEAR, "Likewise."),
    AUTOMATED_HOURS(
        "automatedSwitchingHours",
        0,
        0,
        1_000,
        "The switching time of what the works make remote."),
    RECONDUCTORED(
        "reconductoredRateFactor",
        0.5,
        0,
        1,
        "What new conductor leaves of a line's failure rates."),
    MAX_TIE_KM("maxTieKm", 0.5, 0, 20, "The longest tie to propose."),
    SWITCH_COST("switchCost", 5_000, 0.01, 1e12, "Of a manual switch, also in a tie."),
    AUTOMATION_COST("automationCost", 30_000, 0.01, 1e12, "Of making a switch remote."),
    TIE_COST("tieCostPerKm", 100_000, 0, 1e12, "Of a tie's line."),
    RECONDUCTORING_COST("reconductoringCostPerKm", 80_000, 0.01, 1e12, "Of new conductor.");

    final String key;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and text.
    private final NumericOption option;

    Figure(String key, double fallback, double least, double most, String help) {
      this.key = key;
      option = new NumericOption(key, fallback, least, most, help);
    }

    private boolean isWhole() {
      return this == YEARS || this == PROPOSALS || this == MAX_WORKS;
    }
  }

  final String plan;
  final String rankBy;

  private final Map<Figure, Double> values = new EnumMap<>(Figure.class);
  private final Set<Figure> given = EnumSet.noneOf(Figure.class);

  WorksOptions(StudyInput input) {
    plan = input.choice("plan", "auto", "listed", "best");
    rankBy = input.choice("rankBy", "saidiHours", "saifi", "ensMwh", "interruptionCost");
    for (Figure figure : Figure.values()) {
      values.put(figure, figure.option.read(input, figure.isWhole()));
      if (input.has(figure.key)) {
        given.add(figure);
      }
    }
  }

  static List<Option> help() {
    List<Option> help =
        new ArrayList<>(
            List.of(
                new Option(
                    "plan",
                    "auto",
                    "listed builds the model's works; best chooses by gain for cost; auto is listed if there are any."),
                new Option(
                    "rankBy",
                    "saidiHours",
                    "The gain to rank by: saidiHours, saifi, ensMwh or interruptionCost.")));
    for (Figure figure : Figure.values()) {
      help.add(figure.option.described());
    }
    help.addAll(Settings.help());
    return help;
  }

  double get(Figure figure) {
    return values.getOrDefault(figure, figure.option.fallback());
  }

  int years() {
    return (int) get(Figure.YEARS);
  }

  /** The unit prices that are our placeholders. */
  List<String> assumedPrices() {
    return Stream.of(
            Figure.SWITCH_COST, Figure.AUTOMATION_COST, Figure.TIE_COST, Figure.RECONDUCTORING_COST)
        .filter(price -> !given.contains(price))
        .map(price -> price.key + " " + Complaints.number(price.option.fallback()))
        .toList();
  }

  Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("plan", plan);
    options.put("rankBy", rankBy);
    values.forEach(
        (figure, value) -> {
          if (figure.isWhole()) {
            options.put(figure.key, value.intValue());
          } else if (!value.isNaN()) {
            options.put(figure.key, value);
          }
        });
    return options;
  }
}
