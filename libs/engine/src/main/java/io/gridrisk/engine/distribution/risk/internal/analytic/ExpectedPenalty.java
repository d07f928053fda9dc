package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import io.gridrisk.engine.distribution.risk.internal.simulation.SampledPenalty;
import java.util.List;
import java.util.Set;

/** The mean yearly payment alone, for a search that tries many networks. */
public final class ExpectedPenalty {
  private ExpectedPenalty() {}

  /**
   * By the setup's method, summed over the customer sets and the given rules on the yearly indices.
   * A reward is negative. The same setup gives the same bits, on any thread.
   */
  public static double of(RiskSetup setup, Set<Rule> rules) {
    double sum = 0;
    for (int p = 0; p < setup.populations.size(); p++) {
      List<PenaltyCurve> curves =
          setup.curves(p).stream().filter(curve -> rules.contains(curve.rule())).toList();
      Population population = setup.populations.get(p);
      FailureEvents events = setup.events;
      for (PenaltyCurve curve : curves) {
        if (setup.options.simulates()) {
          sum += SampledPenalty.mean(events, setup.options, population, curve);
        } else {
          Jumps jumps = Index.of(curve).jumps(events, population, Laws.of(setup.options));
          Method method = Method.of(setup.options.method());
          sum += Charges.mean(curve, method.sum(jumps, new CompoundPoisson()));
        }
      }
    }
    return sum;
  }
}
