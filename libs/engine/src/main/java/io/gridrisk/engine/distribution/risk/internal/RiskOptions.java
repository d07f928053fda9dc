package io.gridrisk.engine.distribution.risk.internal;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The risk study's own options.
 *
 * @param years the most to simulate
 * @param precision the relative standard error to stop at, or 0 to run all the years
 * @param perLoad whether each load's distributions are wanted
 */
public record RiskOptions(
    String method,
    long years,
    double precision,
    long seed,
    boolean perLoad,
    TimeLaw location,
    TimeLaw switching,
    TimeLaw repair,
    Weather weather,
    Limits limits) {

  public static final String SIMULATION = "simulation";

  /** The thresholds of CEMI, in interruptions. */
  public static final List<Integer> CEMI_COUNTS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12);

  /** The thresholds of both kinds of CELID. */
  public static final List<Double> CELID_HOURS = List.of(1.0, 2.0, 4.0, 6.0, 8.0, 12.0, 24.0);

  private static final long DEFAULT_YEARS = 10_000;
  private static final long DEFAULT_YEARS_WITH_PRECISION = 1_000_000;
  private static final long MAX_YEARS = 1_000_000_000;
  private static final double DEFAULT_VARIATION = 0.5;
  private static final List<String> STEPS = List.of("location", "switching", "repair");

  /** For a year: one of the whole system, and three of every load. */
  public record Limits(
      @Nullable Double ensMwh,
      @Nullable Double fic,
      @Nullable Double dicHours,
      @Nullable Double dmicHours) {}

  /** What each option means. */
  public static List<Option> help() {
    List<Option> help = new ArrayList<>();
    help.add(new Option("method", SIMULATION, "simulation, exact, pearson or lognormal."));
    help.add(
        new Option(
            "years",
            "10000",
            "The years to simulate. With a precision, the most to simulate, and 1000000 unless given."));
    help.add(
        new Option(
            "precision",
            "",
            "Stops a simulation once the standard errors of SAIFI, SAIDI and ENS are within this fraction of their means."));
    help.add(new Option("seed", "1", "Of the random numbers."));
    help.add(
        new Option("detail", "full", "full, or system to leave out the loads, CEMI and CELID."));
    help.add(
        new Option(
            "times",
            "exponential",
            "The law of all times: exponential, lognormal, weibull or fixed."));
    help.add(
        new Option(
            "variation",
            "0.5",
            "The standard deviation of a lognormal or Weibull time over its mean."));
    for (String step : STEPS) {
      help.add(new Option(step + "Times", "", "As times, for the " + step + " alone."));
      help.add(new Option(step + "Variation", "", "As variation, for the " + step + " alone."));
    }
    help.addAll(Weather.help());
    help.add(new Option("ensLimitMwh", "", "A yearly limit on the system's ENS."));
    help.add(new Option("ficLimit", "", "A yearly limit on every load's FIC."));
    help.add(new Option("dicLimitHours", "", "A yearly limit on every load's DIC."));
    help.add(
        new Option(
            "dmicLimitHours", "", "A limit on every load's longest interruption of the year."));
    return help;
  }

  /** Leaves its complaints with the input. */
  public static RiskOptions read(StudyInput input) {
    String method = input.choice("method", SIMULATION, "exact", "pearson", "lognormal");
    double precision = input.number("precision", 0, 1e-5, 0.5);
    String times = input.choice("times", "exponential", "lognormal", "weibull", "fixed");
    double variation = input.number("variation", DEFAULT_VARIATION, 0.01, 5);
    List<TimeLaw> laws = STEPS.stream().map(step -> law(input, step, times, variation)).toList();
    if (input.has("variation") && laws.stream().noneMatch(RiskOptions::varies)) {
      input.refuse(
          "Option variation applies only to lognormal and Weibull times.",
          "Set times to one of them, or leave variation out.");
    }
    Weather weather = Weather.read(input);
    if (weather.hasStorms() && !method.equals(SIMULATION)) {
      input.refuse(
          "The "
              + method
              + " method takes faults to be independent, and on storm days they are not.",
          "Set method=simulation, or leave the storm days out.");
    }
    return new RiskOptions(
        method,
        input.whole(
            "years", precision > 0 ? DEFAULT_YEARS_WITH_PRECISION : DEFAULT_YEARS, 2, MAX_YEARS),
        precision,
        input.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
        input.choice("detail", "full", "system").equals("full"),
        laws.get(0),
        laws.get(1),
        laws.get(2),
        weather,
        new Limits(
            limit(input, "ensLimitMwh"),
            limit(input, "ficLimit"),
            limit(input, "dicLimitHours"),
            limit(input, "dmicLimitHours")));
  }

  /** Whether the method is simulation. */
  public boolean simulates() {
    return method.equals(SIMULATION);
  }

  /** The options as a result names them. */
  public Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("method", method);
    if (simulates()) {
      options.put("years", years);
      putIfGiven(options, "precision", precision > 0 ? precision : null);
      options.put("seed", seed);
    }
    options.put("detail", perLoad ? "full" : "system");
    List<TimeLaw> laws = List.of(location, switching, repair);
    for (int i = 0; i < laws.size(); i++) {
      TimeLaw law = laws.get(i);
      options.put(STEPS.get(i) + "Times", law.kind().name().toLowerCase(Locale.ROOT));
      putIfGiven(options, STEPS.get(i) + "Variation", varies(law) ? law.variation() : null);
    }
    options.putAll(weather.inForce());
    putIfGiven(options, "ensLimitMwh", limits.ensMwh());
    putIfGiven(options, "ficLimit", limits.fic());
    putIfGiven(options, "dicLimitHours", limits.dicHours());
    putIfGiven(options, "dmicLimitHours", limits.dmicHours());
    return options;
  }

  private static void putIfGiven(Map<String, Object> options, String name, @Nullable Double value) {
    if (value != null) {
      options.put(name, value);
    }
  }

  private static TimeLaw law(StudyInput input, String step, String times, double variation) {
    String word =
        input.has(step + "Times")
            ? input.choice(step + "Times", "exponential", "lognormal", "weibull", "fixed")
            : times;
    TimeLaw law =
        TimeLaw.of(
            TimeLaw.Kind.valueOf(word.toUpperCase(Locale.ROOT)),
            input.number(step + "Variation", variation, 0.01, 5));
    if (input.has(step + "Variation") && !varies(law)) {
      input.refuse(
          "Option " + step + "Variation applies only to lognormal and Weibull times.",
          "Set " + step + "Times to one of them, or leave it out.");
    }
    return law;
  }

  private static boolean varies(TimeLaw law) {
    return law.kind() == TimeLaw.Kind.LOGNORMAL || law.kind() == TimeLaw.Kind.WEIBULL;
  }

  private static @Nullable Double limit(StudyInput input, String name) {
    return input.has(name) ? input.number(name, 0, 0, 1e9) : null;
  }
}
