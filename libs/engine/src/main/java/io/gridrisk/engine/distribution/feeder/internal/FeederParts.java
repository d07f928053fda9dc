package io.gridrisk.engine.distribution.feeder.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.internal.DividedNetwork;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.internal.DividedStudy;
import io.gridrisk.engine.internal.Division;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** The feeder study of a network's parts. */
public final class FeederParts implements DividedStudy<Distribution, FeederParts.Sums> {
  /** Those of the sources that a part answers for. */
  public record Sums(List<SourceSums> sources) {}

  @Override
  public Class<Distribution> pieceClass() {
    return Distribution.class;
  }

  @Override
  public Class<Sums> sumsClass() {
    return Sums.class;
  }

  @Override
  public Division divide(Model model) {
    return new DividedNetwork((Distribution) model);
  }

  @Override
  public Sums run(Division.Part part, Map<String, Model> referenced) {
    PreparedNetwork network = PreparedNetwork.ofPart(FeederStudy.type(), part, referenced);
    Set<String> ownIds = Set.copyOf(part.own());
    IntPredicate own = row -> ownIds.contains(network.model().sources().get(row).id());
    return new Sums(new Tallies(new Effects(network.impactsBelow(own))).sums(own));
  }

  @Override
  public FeederResult merge(String modelId, List<Sums> parts) {
    SourceSums.Totals totals =
        SourceSums.merge(parts.stream().flatMap(part -> part.sources().stream()).toList());
    return new FeederResult(
        FeederReport.STUDY,
        modelId,
        Map.of(),
        List.of(),
        totals.system(),
        new FeederResult.LeftOut(0, List.of()),
        totals.feeders(),
        totals.sets(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }
}
