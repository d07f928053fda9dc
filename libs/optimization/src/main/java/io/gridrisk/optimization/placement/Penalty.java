package io.gridrisk.optimization.placement;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.analytic.Exposure;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import io.gridrisk.engine.distribution.risk.internal.simulation.Partial;
import io.gridrisk.engine.distribution.risk.internal.simulation.Shard;
import io.gridrisk.engine.distribution.risk.internal.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one rule of the risk study that a plan is charged by, summed over the customer sets. */
final class Penalty {
  private static final List<Rule> PREFERRED =
      List.of(Rule.REWARD_PENALTY, Rule.SAIDI_PENALTY, Rule.SAIFI_PENALTY);

  /** Null if nothing is charged. */
  final @Nullable Rule rule;

  final List<String> warnings = new ArrayList<>();

  private final PlacementOptions options;
  private final List<Charge> charges = new ArrayList<>();

  private record Charge(int population, PenaltyCurve curve) {}

  Penalty(PreparedNetwork network, PlacementOptions options) {
    this.options = options;
    List<Population> populations = Population.all(network, options.money());
    for (int p = 0; p < populations.size(); p++) {
      for (PenaltyCurve curve : RiskSetup.curves(populations, p, options.money())) {
        charges.add(new Charge(p, curve));
      }
    }
    rule =
        choose(
            Stream.concat(
                    PREFERRED.stream()
                        .filter(r -> charges.stream().anyMatch(c -> c.curve().rule() == r)),
                    options.money().compensations().stream())
                .toList());
    charges.removeIf(charge -> charge.curve().rule() != rule);
    if (!options.penalty().equals("none")) {
      warnings.addAll(options.money().warnings());
    }
    if (rule != null && List.of("pearson", "lognormal").contains(options.risk().method())) {
      warnings.add(
          "Penalties come from a fitted curve. Check the chosen plan with the risk study's exact method.");
    }
  }

  private @Nullable Rule choose(List<Rule> inForce) {
    if (options.penalty().equals("none")) {
      return null;
    }
    if (!options.penalty().equals("auto")) {
      return inForce.stream()
          .filter(candidate -> candidate.key.equals(options.penalty()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "Option penalty is " + options.penalty() + ", but that rule is not in force.",
                      "Give its limit, and its amount: rewardPenaltyBase, annualRevenue, or monthlyCharge with method=simulation."));
    }
    if (inForce.isEmpty()) {
      warnings.add(
          "No penalty is charged. For one, give saidiLimitHours with rewardPenaltyBase or annualRevenue.");
      return null;
    }
    if (inForce.size() > 1) {
      warnings.add(
          "Of the rules in force, only "
              + inForce.get(0).key
              + " is charged. The option penalty chooses another.");
    }
    return inForce.get(0);
  }

  boolean isSimulated() {
    return rule != null && options.risk().simulates();
  }

  /** Compensation can depend on a customer's energy; the rules on the indices cannot. */
  boolean followsDemand() {
    return rule != null && !PREFERRED.contains(rule) && options.loadGrowth() != 0;
  }

  /** What these faults add to each charged index. None under simulation. */
  List<Exposure> exposures(ImpactTable table, List<Population> populations) {
    if (charges.isEmpty() || isSimulated()) {
      return List.of();
    }
    FailureEvents events = new FailureEvents(table);
    List<Exposure> exposures = new ArrayList<>(charges.size());
    for (Charge charge : charges) {
      exposures.add(
          new Exposure(
              events, populations.get(charge.population()), charge.curve(), options.risk()));
    }
    return exposures;
  }

  /** The mean of a year, from the {@link #exposures} of each part of the network. */
  double calculated(List<List<Exposure>> parts) {
    double sum = 0;
    for (int c = 0; c < charges.size(); c++) {
      List<Exposure> exposures = new ArrayList<>(parts.size());
      for (List<Exposure> part : parts) {
        exposures.add(part.get(c));
      }
      sum += Exposure.meanAmount(exposures, charges.get(c).curve(), options.risk());
    }
    return sum;
  }

  /** The mean of a year by the risk study's own simulation, on this thread. */
  double simulated(PreparedNetwork network) {
    Simulation simulation = new Simulation(new RiskSetup(network, options.risk(), options.money()));
    List<Partial> done = new ArrayList<>();
    for (List<Shard> round = simulation.plan(done);
        !round.isEmpty();
        round = simulation.plan(done)) {
      round.forEach(shard -> done.add(simulation.run(shard)));
    }
    return simulation.merge(done).payments().stream()
        .filter(payment -> rule != null && payment.rule().equals(rule.key) && payment.set() == null)
        .mapToDouble(Payment::mean)
        .findFirst()
        .orElseThrow();
  }
}
