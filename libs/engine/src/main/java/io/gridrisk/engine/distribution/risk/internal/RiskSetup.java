package io.gridrisk.engine.distribution.risk.internal;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.Overlap;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every method starts from, and how its findings become a result. Safe to share. */
public final class RiskSetup {
  public static final String STUDY = "risk";

  /** How many sections a payment names. */
  private static final int CAUSES = 20;

  public final PreparedNetwork network;
  public final RiskOptions options;
  public final Money money;
  public final FailureEvents events;

  /** The system, then the sets. */
  public final List<Population> populations;

  /** The blocks that have a load, in order. */
  public final int[] loadedBlocks;

  /**
   * What a method found.
   *
   * @param populations as {@link RiskSetup#populations}
   * @param blocks as {@link RiskSetup#loadedBlocks}, or none if the loads are not wanted
   */
  public record Findings(
      List<String> warnings,
      RiskResult.@Nullable Simulation simulation,
      List<RiskResult.SetRisk> populations,
      List<RiskResult.BlockRisk> blocks,
      List<RiskResult.Share> cemi,
      List<RiskResult.Share> celidSingle,
      List<RiskResult.Share> celidTotal,
      List<Payment> payments) {}

  /** Answers every fault of the network. */
  public RiskSetup(PreparedNetwork network, RiskOptions options, Money money) {
    this.money = money;
    this.network = network;
    this.options = options;
    events = new FailureEvents(network.impacts());
    populations = Population.all(network, money);
    loadedBlocks =
        Arrays.stream(network.blocks.radial.loads.members)
            .map(network.blocks::ofLoad)
            .sorted()
            .distinct()
            .toArray();
  }

  /** The rules on a population's yearly indices. The system has none if there are sets. */
  public List<PenaltyCurve> curves(int population) {
    return curves(populations, population, money);
  }

  /** The same, among any network's {@link Population#all}. */
  public static List<PenaltyCurve> curves(
      List<Population> populations, int population, Money money) {
    if (population == 0 && populations.size() > 1) {
      return List.of();
    }
    Population charged = populations.get(population);
    return money.curves(
        population == 0 ? null : charged.id,
        (double) charged.customers,
        (double) populations.get(0).customers);
  }

  /** The sections and sources that cause most of an amount, given each event's part of it. */
  public List<Payment.Cause> causes(double[] byEvent) {
    List<Payment.Cause> causes = new ArrayList<>();
    double[] bySection = events.bySection(byEvent);
    for (int row = 0; row < bySection.length; row++) {
      if (bySection[row] > 0) {
        causes.add(new Payment.Cause(network.model().sections().get(row).id(), bySection[row]));
      }
    }
    double[] bySource = events.bySource(byEvent);
    for (int row = 0; row < bySource.length; row++) {
      if (bySource[row] > 0) {
        causes.add(new Payment.Cause(network.model().sources().get(row).id(), bySource[row]));
      }
    }
    causes.sort(Comparator.comparingDouble(Payment.Cause::mean).reversed());
    return causes.stream().limit(CAUSES).toList();
  }

  /** Adds what does not depend on the method. */
  public RiskResult result(Findings found) {
    Map<String, Object> inForce = options.inForce();
    inForce.putAll(money.inForce());
    inForce.putAll(network.settings.inForce(network.model()));
    List<String> warnings = new ArrayList<>(found.warnings());
    warnings.addAll(money.warnings());
    warnings.addAll(Overlap.warnings(new Effects(events.table)));
    warnings.addAll(network.warnings());
    RiskResult.SetRisk system = found.populations().get(0);
    return new RiskResult(
        STUDY,
        network.model().id(),
        inForce,
        List.copyOf(warnings),
        found.simulation(),
        system.customers(),
        system.saifi(),
        system.saidiHours(),
        system.ensMwh(),
        found.cemi(),
        found.celidSingle(),
        found.celidTotal(),
        List.copyOf(found.populations().subList(1, populations.size())),
        options.perLoad() ? loads() : List.of(),
        found.blocks(),
        found.payments());
  }

  private List<RiskResult.LoadRisk> loads() {
    return Arrays.stream(network.blocks.radial.loads.members)
        .sorted()
        .mapToObj(this::load)
        .toList();
  }

  private RiskResult.LoadRisk load(int row) {
    Load load = network.model().loads().get(row);
    int block = Arrays.binarySearch(loadedBlocks, network.blocks.ofLoad(row));
    return new RiskResult.LoadRisk(load.id(), load.set(), load.customers(), block);
  }
}
