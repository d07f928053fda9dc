package io.gridrisk.engine.distribution.feeder.internal;

import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.Overlap;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of a feeder study of a whole network. */
public final class FeederReport {
  /** The study's name. */
  public static final String STUDY = "feeder";

  private FeederReport() {}

  /** With the sections, blocks, faults and matrices if {@code full}. */
  public static FeederResult of(PreparedNetwork network, boolean full) {
    Effects effects = new Effects(network.impacts());
    Tallies tallies = new Tallies(effects);
    SourceSums.Totals totals = SourceSums.merge(tallies.sums(source -> true));
    Contributions contributions = new Contributions(effects, totals.system().customers());
    Map<String, Object> options = network.settings.inForce(network.model());
    options.put("detail", full ? "full" : "indices");
    return new FeederResult(
        STUDY,
        network.model().id(),
        options,
        Stream.concat(Overlap.warnings(effects).stream(), network.warnings().stream()).toList(),
        totals.system(),
        tallies.leftOut(),
        totals.feeders(),
        totals.sets(),
        tallies.loads(),
        contributions.sources(),
        full ? contributions.sections() : List.of(),
        full ? contributions.blocks() : List.of(),
        full ? Faults.of(effects.table) : List.of(),
        full ? BlockMatrices.of(network) : List.of());
  }
}
