package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one rule has cost each population over the years, and which events caused it. */
abstract class Account {
  final Layout layout;

  /** By population: this year's amount. The system's is the sum over the model. */
  final double[] amounts;

  /** By entry of the impacts: its part of all that was paid. */
  final double[] caused;

  private final Rule rule;
  private final List<Sample> samples = new ArrayList<>();

  /** An account on its way between processes. */
  @SuppressWarnings("ArrayRecordComponent")
  record Packed(List<Sample.Packed> samples, double[] caused) {}

  Account(Layout layout, Rule rule) {
    this.layout = layout;
    this.rule = rule;
    amounts = new double[layout.setup.populations.size()];
    caused = new double[layout.impacts.population.length];
    for (int p = 0; p < amounts.length; p++) {
      samples.add(new Sample(Tally.FINE_BITS, 0.0));
    }
  }

  /** Calls {@link #pay} and {@link #blame} for one year. */
  abstract void charge(FaultYear year, double[] indices, BlockYear blocks);

  /** Whether the rule applies to a set. */
  abstract boolean charges(int population);

  /** The corners of the amount against a population's index, if it has them. */
  abstract List<Payment.Point> curve(int population);

  final void addYear(FaultYear year, double[] indices, BlockYear blocks) {
    Arrays.fill(amounts, 0);
    charge(year, indices, blocks);
    for (int p = 0; p < amounts.length; p++) {
      samples.get(p).add(amounts[p]);
    }
  }

  final void pay(int population, double amount) {
    amounts[population] += amount;
    amounts[0] += population == 0 ? 0 : amount;
  }

  final void blame(int event, int population, double amount) {
    caused[layout.impacts.first[event]] += amount;
    if (population > 0) {
      caused[layout.impacts.entry(event, population)] += amount;
    }
  }

  final Packed packed() {
    return new Packed(samples.stream().map(Sample::packed).toList(), caused);
  }

  final void add(Packed other) {
    Tally.addAll(samples, other.samples);
    Arrays.setAll(caused, entry -> caused[entry] + other.caused[entry]);
  }

  /** The model's sum, then each set that the rule applies to. */
  final List<Payment> payments(long years) {
    List<Payment> payments = new ArrayList<>();
    for (int p = 0; p < amounts.length; p++) {
      if (p == 0 || charges(p)) {
        Empirical paid = new Empirical(samples.get(p), years);
        payments.add(
            new Payment(
                rule.key,
                p == 0 ? null : layout.setup.populations.get(p).id,
                paid.mean(),
                paid.standardError(),
                paid.probabilityOverLimit(),
                paid.quantile(0.95),
                paid.worst5PercentMean(),
                curve(p),
                layout.setup.causes(meanByEvent(p, years))));
      }
    }
    return payments;
  }

  private double[] meanByEvent(int population, long years) {
    double[] means = new double[layout.setup.events.count];
    for (int event = 0; event < means.length; event++) {
      int entry = layout.impacts.entry(event, population);
      means[event] = entry < 0 ? 0 : caused[entry] / (double) years;
    }
    return means;
  }
}
