package io.gridrisk.engine.distribution.risk.internal.money;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve.Zone;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The limits and the rules that a study's options and its model put in force. */
public final class Money {
  private static final String COMPENSATION = "compensation";

  private final Factors factors;
  private final Map<String, CustomerSet> sets = new HashMap<>();
  private final List<Load> loads;
  private final @Nullable String onlySet;
  private final List<Rule> compensations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final String choice;

  /**
   * Reads the options, and notes in the input whatever a rule lacks.
   *
   * @param byMonth whether the method follows each load month by month, as compensation needs
   */
  public Money(StudyInput input, Distribution model, boolean byMonth) {
    factors = new Factors(input);
    choice = input.choice(COMPENSATION, "auto", "both", "current", "revision12", "none");
    model.sets().forEach(set -> sets.put(set.id(), set));
    loads = model.loads().stream().filter(load -> load.customers() > 0).toList();
    String first = loads.isEmpty() ? null : loads.get(0).set();
    onlySet = loads.stream().allMatch(load -> Objects.equals(load.set(), first)) ? first : null;
    checkCollective(input);
    checkCurve(input);
    chooseCompensations(input, byMonth);
  }

  /** The options that this reads. */
  public static List<Option> help() {
    List<Option> help = new ArrayList<>();
    for (Factor factor : Factor.values()) {
      if (factor == Factor.MONTHLY_CHARGE) {
        help.add(
            new Option(
                COMPENSATION,
                "auto",
                "PRODIST's rule: current, revision12, both or none; auto takes those that have their data."));
      }
      help.add(factor.option.described());
    }
    return help;
  }

  /** The yearly limit of a set, or of the whole model for null. NaN if there is none. */
  public double saifiLimit(@Nullable String set) {
    CustomerSet row = row(set, Factor.SAIFI_LIMIT);
    return row != null && row.saifiLimit() != null
        ? row.saifiLimit()
        : factors.get(Factor.SAIFI_LIMIT);
  }

  /** As {@link #saifiLimit}. */
  public double saidiLimitHours(@Nullable String set) {
    CustomerSet row = row(set, Factor.SAIDI_LIMIT);
    return row != null && row.saidiLimitHours() != null
        ? row.saidiLimitHours()
        : factors.get(Factor.SAIDI_LIMIT);
  }

  private @Nullable CustomerSet row(@Nullable String set, Factor option) {
    return sets.get(set == null && !factors.has(option) ? onlySet : set);
  }

  /** The rules on a set's yearly indices. Null stands for a model that has no sets. */
  public List<PenaltyCurve> curves(@Nullable String set, double customers, double modelCustomers) {
    List<PenaltyCurve> curves = new ArrayList<>();
    double hours = saidiLimitHours(set);
    if (!(hours > 0 && customers > 0)) {
      return curves;
    }
    if (factors.has(Factor.REVENUE)) {
      double company =
          factors.has(Factor.COMPANY_CUSTOMERS)
              ? factors.get(Factor.COMPANY_CUSTOMERS)
              : modelCustomers;
      double k =
          factors.get(Factor.K1)
              * factors.get(Factor.K2)
              * factors.get(Factor.K3)
              * factors.get(Factor.K4);
      double perHour = customers / company * factors.get(Factor.REVENUE) / HOURS_PER_YEAR * k;
      if (saifiLimit(set) > 0) {
        curves.add(PenaltyCurve.collective(Rule.SAIFI_PENALTY, saifiLimit(set), hours, perHour));
      }
      curves.add(PenaltyCurve.collective(Rule.SAIDI_PENALTY, hours, hours, perHour));
    }
    if (factors.has(Factor.CURVE_BASE)) {
      double base = factors.get(Factor.CURVE_BASE) * customers / modelCustomers;
      curves.add(
          PenaltyCurve.rewardAndPenalty(
              new Zone(
                  hours * factors.get(Factor.REWARD_BELOW),
                  base * factors.get(Factor.REWARD_SLOPE),
                  base * factors.get(Factor.REWARD_CAP)),
              new Zone(
                  hours * factors.get(Factor.PENALTY_ABOVE),
                  base * factors.get(Factor.PENALTY_SLOPE),
                  base * factors.get(Factor.PENALTY_CAP))));
    }
    return curves;
  }

  /** The rules of individual compensation in force. */
  public List<Rule> compensations() {
    return List.copyOf(compensations);
  }

  /** What one of those owes each customer of a load that has any. Equal terms are equal. */
  public Compensation compensation(Rule rule, Load load) {
    Terms terms = new Terms(load, factors);
    return rule == Rule.COMPENSATION
        ? terms.current()
        : terms.revision12(saifiLimit(load.set()), saidiLimitHours(load.set()));
  }

  /** What had to be assumed or left out. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The options of the rules that are on. */
  public Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    for (Factor factor : Factor.values()) {
      double value = factors.get(factor);
      if (isUsed(factor) && !Double.isNaN(value)) {
        options.put(factor.key, factor.isWhole() ? (Object) (long) value : (Object) value);
      }
    }
    options.put(COMPENSATION, choice);
    return options;
  }

  private boolean isUsed(Factor factor) {
    return factors.has(factor)
        || (factor.isBetween(Factor.K1, Factor.K4) && factors.has(Factor.REVENUE))
        || (factor.isBetween(Factor.REWARD_BELOW, Factor.PENALTY_CAP)
            && factors.has(Factor.CURVE_BASE))
        || (factor.isBetween(Factor.BAND, Factor.CAP) && compensations.contains(Rule.COMPENSATION))
        || (factor.isBetween(Factor.OLD_KEI_LOW, Factor.OLD_YEAR_CAP)
            && compensations.contains(Rule.COMPENSATION_REVISION_12));
  }

  private void checkCollective(StudyInput input) {
    if (!isOn(input, Factor.REVENUE, Factor.COMPANY_CUSTOMERS, Factor.K4)) {
      return;
    }
    long customers = loads.stream().mapToLong(Load::customers).sum();
    if (!factors.has(Factor.COMPANY_CUSTOMERS)) {
      warnings.add(
          "The collective penalty takes the model's customers for all of the company's. If annualRevenue comes from more, give companyCustomers.");
    } else if (factors.get(Factor.COMPANY_CUSTOMERS) < customers) {
      input.refuse(
          "Option companyCustomers is below the model's " + customers + " customers.",
          "Give the customers of the whole company.");
    }
    Complaints.note(
        warnings,
        "Load",
        ids(load -> saidiLimitHours(load.set()) > 0 && !(saifiLimit(load.set()) > 0)),
        "no FEC limit, so no penalty for FEC. Give saifiLimit in the table sets or as an option.");
  }

  private void checkCurve(StudyInput input) {
    if (!isOn(input, Factor.CURVE_BASE, Factor.REWARD_BELOW, Factor.PENALTY_CAP)) {
      return;
    }
    if (factors.get(Factor.REWARD_BELOW) > factors.get(Factor.PENALTY_ABOVE)) {
      input.refuse(
          "Option rewardBelow is above penaltyAbove.",
          "The dead band runs from the first up to the second.");
    }
    List<String> assumed = factors.keys(Factor.REWARD_BELOW, Factor.PENALTY_CAP, false);
    if (!assumed.isEmpty()) {
      warnings.add(
          "The reward and penalty curve has placeholders for "
              + Complaints.list(assumed)
              + ". Give your regulator's.");
    }
  }

  /** Whether a rule on the yearly indices is on. It needs a DEC limit. */
  private boolean isOn(StudyInput input, Factor amount, Factor first, Factor last) {
    if (!factors.has(amount)) {
      Complaints.note(
          warnings,
          "Option",
          factors.keys(first, last, true),
          "no effect without " + amount.key + ".");
      return false;
    }
    List<String> unlimited = ids(load -> !(saidiLimitHours(load.set()) > 0));
    String remedy = "Give saidiLimitHours in the table sets or as an option.";
    if (unlimited.size() == loads.size()) {
      input.refuse("Option " + amount.key + " needs a DEC limit.", remedy);
    }
    Complaints.note(
        warnings,
        "Load",
        unlimited,
        "no DEC limit, so " + amount.key + " charges nothing there. " + remedy);
    if (loads.stream().anyMatch(load -> load.set() != null)) {
      Complaints.note(
          warnings,
          "Load",
          ids(load -> load.set() == null && saidiLimitHours(null) > 0),
          "in no customer set, so "
              + amount.key
              + " charges nothing there. Fill in the column set.");
    }
    return true;
  }

  private void chooseCompensations(StudyInput input, boolean byMonth) {
    boolean auto = choice.equals("auto");
    if (choice.equals("none")) {
      return;
    }
    if (auto
        && !factors.has(Factor.MONTHLY_CHARGE)
        && !factors.has(Factor.CHARGE_PER_MWH)
        && loads.stream().allMatch(load -> load.monthlyCharge() == null)) {
      Complaints.note(
          warnings,
          "Option",
          factors.keys(Factor.BAND, Factor.OLD_YEAR_CAP, true),
          "no effect without monthlyCharge or chargePerMwh.");
      return;
    }
    if (!byMonth) {
      String cause =
          "Compensation depends on each month's DIC, FIC and DMIC together, which only a simulation gives.";
      if (auto) {
        warnings.add(cause + " It is left out: use the method simulation for it.");
      } else {
        input.refuse(cause, "Use the method simulation, or set compensation to none.");
      }
      return;
    }
    checkCharges(input);
    if (!choice.equals("revision12")) {
      addCurrent();
    }
    if (!choice.equals("current")) {
      addRevision12(input, auto);
    }
    if (loads.stream().allMatch(load -> load.voltageLevel() == null)) {
      warnings.add(
          "No load has a voltageLevel, so all customers are compensated as at low voltage.");
    }
  }

  private void checkCharges(StudyInput input) {
    if (factors.has(Factor.MONTHLY_CHARGE) && factors.has(Factor.CHARGE_PER_MWH)) {
      input.refuse("Options monthlyCharge and chargePerMwh are both given.", "Remove one.");
    }
    List<String> uncharged = ids(load -> Double.isNaN(new Terms(load, factors).charge()));
    if (!uncharged.isEmpty()) {
      input.refuse(
          "Compensation needs the monthly charge of " + Complaints.named("load", uncharged) + ".",
          "Give monthlyCharge in the table loads or as an option, or the option chargePerMwh with each load's averageKw, or set compensation to none.");
    }
  }

  private void addCurrent() {
    compensations.add(Rule.COMPENSATION);
    warnings.add(
        "The current rule of compensation was read second-hand. Check its factors and limits against PRODIST Module 8 before filing.");
    if (!factors.has(Factor.BAND) && !ids(this::needsTable).isEmpty()) {
      warnings.add(
          "Under the current rule, loads without their own limits take band 2 of ANEEL's table, which is a placeholder. Give limitBand, or the limits on the customers' bills.");
    }
    Complaints.note(
        warnings,
        "Load",
        ids(
            load ->
                load.voltageLevel() == Load.VoltageLevel.HIGH
                    && !new Terms(load, factors).hasOwnLimits()),
        "the current limits for high voltage are not known, so revision 12's are used. Give monthlyDicLimitHours, monthlyFicLimit and monthlyDmicLimitHours.");
  }

  private void addRevision12(StudyInput input, boolean optional) {
    List<String> unlimited =
        ids(
            load ->
                needsTable(load)
                    && !(saifiLimit(load.set()) > 0 && saidiLimitHours(load.set()) > 0));
    String cause =
        "Revision 12 takes a customer's limits from the set's, and there are none for "
            + Complaints.named("load", unlimited)
            + ".";
    String remedy = "Give saifiLimit and saidiLimitHours in the table sets or as options.";
    if (unlimited.isEmpty()) {
      compensations.add(Rule.COMPENSATION_REVISION_12);
    } else if (optional) {
      warnings.add(cause + " It is left out. " + remedy);
    } else {
      input.refuse(cause, remedy);
    }
  }

  private boolean needsTable(Load load) {
    Terms terms = new Terms(load, factors);
    return !terms.hasOwnLimits() && !terms.isHighVoltage();
  }

  private List<String> ids(Predicate<Load> test) {
    return loads.stream().filter(test).map(Load::id).toList();
  }
}
