package io.gridrisk.engine.distribution.risk.internal.simulation;

import static io.gridrisk.engine.distribution.risk.internal.RiskOptions.CELID_HOURS;
import static io.gridrisk.engine.distribution.risk.internal.RiskOptions.CEMI_COUNTS;

import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.Spread;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Everything that is kept of the simulated years, whether of one shard or of all. */
final class Tally {
  /** Bins no wider than 0.4% of their value. */
  static final int FINE_BITS = 8;

  /** Bins of 3%, for the durations of the loads of a large network. */
  private static final int COARSE_BITS = 5;

  private static final int MOST_FINE_BLOCKS = 100;
  private static final double[] COUNTS = thresholds(CEMI_COUNTS);
  private static final double[] HOURS = thresholds(CELID_HOURS);

  private final Layout layout;
  private final RiskSetup setup;
  private final List<Sample> indices = new ArrayList<>();
  private final List<Sample> blocks = new ArrayList<>();
  private final double[] reached = new double[COUNTS.length + 2 * HOURS.length];
  private final List<Account> accounts = new ArrayList<>();
  private final long[] customersOfBlock;
  private long years;

  Tally(Layout layout) {
    this.layout = layout;
    setup = layout.setup;
    RiskOptions.Limits limits = setup.options.limits();
    for (Population population : setup.populations) {
      indices.add(new Sample(FINE_BITS, population.saifiLimit));
      indices.add(new Sample(FINE_BITS, population.saidiLimitHours));
      indices.add(new Sample(FINE_BITS, indices.size() < Impacts.INDICES ? limits.ensMwh() : null));
    }
    customersOfBlock =
        Arrays.stream(setup.options.perLoad() ? setup.loadedBlocks : new int[0])
            .mapToLong(block -> setup.network.demand.customers(block, block + 1))
            .toArray();
    int bits = customersOfBlock.length > MOST_FINE_BLOCKS ? COARSE_BITS : FINE_BITS;
    for (int block = 0; block < customersOfBlock.length; block++) {
      blocks.add(new Sample(FINE_BITS, limits.fic()));
      blocks.add(new Sample(bits, limits.dicHours()));
      blocks.add(new Sample(bits, limits.dmicHours()));
    }
    layout.curves.forEach((rule, curves) -> accounts.add(new CurveAccount(layout, rule, curves)));
    layout.claims.forEach(claims -> accounts.add(new CompensationAccount(layout, claims)));
  }

  static void addAll(List<Sample> samples, List<Sample.Packed> others) {
    for (int i = 0; i < samples.size(); i++) {
      samples.get(i).add(others.get(i));
    }
  }

  void simulate(FaultYear year, long count) {
    double[] values = new double[indices.size()];
    BlockYear blockYear = new BlockYear(layout);
    for (long i = 0; i < count; i++) {
      year.draw();
      addYear(year, values, blockYear);
    }
    years += count;
  }

  Partial packed() {
    return new Partial(
        years,
        indices.stream().map(Sample::packed).toList(),
        blocks.stream().map(Sample::packed).toList(),
        reached,
        accounts.stream().map(Account::packed).toList());
  }

  void add(Partial partial) {
    years += partial.years();
    addAll(indices, partial.indices());
    addAll(blocks, partial.blocks());
    Arrays.setAll(reached, i -> reached[i] + partial.reached()[i]);
    for (int i = 0; i < accounts.size(); i++) {
      accounts.get(i).add(partial.accounts().get(i));
    }
  }

  RiskSetup.Findings findings(List<String> warnings, RiskResult.Simulation simulation) {
    List<Payment> payments = new ArrayList<>();
    accounts.forEach(account -> payments.addAll(account.payments(years)));
    return new RiskSetup.Findings(
        warnings,
        simulation,
        IntStream.range(0, setup.populations.size()).mapToObj(this::population).toList(),
        IntStream.range(0, customersOfBlock.length).mapToObj(this::block).toList(),
        shares(CEMI_COUNTS, 0),
        shares(CELID_HOURS, COUNTS.length),
        shares(CELID_HOURS, COUNTS.length + HOURS.length),
        List.copyOf(payments));
  }

  private void addYear(FaultYear year, double[] values, BlockYear blockYear) {
    layout.impacts.sum(year, values);
    for (int i = 0; i < values.length; i++) {
      indices.get(i).add(values[i]);
    }
    if (layout.followsBlocks()) {
      blockYear.follow(year);
    }
    for (int block = 0; block < customersOfBlock.length; block++) {
      if (blockYear.fic[block] > 0) {
        addBlock(block, blockYear);
      }
    }
    for (int i = 0; i < accounts.size(); i++) {
      accounts.get(i).addYear(year, values, blockYear);
    }
  }

  private void addBlock(int block, BlockYear year) {
    blocks.get(3 * block).add(year.fic[block]);
    blocks.get(3 * block + 1).add(year.dicHours[block]);
    blocks.get(3 * block + 2).add(year.dmicHours[block]);
    double customers = (double) customersOfBlock[block];
    reach(COUNTS, 0, year.fic[block], customers);
    reach(HOURS, COUNTS.length, year.dmicHours[block], customers);
    reach(HOURS, COUNTS.length + HOURS.length, year.dicHours[block], customers);
  }

  private void reach(double[] thresholds, int at, double value, double customers) {
    for (int i = 0; i < thresholds.length && value >= thresholds[i]; i++) {
      reached[at + i] += customers;
    }
  }

  private RiskResult.SetRisk population(int p) {
    Population population = setup.populations.get(p);
    return new RiskResult.SetRisk(
        population.id,
        population.customers,
        spread(indices.get(3 * p), false),
        spread(indices.get(3 * p + 1), false),
        spread(indices.get(3 * p + 2), false));
  }

  private RiskResult.BlockRisk block(int block) {
    return new RiskResult.BlockRisk(
        setup.network.blocks.id(setup.loadedBlocks[block]),
        customersOfBlock[block],
        spread(blocks.get(3 * block), true),
        spread(blocks.get(3 * block + 1), false),
        spread(blocks.get(3 * block + 2), false));
  }

  private Spread spread(Sample sample, boolean whole) {
    return new Empirical(sample, years).spread(whole);
  }

  private List<RiskResult.Share> shares(List<? extends Number> thresholds, int at) {
    double customerYears =
        (double) years * (double) Math.max(1, setup.populations.get(0).customers);
    return IntStream.range(0, setup.options.perLoad() ? thresholds.size() : 0)
        .mapToObj(
            i ->
                new RiskResult.Share(
                    thresholds.get(i).doubleValue(), reached[at + i] / customerYears))
        .toList();
  }

  private static double[] thresholds(List<? extends Number> values) {
    return values.stream().mapToDouble(value -> value.doubleValue() / Sample.ROUNDING).toArray();
  }
}
