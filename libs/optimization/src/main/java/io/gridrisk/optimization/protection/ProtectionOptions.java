package io.gridrisk.optimization.protection;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.distribution.protection.internal.audit.Costs;
import io.gridrisk.engine.distribution.protection.internal.audit.Criteria;
import io.gridrisk.engine.distribution.protection.internal.circuit.TransferLimits;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import io.gridrisk.engine.internal.StudyInput;
import io.gridrisk.optimization.protection.internal.solver.Effort;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a protection study is asked.
 *
 * @param budgets one, which may be infinite, unless the mode is {@code PLAN}
 * @param resizes whether the model's ratings and pickups give way to sized ones
 * @param savesOnLargestFault whether fuse saving is judged on a section's largest fault
 * @param largestTransformerKva 0 for each feeder's largest load
 * @param inForce as the result lists them
 */
record ProtectionOptions(
    Mode mode,
    List<Double> budgets,
    String generation,
    String newGenerators,
    String feeders,
    String sites,
    String movable,
    boolean resizes,
    String siteRatings,
    Remedy remedy,
    boolean islanding,
    boolean selectivity,
    double saifiWeight,
    double maifiWeight,
    Effort effort,
    Criteria criteria,
    double dialStep,
    boolean savesOnLargestFault,
    double groundFaultOhm,
    double largestTransformerKva,
    double inrushMultiple,
    TransferLimits limits,
    Map<Kind, Costs.Price> prices,
    Map<String, Object> inForce) {

  /** What may change. */
  enum Mode {
    /** Devices and settings. */
    PLAN,
    /** Settings alone. */
    SETTINGS,
    /** Nothing. */
    AUDIT
  }

  /** The thesis's answers to lost coordination. The second includes the first. */
  enum Remedy {
    NONE,
    LARGER_FUSES,
    INSTANTANEOUS
  }

  private static final double MAX_MONEY = 1e12;
  private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.])\\d{1,3},\\d{3}(?!\\d)");
  private static final Set<String> SHARED =
      Set.of("switchingHours", "transferHours", "powerFactor");

  /** The defaults are those of Ferreira (2013), with prices in US dollars. */
  private static final List<Option> OWN =
      List.of(
          new Option(
              "budget",
              "none",
              "To buy, move and operate devices. Several, between spaces, are swept."),
          new Option(
              "mode",
              "plan, or audit with no budget",
              "plan places and sets devices, settings only sets those that stand, and audit changes nothing."),
          new Option(
              "generation",
              "all",
              "The levels to sweep, between spaces: none, all, steps, a size such as 50%, or ids joined by +."),
          new Option(
              "newGenerators",
              "none",
              "Their ids, to study the feeders without them and then with them."),
          new Option("feeders", "all", "The ids of those that share the budget."),
          new Option(
              "sites",
              "auto",
              "Where devices may go: all, branches, or sections' ids. auto is all on a feeder of up to 200 sections."),
          new Option(
              "movable",
              "all",
              "The devices that a plan may move or take away: all, none or their ids."),
          new Option(
              "ratings", "keep", "keep the model's fuse links and pickups, or size them anew."),
          new Option(
              "siteRatings",
              "none",
              "Your own, by section, as in 65=40K 42=150/110 (phase and ground amperes)."),
          new Option(
              "remedy",
              "none",
              "largerFuses puts at least 65K at laterals' heads; instantaneous also keeps each recloser to its own zone."),
          new Option(
              "islanding",
              "false",
              "Whether generators that can island may carry load during a repair."),
          new Option(
              "selectivity",
              "true",
              "false places devices regardless of their curves, which bounds what is possible."),
          new Option("saifiWeight", "1", "Of sustained interruptions in the fast settings' goal."),
          new Option("maifiWeight", "1", "Of momentary ones."),
          new Option("timeLimitSeconds", "120", "For each stage of each case."),
          new Option(
              "gap", "0", "The proven distance from the optimum, as a fraction, at which to stop."),
          new Option("recloserPurchase", "25000", "To buy a recloser."),
          new Option("recloserRelocation", "1250", "To move one, or take it away."),
          new Option("recloserOperation", "5412", "To operate one, as a present value."),
          new Option("fusePurchase", "1500", "To buy a fuse."),
          new Option("fuseRelocation", "300", "To move one, or take it away."),
          new Option("fuseOperation", "1299", "To operate one, as a present value."),
          new Option("switchPurchase", "2500", "To buy a switch."),
          new Option("switchRelocation", "500", "To move one, or take it away."),
          new Option("switchOperation", "2165", "To operate one, as a present value."),
          new Option(
              "relayCurve",
              "extremelyInverse",
              "Or veryInverse or moderatelyInverse, of IEEE C37.112."),
          new Option("recloserMarginSeconds", "0.2", "Between slow curves in series."),
          new Option("fuseMarginSeconds", "0.2", "From a fuse's clearing to a slow curve."),
          new Option("fastMarginSeconds", "0.05", "Between fast curves in series."),
          new Option(
              "meltingShare",
              "0.75",
              "Of a fuse's melting time, within which a device below it must clear."),
          new Option(
              "sensitivityShare",
              "0.75",
              "Of the least fault current, below which a device must operate."),
          new Option(
              "heatingFactor",
              "1.35",
              "A fuse is saved if it takes this many times the fast time to melt."),
          new Option("leastSlowDial", "0.5", "Of the relays."),
          new Option("leastFastDial", "1", "Likewise. A fast trip takes 0.05 s for each unit."),
          new Option("mostDial", "10", "Of both curves."),
          new Option("dialStep", "0.01", "Dials are multiples of this."),
          new Option("phaseFaultShare", "0.25", "Of all faults; the rest are to ground."),
          new Option(
              "savingFault",
              "least",
              "least or largest: the fault of a section by which fuse saving is judged."),
          new Option("groundFaultOhm", "20", "The resistance of the least ground fault."),
          new Option(
              "largestTransformerKva", "0", "For the inrush; 0 takes each feeder's largest load."),
          new Option("inrushMultiple", "12", "Of that transformer's rated current, for 0.1 s."),
          new Option(
              "emergencyVoltagePu",
              "0.9",
              "The lowest in a transfer, before the generators are back."),
          new Option("continuousVoltagePu", "0.93", "The lowest once they are."),
          new Option("maxVoltagePu", "1.05", "The highest in a transfer."));

  static List<Option> help() {
    return Stream.concat(
            OWN.stream(), Settings.help().stream().filter(option -> SHARED.contains(option.name())))
        .toList();
  }

  /** Leaves its complaints with the input. */
  static ProtectionOptions read(StudyInput input, Map<String, String> given) {
    OptionReader reader = new OptionReader(input, given, OWN);
    boolean hasBudget = input.has("budget") && !input.is("budget", "none");
    Mode mode =
        input.has("mode") ? reader.choice("mode", Mode.class) : hasBudget ? Mode.PLAN : Mode.AUDIT;
    reader.inForce.put("mode", OptionReader.word(mode));
    List<Double> budgets = List.of(Double.POSITIVE_INFINITY);
    if (hasBudget) {
      budgets = input.numbers("budget", budgets, 0, MAX_MONEY).stream().distinct().toList();
      reader.inForce.put("budget", budgets.size() == 1 ? budgets.get(0) : budgets);
    }
    Remedy remedy = reader.choice("remedy", Remedy.class);
    ProtectionOptions options =
        new ProtectionOptions(
            mode,
            budgets,
            reader.text("generation"),
            reader.text("newGenerators"),
            reader.text("feeders"),
            reader.text("sites"),
            reader.text("movable"),
            reader.choice("ratings", "keep", "size").equals("size"),
            reader.text("siteRatings"),
            remedy,
            reader.flag("islanding"),
            reader.flag("selectivity"),
            reader.number("saifiWeight", 0, 1e3),
            reader.number("maifiWeight", 0, 1e3),
            new Effort(reader.number("timeLimitSeconds", 0.1, 3_600), reader.number("gap", 0, 0.5)),
            criteria(reader, remedy),
            reader.number("dialStep", 0.001, 1),
            reader.choice("savingFault", "least", "largest").equals("largest"),
            reader.number("groundFaultOhm", 0, 1e3),
            reader.number("largestTransformerKva", 0, 1e6),
            reader.number("inrushMultiple", 1, 50),
            new TransferLimits(
                reader.number("emergencyVoltagePu", 0.5, 1),
                reader.number("continuousVoltagePu", 0.5, 1),
                reader.number("maxVoltagePu", 1, 1.5)),
            prices(reader),
            reader.inForce);
    options.checkTogether(input, given.getOrDefault("budget", ""));
    return options;
  }

  private static Criteria criteria(OptionReader reader, Remedy remedy) {
    return new Criteria(
        reader.choice("relayCurve", RelayCurve.class),
        reader.number("recloserMarginSeconds", 0, 5),
        reader.number("fuseMarginSeconds", 0, 5),
        reader.number("fastMarginSeconds", 0, 1),
        reader.number("meltingShare", 0.1, 1),
        reader.number("sensitivityShare", 0.1, 1),
        reader.number("heatingFactor", 1, 5),
        reader.number("leastSlowDial", 0.01, 50),
        reader.number("leastFastDial", 0.01, 50),
        reader.number("mostDial", 0.1, 50),
        reader.number("phaseFaultShare", 0, 1),
        remedy == Remedy.INSTANTANEOUS);
  }

  private static Map<Kind, Costs.Price> prices(OptionReader reader) {
    Map<Kind, Costs.Price> prices = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      String noun = OptionReader.word(kind);
      prices.put(
          kind,
          new Costs.Price(
              reader.number(noun + "Purchase", 0, MAX_MONEY),
              reader.number(noun + "Relocation", 0, MAX_MONEY),
              reader.number(noun + "Operation", 0, MAX_MONEY)));
    }
    return prices;
  }

  private void checkTogether(StudyInput input, String budget) {
    if (THOUSANDS.matcher(budget).find()) {
      input.refuse(
          "Option budget is \"" + budget + "\", in which a comma would part two budgets.",
          "Write 60000, with spaces between several.");
    } else if (mode == Mode.PLAN && (!input.has("budget") || input.is("budget", "none"))) {
      input.refuse("A plan needs a budget.", "Give the option budget, or another mode.");
    } else if (mode != Mode.PLAN && budgets.size() > 1) {
      input.refuse("Only a plan can sweep budgets.", "Give one budget at most, or mode=plan.");
    }
    if (saifiWeight + maifiWeight == 0) {
      input.refuse("Options saifiWeight and maifiWeight are both 0.", "Raise one of them.");
    }
    if (Math.max(criteria.leastSlowDial(), criteria.leastFastDial()) > criteria.mostDial()) {
      input.refuse("A least dial is above mostDial.", "Give the range of your relays.");
    }
    if (!generation.equalsIgnoreCase("all") && !newGenerators.equalsIgnoreCase("none")) {
      input.refuse("Options generation and newGenerators both set the levels.", "Give only one.");
    }
  }

  /** With the settings that the model may give. */
  Map<String, Object> inForce(Settings settings, Distribution model) {
    Map<String, Object> all = new LinkedHashMap<>(settings.inForce(model));
    all.keySet().retainAll(SHARED);
    Map<String, Object> ordered = new LinkedHashMap<>(inForce);
    ordered.putAll(all);
    return ordered;
  }
}
