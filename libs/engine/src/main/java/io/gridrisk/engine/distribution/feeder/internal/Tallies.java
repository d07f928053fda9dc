package io.gridrisk.engine.distribution.feeder.internal;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.distribution.feeder.internal.SourceSums.Group;
import io.gridrisk.engine.distribution.feeder.internal.SourceSums.Sum;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums the loads' indices below each source: by feeder, by set and in total. */
final class Tallies {
  private final Radial radial;
  private final boolean hasCosts;
  private final @Nullable LoadIndices[] byRow;
  private final Map<Integer, Tally> bySource = new HashMap<>();

  private static final class Tally {
    Sum all = Sum.ZERO;
    final Map<Integer, Sum> feeders = new LinkedHashMap<>();
    final Map<String, Sum> sets = new LinkedHashMap<>();

    void add(LoadIndices load, int feeder) {
      Sum sum = Sum.of(load);
      all = all.plus(sum);
      feeders.merge(feeder, sum, Sum::plus);
      if (load.set() != null) {
        sets.merge(load.set(), sum, Sum::plus);
      }
    }
  }

  Tallies(Effects effects) {
    PreparedNetwork network = effects.table.network;
    radial = network.blocks.radial;
    hasCosts = !network.demand.damageFunctions.isEmpty();
    byRow = new LoadIndices[radial.model.loads().size()];
    for (int row : radial.loads.members) {
      Load load = radial.model.loads().get(row);
      int vertex = radial.vertexOfLoad(row);
      int block = network.blocks.blockAt[vertex];
      int sector = network.demand.sectorOfLoad[row];
      LoadIndices indices =
          new LoadIndices(
              load.id(),
              radial.feederIds.get(radial.feederAt[vertex]),
              load.set(),
              block,
              load.customers(),
              effects.failuresPerYear[block],
              effects.outageHoursPerYear[block],
              effects.momentaryPerYear[block],
              effects.outageHoursPerYear[block] * Demand.averageKw(load) / 1_000,
              sector == Wiring.NONE
                  ? null
                  : effects.costPerKwYear[sector][block] * network.demand.damageKw(load));
      byRow[row] = indices;
      bySource
          .computeIfAbsent(radial.sourceAt[vertex], source -> new Tally())
          .add(indices, radial.feederAt[vertex]);
    }
  }

  /** Of the sources whose rows pass the test. */
  List<SourceSums> sums(IntPredicate sources) {
    return IntStream.range(0, radial.model.sources().size())
        .filter(sources)
        .mapToObj(this::sumsOf)
        .toList();
  }

  private SourceSums sumsOf(int source) {
    Tally tally = bySource.getOrDefault(source, new Tally());
    return new SourceSums(
        radial.model.sources().get(source).id(),
        hasCosts,
        tally.all,
        tally.feeders.entrySet().stream()
            .map(
                e ->
                    new Group(
                        radial.feederIds.get(e.getKey()),
                        radial.namedFeeders.get(e.getKey()),
                        e.getValue()))
            .toList(),
        tally.sets.entrySet().stream()
            .map(e -> new Group(e.getKey(), true, e.getValue()))
            .toList());
  }

  List<LoadIndices> loads() {
    List<LoadIndices> loads = new ArrayList<>(byRow.length);
    for (LoadIndices load : byRow) {
      if (load != null) {
        loads.add(load);
      }
    }
    return Collections.unmodifiableList(loads);
  }

  FeederResult.LeftOut leftOut() {
    List<Load> loads =
        IntStream.range(0, byRow.length)
            .filter(row -> byRow[row] == null)
            .mapToObj(radial.model.loads()::get)
            .toList();
    return new FeederResult.LeftOut(
        loads.stream().mapToLong(Load::customers).sum(), loads.stream().map(Load::id).toList());
  }
}
