package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule on a yearly index. A year's penalty is shared among its faults by what each added. */
final class CurveAccount extends Account {
  /** By population. */
  private final @Nullable PenaltyCurve[] curves;

  /** By population: this year's penalty for each unit of the index. */
  private final double[] perUnit;

  private final boolean ofSaifi;

  CurveAccount(Layout layout, Rule rule, Map<Integer, PenaltyCurve> byPopulation) {
    super(layout, rule);
    curves = new PenaltyCurve[amounts.length];
    byPopulation.forEach((population, curve) -> curves[population] = curve);
    perUnit = new double[amounts.length];
    ofSaifi = byPopulation.values().iterator().next().isOfSaifi();
  }

  @Override
  void charge(FaultYear year, double[] indices, BlockYear blocks) {
    boolean penalised = false;
    for (int p = 0; p < curves.length; p++) {
      PenaltyCurve curve = curves[p];
      if (curve != null) {
        double index = indices[Impacts.INDICES * p + (ofSaifi ? 0 : 1)];
        boolean over = index > curve.threshold() * Sample.ROUNDING;
        double amount = over ? curve.amount(index) : Math.min(0, curve.amount(index));
        pay(p, amount);
        perUnit[p] = over ? amount / index : 0;
        penalised |= over;
      }
    }
    Impacts impacts = layout.impacts;
    for (int fault = 0; penalised && fault < year.size; fault++) {
      int event = year.event[fault];
      for (int entry = impacts.first[event]; entry < impacts.first[event + 1]; entry++) {
        int p = impacts.population[entry];
        if (perUnit[p] > 0) {
          double added = ofSaifi ? impacts.saifi(entry) : impacts.saidiHours(entry, year, fault);
          blame(event, p, perUnit[p] * added);
        }
      }
    }
  }

  @Override
  boolean charges(int population) {
    return curves[population] != null;
  }

  @Override
  List<Payment.Point> curve(int population) {
    boolean oneSet =
        curves.length == 2
            && layout.setup.populations.get(1).customers
                == layout.setup.populations.get(0).customers;
    PenaltyCurve curve = curves[oneSet ? 1 : population];
    return curve == null ? List.of() : curve.corners();
  }
}
