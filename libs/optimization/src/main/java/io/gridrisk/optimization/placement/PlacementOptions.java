package io.gridrisk.optimization.placement;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The options that say what a plan may be and what it costs.
 *
 * @param costPerKwh of energy not supplied; 0 if the model has damage costs
 * @param penalty a rule's key, {@code auto} or {@code none}
 * @param sites as typed, like {@code movable} and {@code remove}
 */
record PlacementOptions(
    int horizonYears,
    double loadGrowth,
    double discountRate,
    Prices prices,
    double costPerKwh,
    String penalty,
    String sites,
    int maxSites,
    String movable,
    String remove,
    RiskOptions risk,
    Money money) {

  static final String COST_PER_KWH = "costPerKwh";
  static final int MAX_SITES = 5_000;

  /** The risk study's options that change no payment. */
  private static final Set<String> UNUSED =
      Set.of("detail", "ensLimitMwh", "ficLimit", "dicLimitHours", "dmicLimitHours");

  static List<Option> help() {
    List<Option> help = new ArrayList<>();
    help.add(
        new Option(
            "sites", "trunk", "trunk, all, or a list of section or section@node, between commas."));
    help.add(
        new Option("maxSites", "300", "The most sites to find, besides those of movable devices."));
    help.add(
        new Option(
            "movable",
            "none",
            "The switches and fault indicators that a plan may move, replace or drop: none, all or their ids."));
    help.add(
        new Option("remove", "none", "Those to take out before planning: none, all or their ids."));
    help.add(new Option("horizonYears", "10", "The years over which costs are summed."));
    help.add(new Option("loadGrowth", "0", "The yearly growth of demand, as a fraction."));
    help.add(new Option("discountRate", "0", "A year, as a fraction."));
    help.addAll(Prices.help());
    help.add(
        new Option(
            COST_PER_KWH, "5", "Of energy not supplied, for a model that has no damageCosts."));
    help.add(
        new Option(
            "penalty", "auto", "The rule to charge: " + String.join(", ", penalties()) + "."));
    help.add(
        new Option(
            "method",
            "exact",
            "For the expected penalty: exact, pearson, lognormal or simulation."));
    RiskOptions.help().stream()
        .filter(option -> !UNUSED.contains(option.name()) && !option.name().equals("method"))
        .forEach(help::add);
    help.addAll(Money.help());
    return help;
  }

  /** Leaves its complaints with the input. */
  static PlacementOptions read(StudyInput input, Map<String, String> given, Distribution model) {
    boolean bySector = !model.damageCosts().isEmpty();
    if (bySector && input.has(COST_PER_KWH)) {
      input.refuse(
          "Option costPerKwh is given, but the model prices interruptions in its table damageCosts.",
          "Leave the option out, or empty that table.");
    }
    RiskOptions risk = RiskOptions.read(input);
    return new PlacementOptions(
        (int) input.whole("horizonYears", 10, 1, 50),
        input.number("loadGrowth", 0, -0.5, 1),
        input.number("discountRate", 0, 0, 1),
        new Prices(input),
        bySector ? 0 : input.number(COST_PER_KWH, 5, 0, 1e9),
        input.choice("penalty", penalties()),
        given.getOrDefault("sites", "trunk").strip(),
        (int) input.whole("maxSites", 300, 1, MAX_SITES),
        given.getOrDefault("movable", "none").strip(),
        given.getOrDefault("remove", "none").strip(),
        new RiskOptions(
            risk.method(),
            risk.years(),
            risk.precision(),
            risk.seed(),
            false,
            risk.location(),
            risk.switching(),
            risk.repair(),
            risk.weather(),
            risk.limits()),
        new Money(input, model, risk.simulates()));
  }

  private static String[] penalties() {
    return Stream.concat(
            Stream.of("auto", "none"), Arrays.stream(Rule.values()).map(rule -> rule.key))
        .toArray(String[]::new);
  }

  long seed() {
    return risk.seed();
  }

  /** The multiple of the model's demand, so many years after the first. */
  double demand(int yearsOn) {
    return StrictMath.pow(1 + loadGrowth, yearsOn);
  }

  double discount(int yearsOn) {
    return StrictMath.pow(1 + discountRate, -yearsOn);
  }

  Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("seed", seed());
    options.put("sites", sites);
    options.put("maxSites", maxSites);
    options.put("movable", movable);
    options.put("remove", remove);
    options.put("horizonYears", horizonYears);
    options.put("loadGrowth", loadGrowth);
    options.put("discountRate", discountRate);
    options.putAll(prices.inForce());
    if (costPerKwh > 0) {
      options.put(COST_PER_KWH, costPerKwh);
    }
    options.put("penalty", penalty);
    options.putAll(risk.inForce());
    options.keySet().removeAll(UNUSED);
    options.putAll(money.inForce());
    return options;
  }
}
