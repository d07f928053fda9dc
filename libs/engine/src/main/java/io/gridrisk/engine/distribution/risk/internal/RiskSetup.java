package io.gridrisk.engine.distribution.risk.internal;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.Overlap;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.RiskResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every method starts from, and how its findings become a result. Safe to share. */
public final class RiskSetup {
  public static final String STUDY = "risk";

  public final PreparedNetwork network;
  public final RiskOptions options;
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
      List<RiskResult.Share> celidTotal) {}

  /** Answers every fault of the network. */
  public RiskSetup(PreparedNetwork network, RiskOptions options) {
    this.network = network;
    this.options = options;
    events = new FailureEvents(network.impacts());
    populations = Population.all(network, options.limits());
    loadedBlocks =
        Arrays.stream(network.blocks.radial.loads.members)
            .map(network.blocks::ofLoad)
            .sorted()
            .distinct()
            .toArray();
  }

  /** Adds what does not depend on the method. */
  public RiskResult result(Findings found) {
    Map<String, Object> inForce = options.inForce();
    inForce.putAll(network.settings.inForce(network.model()));
    List<String> warnings = new ArrayList<>(found.warnings());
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
        found.blocks());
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
