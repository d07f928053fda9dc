package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.RiskResult.BlockRisk;
import io.gridrisk.engine.distribution.risk.RiskResult.Share;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * FIC, DIC and DMIC of every block that has loads, and the shares of customers that follow. FIC and
 * DMIC are exact under every method: the one is a Poisson count, and the other is no sum.
 */
final class LoadRisks {
  private static final List<Double> COUNTS =
      RiskOptions.CEMI_COUNTS.stream().map(Integer::doubleValue).toList();

  final List<BlockRisk> blocks = new ArrayList<>();
  final Shares cemi = new Shares(COUNTS);
  final Shares celidSingle = new Shares(RiskOptions.CELID_HOURS);
  final Shares celidTotal = new Shares(RiskOptions.CELID_HOURS);

  private record Span(int number, int event) {}

  /** The expected share of the customers that reach each threshold. */
  static final class Shares {
    private final List<Double> thresholds;
    private final double[] sums;

    Shares(List<Double> thresholds) {
      this.thresholds = thresholds;
      sums = new double[thresholds.size()];
    }

    void add(double shareOfCustomers, Variate index) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += shareOfCustomers * index.atLeast(thresholds.get(i));
      }
    }

    List<Share> list() {
      return IntStream.range(0, sums.length)
          .mapToObj(i -> new Share(thresholds.get(i), sums[i]))
          .toList();
    }
  }

  LoadRisks(RiskSetup setup, Method method, CompoundPoisson exact) {
    FailureEvents events = setup.events;
    List<Span> spans = new ArrayList<>();
    for (int event = 0; event < events.count; event++) {
      for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
        spans.add(new Span(span, event));
      }
    }
    spans.sort(Comparator.comparingInt(span -> events.from[span.number()]));
    List<Span> covering = new ArrayList<>();
    int next = 0;
    for (int block : setup.loadedBlocks) {
      while (next < spans.size() && events.from[spans.get(next).number()] <= block) {
        covering.add(spans.get(next++));
      }
      covering.removeIf(span -> events.to[span.number()] <= block);
      Jumps hours = new Jumps(Laws.of(setup.options));
      for (Span span : covering) {
        int s = span.number();
        hours.add(
            events.perYear[span.event()],
            new Jump(events.locationHours[s], events.switchingHours[s], events.repairHours[s]));
      }
      double perYear = covering.stream().mapToDouble(span -> events.perYear[span.event()]).sum();
      Jumps count = new Jumps(Laws.FIXED).add(perYear, new Jump(0, 0, 1));
      Variate fic = exact.sum(count);
      Variate dic = method.sum(hours, exact);
      Variate dmic = exact.largest(hours);

      PreparedNetwork network = setup.network;
      RiskOptions.Limits limits = setup.options.limits();
      blocks.add(
          new BlockRisk(
              network.blocks.id(block),
              network.demand.customers(block, block + 1),
              Spreads.ofCount(fic, count, limits.fic()),
              Spreads.of(dic, hours, limits.dicHours()),
              Spreads.of(dmic, hours, limits.dmicHours())));
      double share = setup.populations.get(0).share(block, block + 1);
      cemi.add(share, fic);
      celidTotal.add(share, dic);
      celidSingle.add(share, dmic);
    }
  }
}
