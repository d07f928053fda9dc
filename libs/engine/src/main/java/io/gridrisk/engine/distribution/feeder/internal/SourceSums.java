package io.gridrisk.engine.distribution.feeder.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The sums over one source's loads. Every index of a group of customers is made from these, in the
 * order of the sources' ids, so it does not matter which sources were studied together.
 */
record SourceSums(String source, boolean hasCosts, Sum all, List<Group> feeders, List<Group> sets) {

  /** {@code shared} says whether groups of this id below other sources are the same group. */
  record Group(String id, boolean shared, Sum sum) {}

  record Sum(
      long customers,
      double interruptions,
      double hours,
      double momentary,
      double ensMwh,
      double cost) {
    static final Sum ZERO = new Sum(0, 0, 0, 0, 0, 0);

    static Sum of(LoadIndices load) {
      return new Sum(
          load.customers(),
          load.customers() * load.failuresPerYear(),
          load.customers() * load.outageHoursPerYear(),
          load.customers() * load.momentaryPerYear(),
          load.ensMwh(),
          Objects.requireNonNullElse(load.interruptionCost(), 0.0));
    }

    Sum plus(Sum other) {
      return new Sum(
          customers + other.customers,
          interruptions + other.interruptions,
          hours + other.hours,
          momentary + other.momentary,
          ensMwh + other.ensMwh,
          cost + other.cost);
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

  /** The indices of a whole network. */
  record Totals(Indices system, List<Indices> feeders, List<Indices> sets) {}

  static Totals merge(List<SourceSums> sources) {
    List<SourceSums> inOrder =
        sources.stream()
            .sorted(Comparator.comparing(SourceSums::source, NaturalOrder.IDS))
            .toList();
    boolean hasCosts = inOrder.get(0).hasCosts();
    Sum system = Sum.ZERO;
    for (SourceSums source : inOrder) {
      system = system.plus(source.all());
    }
    return new Totals(
        system.indices("system", hasCosts),
        merge(inOrder, SourceSums::feeders, hasCosts),
        merge(inOrder, SourceSums::sets, hasCosts));
  }

  private static List<Indices> merge(
      List<SourceSums> sources, Function<SourceSums, List<Group>> groupsOf, boolean hasCosts) {
    Map<Object, Group> merged = new LinkedHashMap<>();
    for (SourceSums source : sources) {
      for (Group group : groupsOf.apply(source)) {
        merged.merge(
            group.shared() ? group.id() : merged.size(),
            group,
            (one, other) -> new Group(one.id(), true, one.sum().plus(other.sum())));
      }
    }
    return merged.values().stream()
        .map(group -> group.sum().indices(group.id(), hasCosts))
        .sorted(Comparator.comparing(Indices::id, NaturalOrder.IDS))
        .toList();
  }
}
