package io.gridrisk.optimization.placement;

import io.gridrisk.engine.internal.ModelChanges;
import io.gridrisk.optimization.placement.PlacementResult.Device;
import io.gridrisk.optimization.placement.PlacementResult.Gain;
import io.gridrisk.optimization.placement.PlacementResult.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the state of a search as a result. It evaluates nothing. */
final class FrontReport {
  private final PlacementSetup setup;
  private final SearchOptions options;
  private final SearchState state;
  private final Trial today;

  FrontReport(PlacementSetup setup, SearchOptions options, SearchState state) {
    this.setup = setup;
    this.options = options;
    this.state = state;
    Evaluation costs = state.single(0, setup.present()[0]);
    today = new Trial(Trial.genes(setup.present()), costs, options.excess(costs));
  }

  PlacementResult result(boolean complete) {
    Map<String, Object> inForce = new LinkedHashMap<>(options.inForce());
    inForce.putAll(setup.inForce());
    Trial least = state.front.leastTotal();
    return new PlacementResult(
        PlacementStudy.NAME,
        setup.network.model().id(),
        inForce,
        warnings(complete),
        complete,
        setup.sites.size(),
        state.evaluations,
        plan(today, false),
        state.reported(options).stream().map(trial -> plan(trial, trial.equals(least))).toList());
  }

  private List<String> warnings(boolean complete) {
    List<String> warnings = new ArrayList<>();
    if (!complete) {
      warnings.add("The search has not ended: this is the best front so far.");
    }
    int found = state.feasible().size();
    if (found == 0) {
      Evaluation nearest = state.front.leastTotal().costs();
      warnings.add(
          String.format(
              Locale.ROOT,
              "No plan found meets saidiTargetHours%s. The nearest has %.4f h in its worst year, for an investment of %.0f. No change is proposed. Relax the target, or allow more sites or money.",
              Double.isInfinite(options.budget()) ? "" : " within the budget",
              nearest.worstSaidiHours(),
              nearest.investment()));
    } else if (found > options.maxPlans()) {
      warnings.add(
          "The front has "
              + found
              + " plans, of which "
              + options.maxPlans()
              + " spread along it are shown. Raise maxPlans for more.");
    }
    double cheapest = cheapestPurchase();
    if (Double.isFinite(cheapest) && cheapest > options.budget() * (1 + 1e-12)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The budget buys no device that gains anything alone: the cheapest costs %.0f installed. Raise the budget, or check the prices.",
              cheapest));
    }
    if (today.costs().interruptionCost() == 0 && today.costs().saidiHours() > 0) {
      warnings.add(
          "Interruptions cost nothing here, so no device saves any of that cost. Give the loads an averageKw, and a price for it.");
    }
    warnings.addAll(setup.warnings());
    return warnings;
  }

  /** Of the devices that alone lower SAIDI or save anything. Infinite if there is none. */
  private double cheapestPurchase() {
    return state.singles.stream()
        .filter(
            single ->
                Greedy.saved(today.costs(), single) > 1e-3
                    || single.saidiHours() < today.costs().saidiHours() - 1e-9)
        .mapToDouble(Evaluation::investment)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Plan plan(Trial trial, boolean leastTotalCost) {
    Evaluation costs = trial.costs();
    double added = costs.equipmentCost() - today.costs().equipmentCost();
    return new Plan(
        costs.equipmentCost(),
        costs.interruptionCost(),
        costs.penaltyCost(),
        costs.totalCost(),
        costs.saifi(),
        costs.saidiHours(),
        costs.ensMwh(),
        trial.objective(0) > today.objective(0) ? Greedy.saved(today.costs(), costs) / added : null,
        leastTotalCost,
        devices(trial),
        ModelChanges.between(setup.network.model(), setup.model(trial.plan())));
  }

  private List<Device> devices(Trial trial) {
    List<Greedy.Stage> stages = state.stages.get(trial.genes());
    if (stages == null) {
      Comparator<Integer> byOwnGain =
          Comparator.comparingDouble(
              site ->
                  -Greedy.Aim.SAVING.worth(today.costs(), state.single(site, trial.gene(site))));
      return IntStream.range(0, setup.sites.size())
          .filter(site -> trial.gene(site) != today.gene(site))
          .boxed()
          .sorted(byOwnGain)
          .map(site -> device(site, trial.gene(site), null))
          .toList();
    }
    List<Device> devices = new ArrayList<>();
    Evaluation before = today.costs();
    for (Greedy.Stage stage : stages) {
      devices.add(device(stage.site(), trial.gene(stage.site()), gain(before, stage.after())));
      before = stage.after();
    }
    return devices;
  }

  private Device device(int number, int gene, @Nullable Gain stageGain) {
    Site site = setup.sites.get(number);
    String type =
        switch (Equipment.of(gene)) {
          case NONE -> "none";
          case FAULT_INDICATOR -> "faultIndicator";
          case MANUAL_SWITCH -> "manualSwitch";
          case AUTOMATIC_SWITCH -> "automaticSwitch";
        };
    return new Device(
        site.section() + "@" + site.node(),
        site.section(),
        site.node(),
        type,
        gain(today.costs(), state.single(number, gene)),
        stageGain);
  }

  private static Gain gain(Evaluation before, Evaluation after) {
    return new Gain(
        after.equipmentCost() - before.equipmentCost(),
        before.interruptionCost() - after.interruptionCost(),
        before.penaltyCost() - after.penaltyCost(),
        before.saifi() - after.saifi(),
        before.saidiHours() - after.saidiHours());
  }
}
