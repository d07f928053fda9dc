package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.GroupIndices;
import io.gridrisk.engine.distribution.internal.Overlap;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.works.WorksOptions.Figure;
import io.gridrisk.engine.distribution.works.WorksResult.Indices;
import io.gridrisk.engine.distribution.works.WorksResult.Outcome;
import io.gridrisk.engine.distribution.works.WorksResult.WorseLoad;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The network year by year with some works, each year a full feeder study. */
final class Horizon {
  private static final int WORSE_LOADS = 10;

  /** Smaller differences, relative to the index, are rounding. */
  private static final double ROUNDING = 1e-11;

  final List<Work> works;

  /** By year, from 0. */
  final List<Indices> indices = new ArrayList<>();

  /** By year, then by limit. */
  final List<double[]> limited = new ArrayList<>();

  /** Of the last year, to which ageing has added most. */
  List<String> overlapWarnings = List.of();

  private final Site site;
  private final WorksOptions options;
  private double[] lastOutageHours = new double[0];

  Horizon(Site site, WorksOptions options, Limits limits, List<Work> works) {
    this.site = site;
    this.options = options;
    this.works = works;
    boolean steady = options.get(Figure.AGEING) == 0 && options.get(Figure.LOAD_GROWTH) == 0;
    for (int y = 0; y < options.years(); y++) {
      int year = y + 1;
      if (y > 0 && steady && works.stream().noneMatch(work -> Site.firstYear(work) == year)) {
        indices.add(indices.get(y - 1));
        limited.add(limited.get(y - 1));
        continue;
      }
      PreparedNetwork network =
          site.network.with(
              site.build(works.stream().filter(work -> Site.firstYear(work) <= year).toList(), y));
      Effects effects = new Effects(network.impacts());
      GroupIndices system = GroupIndices.ofSystem(effects);
      indices.add(
          new Indices(
              system.saifi[0],
              system.saidiHours[0],
              system.ensMwh[0],
              effects.costPerKwYear.length == 0 ? null : system.cost[0]));
      limited.add(limits.values(effects));
      overlapWarnings = Overlap.warnings(effects);
      lastOutageHours = new double[network.model().loads().size()];
      for (int row : network.blocks.radial.loads.members) {
        lastOutageHours[row] = effects.outageHoursPerYear[network.blocks.ofLoad(row)];
      }
    }
  }

  /** What the works that this horizon has beyond those of another bring. */
  Outcome over(Horizon before) {
    List<Work> added = works.subList(before.works.size(), works.size());
    double cost = added.stream().mapToDouble(site::cost).sum();
    ToDoubleFunction<Indices> interruptionCost =
        year -> Objects.requireNonNullElse(year.interruptionCost(), 0.0);
    boolean hasCosts = indices.get(0).interruptionCost() != null;
    Indices gain =
        new Indices(
            meanGain(before, Indices::saifi),
            meanGain(before, Indices::saidiHours),
            meanGain(before, Indices::ensMwh),
            hasCosts ? meanGain(before, interruptionCost) : null);
    double ranked =
        switch (options.rankBy) {
          case "saifi" -> gain.saifi();
          case "ensMwh" -> gain.ensMwh();
          case "interruptionCost" -> interruptionCost.applyAsDouble(gain);
          default -> gain.saidiHours();
        };
    double saved =
        IntStream.range(0, indices.size())
            .mapToDouble(y -> gain(before, y, interruptionCost) * discount(y))
            .sum();
    double spent =
        added.stream()
            .mapToDouble(work -> site.cost(work) * discount(Site.firstYear(work) - 1))
            .sum();
    List<WorseLoad> worse = worseOff(before);
    return new Outcome(
        cost,
        gain,
        cost > 0 ? ranked / cost : 0,
        hasCosts && spent > 0 ? saved / spent : null,
        worse.stream().mapToLong(WorseLoad::customers).sum(),
        worse.stream().limit(WORSE_LOADS).toList());
  }

  private double discount(int yearsOn) {
    return StrictMath.pow(1 + options.get(Figure.DISCOUNT_RATE), -yearsOn);
  }

  private double gain(Horizon before, int year, ToDoubleFunction<Indices> index) {
    return fall(
        index.applyAsDouble(before.indices.get(year)), index.applyAsDouble(indices.get(year)));
  }

  private double meanGain(Horizon before, ToDoubleFunction<Indices> index) {
    return IntStream.range(0, indices.size())
        .mapToDouble(year -> gain(before, year, index))
        .average()
        .orElseThrow();
  }

  private static double fall(double from, double to) {
    return Math.abs(from - to) > ROUNDING * from ? from - to : 0;
  }

  private List<WorseLoad> worseOff(Horizon before) {
    List<WorseLoad> worse = new ArrayList<>();
    for (int row : site.radial.loads.members) {
      double rise = -fall(before.lastOutageHours[row], lastOutageHours[row]);
      if (rise > 0) {
        Load load = site.radial.model.loads().get(row);
        worse.add(new WorseLoad(load.id(), load.customers(), rise));
      }
    }
    worse.sort(Comparator.comparingDouble(WorseLoad::moreOutageHoursPerYear).reversed());
    return worse;
  }
}
