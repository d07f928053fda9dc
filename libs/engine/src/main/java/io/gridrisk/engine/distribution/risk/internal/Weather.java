package io.gridrisk.engine.distribution.risk.internal;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.internal.StudyInput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * When in the year the faults fall. Neither seasons nor storms change how many there are on
 * average.
 *
 * @param seasons each month's rate relative to the others, as given
 * @param stormShare the part of the sections' faults that falls on storm days
 * @param stormRepairFactor how much longer a repair then takes
 * @param stormsExcluded whether storm days are critical days, which the indices leave out
 */
public record Weather(
    List<Double> seasons,
    double stormDaysPerYear,
    double stormShare,
    double stormRepairFactor,
    boolean stormsExcluded) {

  public static final int MONTHS = 12;

  private static final List<Double> EVEN = Collections.nCopies(MONTHS, 1.0);

  static List<Option> help() {
    return List.of(
        new Option(
            "seasons",
            "",
            "Twelve relative failure rates from January on, between spaces. They are scaled to keep the yearly rate."),
        new Option("stormDaysPerYear", "0", "The mean number of storm days."),
        new Option(
            "stormShare", "", "The fraction of the sections' faults that falls on storm days."),
        new Option("stormRepairFactor", "1", "Multiplies the repair times on storm days."),
        new Option(
            "storms",
            "counted",
            "counted, or excluded to leave storm days out of the indices as critical days."));
  }

  static Weather read(StudyInput input) {
    List<Double> seasons = input.numbers("seasons", EVEN, 0, 1e6);
    if (seasons.size() != MONTHS || seasons.stream().allMatch(rate -> rate == 0)) {
      input.refuse(
          "Option seasons has "
              + (seasons.size() == MONTHS ? "only zeros." : seasons.size() + " numbers."),
          "Give twelve relative rates with decimal points, such as \"2 2 1.5 1 1 1 1 1 1 1 1.5 2\".");
      seasons = EVEN;
    }
    double days = input.number("stormDaysPerYear", 0, 0, 365);
    if (days > 0 && !input.has("stormShare")) {
      input.refuse(
          "Storm days need a stormShare.",
          "Give the fraction of the faults that falls on them, such as 0.2.");
    }
    for (String name : List.of("stormShare", "stormRepairFactor", "storms")) {
      if (input.has(name) && !input.has("stormDaysPerYear")) {
        input.refuse("Option " + name + " needs storm days.", "Give stormDaysPerYear too.");
      }
    }
    double share = input.number("stormShare", 0, 0, 1);
    return new Weather(
        seasons,
        days,
        days > 0 ? share : 0,
        input.number("stormRepairFactor", 1, 1, 100),
        input.choice("storms", "counted", "excluded").equals("excluded"));
  }

  /** Whether any fault falls on a storm day. */
  public boolean hasStorms() {
    return stormShare > 0;
  }

  /** The part of a year's faults that falls in a month, January being 0. */
  public double shareOfMonth(int month) {
    return seasons.get(month) / seasons.stream().mapToDouble(rate -> rate).sum();
  }

  Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    if (!seasons.equals(EVEN)) {
      options.put(
          "seasons", seasons.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    if (hasStorms()) {
      options.put("stormDaysPerYear", stormDaysPerYear);
      options.put("stormShare", stormShare);
      options.put("stormRepairFactor", stormRepairFactor);
      options.put("storms", stormsExcluded ? "excluded" : "counted");
    }
    return options;
  }
}
