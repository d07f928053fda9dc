package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gathers what each rule charges each population. */
final class Bills {
  private final RiskSetup setup;
  private final Map<Rule, List<Payment>> charged = new EnumMap<>(Rule.class);

  /** Each event's part, over all populations. */
  private final Map<Rule, double[]> caused = new EnumMap<>(Rule.class);

  Bills(RiskSetup setup) {
    this.setup = setup;
  }

  void charge(int p, PenaltyCurve curve, Variate index) {
    Population population = setup.populations.get(p);
    double[] parts =
        Charges.byEvent(curve, index, setup.events, population, Laws.of(setup.options));
    double[] sums = caused.computeIfAbsent(curve.rule(), rule -> new double[parts.length]);
    Arrays.setAll(sums, event -> sums[event] + parts[event]);
    charged
        .computeIfAbsent(curve.rule(), rule -> new ArrayList<>())
        .add(
            new Payment(
                curve.rule().key,
                p == 0 ? null : population.id,
                Charges.mean(curve, index),
                null,
                index.above(curve.threshold()),
                curve.amount(index.quantile(1 - Spreads.WORST_SHARE)),
                Charges.worst5PercentMean(curve, index),
                curve.corners(),
                setup.causes(parts)));
  }

  /** For each rule the model's sum, then its sets. */
  List<Payment> payments() {
    List<Payment> payments = new ArrayList<>();
    caused.forEach(
        (rule, parts) -> {
          List<Payment> bySet = charged.getOrDefault(rule, List.of());
          if (setup.populations.size() > 1) {
            payments.add(sum(bySet, parts));
          }
          payments.addAll(bySet);
        });
    return List.copyOf(payments);
  }

  /** Sets may share faults, so their own distributions give the mean of their sum but no tail. */
  private Payment sum(List<Payment> bySet, double[] parts) {
    Payment first = bySet.get(0);
    boolean alone = bySet.size() == 1;
    boolean isSystem =
        setup.populations.size() == 2
            && setup.populations.get(1).customers == setup.populations.get(0).customers;
    return new Payment(
        first.rule(),
        null,
        bySet.stream().mapToDouble(Payment::mean).sum(),
        null,
        alone ? first.probability() : null,
        alone ? first.percentile95() : null,
        alone ? first.worst5PercentMean() : null,
        isSystem ? first.curve() : List.of(),
        setup.causes(parts));
  }
}
