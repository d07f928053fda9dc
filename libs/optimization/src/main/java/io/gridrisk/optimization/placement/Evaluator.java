package io.gridrisk.optimization.placement;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.Headroom;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.analytic.Exposure;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Prices plans over the horizon. It answers again only the faults of the regions whose sites it has
 * not seen so equipped, and only in the years in which growth changes a transfer. A plan gives the
 * same bits whatever came before it. For one thread.
 */
final class Evaluator {
  /** Roughly, for each of the two caches. A full one is emptied. */
  private static final long MAX_CACHE_BYTES = 24_000_000;

  private static final int ENTRY_BYTES = 200;
  private static final int EXPOSURE_BYTES = 100;

  private final PlacementSetup setup;
  private final List<Region> regions;
  private final Headroom headroom;
  private final double customers;

  /** By level: the years in order of demand. */
  private final double[] demands;

  private final double[] discounts;
  private final int firstYear;

  private final Map<String, Evaluation> plans = new HashMap<>();
  private final Map<Equipped, List<Harm>> harms = new HashMap<>();
  private long harmBytes;

  private record Equipped(int region, String genes) {}

  /** What a region's faults do in a year at the model's demand, at levels before {@code until}. */
  private record Harm(
      int until,
      double interruptions,
      double customerHours,
      double energyKwh,
      double cost,
      List<Exposure> exposures) {}

  Evaluator(PlacementSetup setup) {
    this.setup = setup;
    regions = Region.all(setup.bare, setup.sites);
    customers = (double) Math.max(1, setup.bare.demand.customers(0, setup.bare.blocks.count));
    int years = setup.options.horizonYears();
    firstYear = setup.options.loadGrowth() < 0 ? years - 1 : 0;
    demands = new double[years];
    discounts = new double[years];
    Arrays.setAll(demands, level -> setup.options.demand(Math.abs(level - firstYear)));
    Arrays.setAll(discounts, level -> setup.options.discount(Math.abs(level - firstYear)));
    headroom = new Headroom(setup.bare, demands);
  }

  Evaluation evaluate(byte[] plan) {
    if ((long) plans.size() * (ENTRY_BYTES + plan.length) > MAX_CACHE_BYTES) {
      plans.clear();
    }
    return plans.computeIfAbsent(genes(plan, 0, plan.length), key -> sum(plan));
  }

  private static String genes(byte[] plan, int from, int to) {
    return new String(plan, from, to - from, StandardCharsets.ISO_8859_1);
  }

  private Evaluation sum(byte[] plan) {
    List<List<Harm>> byRegion = new ArrayList<>(regions.size());
    for (int region = 0; region < regions.size(); region++) {
      byRegion.add(remembered(region, plan));
    }
    Harm first = total(at(byRegion, firstYear));
    double interruptionCost = 0;
    double penaltyCost = 0;
    double worstHours = 0;
    for (int level = 0; level < demands.length; ) {
      List<Harm> parts = at(byRegion, level);
      Harm year = total(parts);
      double penalty = penalty(plan, parts, level);
      worstHours = Math.max(worstHours, year.customerHours());
      for (int until = setup.penalty.followsDemand() ? level + 1 : year.until();
          level < until;
          level++) {
        interruptionCost += discounts[level] * demands[level] * year.cost();
        penaltyCost += discounts[level] * penalty;
      }
    }
    return new Evaluation(
        setup.investment(plan),
        setup.equipmentCost(plan),
        interruptionCost,
        penaltyCost,
        first.interruptions() / customers,
        first.customerHours() / customers,
        first.energyKwh() / 1_000,
        worstHours / customers);
  }

  private static List<Harm> at(List<List<Harm>> byRegion, int level) {
    List<Harm> parts = new ArrayList<>(byRegion.size());
    for (List<Harm> spans : byRegion) {
      int span = 0;
      while (spans.get(span).until() <= level) {
        span++;
      }
      parts.add(spans.get(span));
    }
    return parts;
  }

  private Harm total(List<Harm> parts) {
    Harm sum = new Harm(demands.length, 0, 0, 0, 0, List.of());
    for (Harm part : parts) {
      sum =
          new Harm(
              Math.min(sum.until(), part.until()),
              sum.interruptions() + part.interruptions(),
              sum.customerHours() + part.customerHours(),
              sum.energyKwh() + part.energyKwh(),
              sum.cost() + part.cost(),
              List.of());
    }
    return sum;
  }

  private double penalty(byte[] plan, List<Harm> parts, int level) {
    if (!setup.penalty.isSimulated()) {
      return setup.penalty.calculated(parts.stream().map(Harm::exposures).toList());
    }
    Distribution built = setup.model(plan);
    return setup.penalty.simulated(
        setup.network.with(
            built.withLoads(
                built.loads().stream()
                    .map(load -> load.withDemandTimes(demands[level]))
                    .toList())));
  }

  private List<Harm> remembered(int number, byte[] plan) {
    Region region = regions.get(number);
    Equipped key = new Equipped(number, genes(plan, region.fromSite(), region.toSite()));
    List<Harm> spans = harms.get(key);
    if (spans == null) {
      spans = answer(region, plan);
      if (harmBytes > MAX_CACHE_BYTES) {
        harms.clear();
        harmBytes = 0;
      }
      harms.put(key, spans);
      harmBytes += key.genes().length();
      for (Harm harm : spans) {
        harmBytes += ENTRY_BYTES;
        harm.exposures().forEach(exposure -> harmBytes += EXPOSURE_BYTES * (1L + exposure.size()));
      }
    }
    return spans;
  }

  /** Other regions' sites are left empty, so that they cannot change even the rounding. */
  private List<Harm> answer(Region region, byte[] plan) {
    List<Device> devices = new ArrayList<>();
    int[] ends = new int[region.toSite() - region.fromSite()];
    for (int site = region.fromSite(); site < region.toSite(); site++) {
      Device device = setup.device(site, Equipment.of(plan[site]));
      if (device != null) {
        ends[devices.size()] = setup.sites.get(site).end();
        devices.add(device);
      }
    }
    PreparedNetwork network = setup.bare.withAdded(devices, ends);
    List<Population> populations =
        setup.penalty.rule == null ? List.of() : Population.all(network, setup.options.money());
    List<Harm> spans = new ArrayList<>();
    for (int level = 0; level < demands.length; level = headroom.nextChange()) {
      headroom.moveTo(level);
      ImpactTable table = region.impacts(network, headroom);
      spans.add(harm(table, headroom.nextChange(), populations));
    }
    return spans;
  }

  private Harm harm(ImpactTable table, int until, List<Population> populations) {
    Effects effects = new Effects(table);
    double energyKwh = perYear(table, effects.energyKwh);
    return new Harm(
        until,
        perYear(table, effects.customersInterrupted),
        perYear(table, effects.customerHours),
        energyKwh,
        perYear(table, effects.cost) + setup.options.costPerKwh() * energyKwh,
        setup.penalty.exposures(table, populations));
  }

  private static double perYear(ImpactTable table, double[] byFault) {
    double sum = 0;
    for (int fault = 0; fault < byFault.length; fault++) {
      sum += table.perYear(fault) * byFault[fault];
    }
    return sum;
  }
}
