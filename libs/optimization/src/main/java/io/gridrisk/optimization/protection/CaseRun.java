package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.internal.audit.Costs;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.engine.distribution.protection.internal.audit.Indices;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Unsolved;
import io.gridrisk.optimization.protection.internal.solver.NoLayoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out one case: plans it unless it is an audit, and then has the evaluator judge it. */
final class CaseRun {
  /** Between the programme's objective and the evaluator's, in hours. */
  private static final double AGREEMENT_HOURS = 1e-6;

  private final ProtectionSetup setup;
  private final int level;
  private final @Nullable Double budget;
  private final Conditions conditions;
  private final Auditor auditor;
  private final Evaluation today;
  private final List<String> warnings;

  CaseRun(ProtectionSetup setup, ProtectionShard shard) {
    this.setup = setup;
    level = shard.level();
    double limit = setup.options.budgets().get(shard.budget());
    budget = Double.isFinite(limit) ? limit : null;
    conditions = setup.conditions(level);
    auditor = new Auditor(setup, conditions);
    today = auditor.evaluate(setup.today());
    warnings = new ArrayList<>(conditions.warnings());
  }

  /** As in "At generation all and budget 60000". */
  static String label(String level, @Nullable Double budget) {
    return "At generation "
        + level
        + (budget == null ? "" : String.format(Locale.ROOT, " and budget %,.0f", budget));
  }

  ProtectionPartial run() {
    if (setup.options.mode() == ProtectionOptions.Mode.AUDIT) {
      Evaluation before =
          level == 0
              ? today
              : new Auditor(setup, setup.conditions(level - 1)).evaluate(setup.today());
      return new ProtectionPartial(
          facts(), judged(setup.today(), today, before, 0, 0), null, warnings);
    }
    try {
      Planner.Plan plan =
          new Planner(setup, conditions)
              .plan(Objects.requireNonNullElse(budget, Double.POSITIVE_INFINITY));
      Evaluation found = auditor.evaluate(plan.devices());
      warnOf(plan, found);
      return new ProtectionPartial(
          facts(),
          judged(plan.devices(), found, found, plan.layout().gap(), plan.saving().gap()),
          null,
          warnings);
    } catch (NoLayoutException none) {
      Unsolved unsolved =
          new Unsolved(level, budget, String.valueOf(none.getMessage()), remedy(none));
      return new ProtectionPartial(facts(), null, unsolved, warnings);
    }
  }

  /** The programmes do not know that a rating was the model's, and could be another. */
  private String remedy(NoLayoutException none) {
    boolean keepsRatings =
        !setup.options.resizes()
            && setup.feeders.existing().values().stream()
                .anyMatch(
                    device ->
                        device.ratingA() != null
                            || device.phasePickupA() != null
                            || device.groundPickupA() != null);
    return keepsRatings
        ? none.remedy() + " The model's links and pickups were kept: ratings=size may also help."
        : none.remedy();
  }

  private void warnOf(Planner.Plan plan, Evaluation found) {
    String label = label(setup.levels.get(level).name(), budget);
    if (plan.layout().timedOut() || plan.saving().timedOut()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s the time ran out, with proven gaps of %.2f%% for the layout and %.2f%% for the fast settings. Another run may differ. Raise timeLimitSeconds, or give fewer sites.",
              label,
              100 * plan.layout().gap(),
              100 * plan.saving().gap()));
    }
    double hours = found.indices().permanentSaidiHours();
    if (Math.abs(hours - plan.layout().saidiHours()) > AGREEMENT_HOURS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s the optimiser counted %.6f h from permanent faults. The evaluator finds %.6f h, which is what is reported.",
              label,
              plan.layout().saidiHours(),
              hours));
    }
  }

  private Case judged(
      SortedMap<Integer, Device> devices,
      Evaluation found,
      Evaluation before,
      double gap,
      double savingGap) {
    OutrunDevices outrun = new OutrunDevices(setup, conditions, devices);
    Complaints.note(
        warnings,
        "Fuse",
        outrun.fuses(),
        "in the least ground fault, a slow curve above may trip first, which the indices do not count. Check the chart, or give a smaller link.");
    Complaints.note(
        warnings,
        "Device",
        outrun.relays(),
        "a fast unit is blocked here, and one above may trip first and blink more customers than MAIFI counts. Check the chart.");
    SettingsTable table = new SettingsTable(setup.feeders, devices);
    double cost = auditor.cost(devices);
    List<Margin> margins = new ArrayList<>(found.margins());
    if (budget != null) {
      margins.add(Costs.check(cost, budget));
    }
    List<Place> places = setup.feeders.places;
    Set<String> tied =
        devices.keySet().stream()
            .filter(at -> auditor.isTied(at, devices))
            .map(at -> places.get(at).id())
            .collect(Collectors.toSet());
    return new Case(
        level,
        budget,
        indices(found),
        cost,
        gap,
        savingGap,
        found.goal(setup.options.saifiWeight(), setup.options.maifiWeight()),
        table.settings(),
        found.transferred().stream().filter(tied::contains).toList(),
        found.transferred().stream().filter(id -> !tied.contains(id)).toList(),
        margins.stream().filter(margin -> !margin.met()).toList(),
        found.newViolations(before),
        found.lostSavings(before),
        margins,
        found.saved(),
        found.curves(),
        setup.options.mode() == ProtectionOptions.Mode.AUDIT ? List.of() : table.changes());
  }

  private ProtectionResult.Level facts() {
    Generation generation = setup.levels.get(level);
    double demandKva = setup.feeders.demandKva;
    return new ProtectionResult.Level(
        generation.name(),
        generation.generators().stream().map(Generator::id).toList(),
        generation.ratedKva(),
        demandKva > 0 ? generation.ratedKva() / demandKva : 0,
        setup.feeders.places.stream().filter(conditions::isTransferable).map(Place::id).toList(),
        indices(today),
        null,
        null);
  }

  private static ProtectionResult.Indices indices(Evaluation evaluation) {
    Indices found = evaluation.indices();
    return new ProtectionResult.Indices(
        found.saidiHours(),
        found.saifi(),
        found.maifi(),
        found.permanentSaidiHours(),
        found.mostSaidiHours(),
        found.leastSaifi(),
        found.mostSaifi(),
        found.leastMaifi(),
        found.mostMaifi());
  }
}
