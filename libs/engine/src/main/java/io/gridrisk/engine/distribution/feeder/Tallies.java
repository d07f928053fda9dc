package io.gridrisk.engine.distribution.feeder;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums the loads' indices by feeder, by set and in total. */
final class Tallies {
  private final Radial radial;
  private final boolean hasCosts;
  private final @Nullable LoadIndices[] byRow;
  private final Tally system = new Tally();
  private final Map<Integer, Tally> feeders = new TreeMap<>();
  private final Map<String, Tally> sets = new HashMap<>();

  private static final class Tally {
    long customers;
    double interruptions;
    double hours;
    double momentary;
    double ensMwh;
    double cost;

    void add(LoadIndices load) {
      customers += load.customers();
      interruptions += load.customers() * load.failuresPerYear();
      hours += load.customers() * load.outageHoursPerYear();
      momentary += load.customers() * load.momentaryPerYear();
      ensMwh += load.ensMwh();
      cost += Objects.requireNonNullElse(load.interruptionCost(), 0.0);
    }

    Indices indices(String id, boolean hasCosts) {
      double each = customers == 0 ? 0 : 1.0 / (double) customers;
      return new Indices(
          id,
          customers,
          interruptions * each,
          hours * each,
          interruptions > 0 ? hours / interruptions : 0,
          Math.max(0, 1 - hours * each / HOURS_PER_YEAR),
          momentary * each,
          ensMwh,
          1_000 * ensMwh * each,
          hasCosts ? cost : null);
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
      system.add(indices);
      feeders.computeIfAbsent(radial.feederAt[vertex], feeder -> new Tally()).add(indices);
      if (load.set() != null) {
        sets.computeIfAbsent(load.set(), set -> new Tally()).add(indices);
      }
    }
  }

  Indices system() {
    return system.indices("system", hasCosts);
  }

  List<Indices> feeders() {
    return inOrder(
        feeders.entrySet().stream()
            .map(e -> e.getValue().indices(radial.feederIds.get(e.getKey()), hasCosts)));
  }

  List<Indices> sets() {
    return inOrder(sets.entrySet().stream().map(e -> e.getValue().indices(e.getKey(), hasCosts)));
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

  private static List<Indices> inOrder(Stream<Indices> groups) {
    return groups.sorted(Comparator.comparing(Indices::id, NaturalOrder.IDS)).toList();
  }
}
