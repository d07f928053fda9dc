package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Payment.Point;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Integrates a penalty curve over the distribution of its index. */
final class Charges {
  private static final int POINTS = 512;

  private Charges() {}

  static double mean(PenaltyCurve curve, Variate index) {
    return meanFrom(curve, index, 0);
  }

  /** The curve never falls, so the dearest years are those of the highest index. */
  static double worst5PercentMean(PenaltyCurve curve, Variate index) {
    double start = index.quantile(1 - Spreads.WORST_SHARE);
    double floor = curve.amount(start);
    return floor + (meanFrom(curve, index, start) - floor) / Spreads.WORST_SHARE;
  }

  /** The mean amount if an index under {@code least} counted as that. */
  private static double meanFrom(PenaltyCurve curve, Variate index, double least) {
    double mean = curve.amount(least);
    double slope = 0;
    for (Point corner : curve.corners()) {
      mean += (corner.slope() - slope) * index.excess(Math.max(least, corner.index()));
      slope = corner.slope();
    }
    return mean;
  }

  /**
   * Each event's part of the mean of what is paid, rewards aside, when a year's payment f(X) is
   * shared by what each failure added to X. By Mecke's formula an event of rate λ and jump Y has λ
   * E[Y f(X + Y) / (X + Y)].
   */
  static double[] byEvent(
      PenaltyCurve curve, Variate index, FailureEvents events, Population population, Laws laws) {
    double[] parts = new double[events.count];
    double paid = meanFrom(curve, index, curve.threshold()) - curve.amount(curve.threshold());
    if (paid <= 0) {
      return parts;
    }
    double step =
        Math.max(index.quantile(1 - 10 * CompoundPoisson.MAX_BEYOND), 2 * curve.threshold())
            / POINTS;
    step = Math.max(step, index.mean() / POINTS);
    double[] price = pricePerUnit(curve, index, step);
    Index kind = Index.of(curve);
    Map<Jump, Double> costs = new HashMap<>();
    Rounding rounding = new Rounding();
    for (int event = 0; event < events.count; event++) {
      Jump jump = kind.jump(events, event, population);
      if (jump.mean() > 0 && !costs.containsKey(jump)) {
        double[] chances =
            rounding.chances(curve.isOfSaifi() ? Laws.FIXED : laws, jump, step, POINTS);
        double cost = 0;
        double meanLeft = jump.mean();
        for (int j = 0; j < chances.length; j++) {
          cost += chances[j] * j * step * price[j];
          meanLeft -= chances[j] * j * step;
        }
        costs.put(jump, cost + Math.max(0, meanLeft) * price[POINTS - 1]);
      }
      parts[event] = events.perYear[event] * costs.getOrDefault(jump, 0.0);
    }
    double sum = Arrays.stream(parts).sum();
    return Arrays.stream(parts).map(part -> sum > 0 ? part * paid / sum : 0).toArray();
  }

  /** E[f(X + y) / (X + y)], for y of 0, 1, 2... steps. */
  private static double[] pricePerUnit(PenaltyCurve curve, Variate index, double step) {
    double[] perUnit = new double[2 * POINTS];
    for (int j = 1; j < perUnit.length; j++) {
      perUnit[j] = Math.max(0, curve.amount(j * step)) / (j * step);
    }
    double[] price = new double[POINTS];
    double left = 1;
    for (int i = 0; i < POINTS; i++) {
      double next = i + 1 < POINTS ? Math.min(left, index.above((i + 0.5) * step)) : 0;
      for (int j = 0; j < POINTS; j++) {
        price[j] += (left - next) * perUnit[i + j];
      }
      left = next;
    }
    return price;
  }
}
