package io.gridrisk.engine.distribution.feeder.internal;

import com.carrotsearch.hppc.sorting.IndirectSort;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult.BlockShare;
import io.gridrisk.engine.distribution.feeder.FeederResult.SectionShare;
import io.gridrisk.engine.distribution.feeder.FeederResult.Share;
import io.gridrisk.engine.distribution.feeder.FeederResult.SourceShare;
import io.gridrisk.engine.distribution.internal.Blocks;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Ranks the sources, sections and blocks by what their faults add to the system's indices. */
final class Contributions {
  private final Effects effects;
  private final ImpactTable table;
  private final Blocks blocks;
  private final Radial radial;
  private final double customers;

  private final class Sum {
    private double interruptions;
    private double hours;
    private double momentary;
    private double kwh;
    private double cost;

    void add(int fault, double perYear) {
      interruptions += perYear * effects.customersInterrupted[fault];
      hours += perYear * effects.customerHours[fault];
      momentary += perYear * effects.customersMomentary[fault];
      kwh += perYear * effects.energyKwh[fault];
      cost += perYear * effects.cost[fault];
    }

    void addSection(int section) {
      add(table.permanentFault[section], radial.data.permanentPerYear[section]);
      if (table.temporaryFault[section] != Wiring.NONE) {
        add(table.temporaryFault[section], radial.data.temporaryPerYear[section]);
      }
    }

    Share share() {
      return new Share(
          interruptions / customers,
          hours / customers,
          momentary / customers,
          kwh / 1_000,
          effects.costPerKwYear.length == 0 ? null : cost);
    }
  }

  Contributions(Effects effects, long customers) {
    this.effects = effects;
    table = effects.table;
    blocks = table.network.blocks;
    radial = blocks.radial;
    this.customers = (double) customers;
  }

  List<SourceShare> sources() {
    Map<Integer, List<Integer>> faultsBySource = new LinkedHashMap<>();
    for (int i = 0; i < table.outages.size(); i++) {
      faultsBySource
          .computeIfAbsent(table.outages.get(i).source(), row -> new ArrayList<>())
          .add(table.firstOutage + i);
    }
    List<SourceShare> shares = new ArrayList<>();
    faultsBySource.forEach(
        (row, faults) -> {
          Source source = radial.model.sources().get(row);
          Sum sum = new Sum();
          faults.forEach(fault -> sum.add(fault, table.perYear(fault)));
          double perYear = faults.stream().mapToDouble(table::perYear).sum();
          double hours =
              faults.stream()
                  .mapToDouble(fault -> table.perYear(fault) * table.repairHours(fault))
                  .sum();
          shares.add(
              new SourceShare(
                  source.id(),
                  source.substation(),
                  source.terminal(),
                  perYear,
                  hours / perYear,
                  sum.share()));
        });
    return ranked(shares, SourceShare::share);
  }

  List<SectionShare> sections() {
    List<SectionShare> shares = new ArrayList<>(blocks.sections.members.length);
    for (int section : blocks.sections.members) {
      int vertex = radial.vertexOfSection[section];
      Sum sum = new Sum();
      sum.addSection(section);
      shares.add(
          new SectionShare(
              radial.model.sections().get(section).id(),
              radial.feederIds.get(radial.feederAt[vertex]),
              blocks.blockAt[vertex],
              radial.data.permanentPerYear[section],
              radial.data.temporaryPerYear[section],
              table.permanentFault[section],
              table.temporaryFault[section] == Wiring.NONE ? null : table.temporaryFault[section],
              sum.share()));
    }
    return ranked(shares, SectionShare::share);
  }

  List<BlockShare> blocks() {
    List<BlockShare> shares = new ArrayList<>(blocks.count);
    for (int block = 0; block < blocks.count; block++) {
      Sum sum = new Sum();
      double lengthKm = 0;
      double perYear = 0;
      for (int i = blocks.sections.first[block]; i < blocks.sections.first[block + 1]; i++) {
        int section = blocks.sections.members[i];
        sum.addSection(section);
        lengthKm += radial.data.lengthsKm[section];
        perYear += radial.data.permanentPerYear[section];
      }
      shares.add(
          new BlockShare(
              blocks.id(block),
              block,
              blocks.parent[block] == Wiring.NONE ? null : blocks.parent[block],
              radial.feederIds.get(blocks.feeder[block]),
              table.network.demand.customers(block, block + 1),
              lengthKm,
              perYear,
              sum.share()));
    }
    return ranked(shares, BlockShare::share);
  }

  /** Equal shares stay in the network's order. */
  private static <T> List<T> ranked(List<T> rows, Function<T, Share> shareOf) {
    double[] keys = rows.stream().mapToDouble(row -> shareOf.apply(row).saidiHours()).toArray();
    int[] order =
        IndirectSort.mergesort(0, keys.length, (a, b) -> Double.compare(keys[b], keys[a]));
    return Arrays.stream(order).mapToObj(rows::get).toList();
  }
}
