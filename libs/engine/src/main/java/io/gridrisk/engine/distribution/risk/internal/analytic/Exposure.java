package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What some of a network's failures add to the index of one penalty curve. Failures are
 * independent, so a search can keep the exposures of the parts that it has not changed.
 */
public final class Exposure {
  private final Cumulants cumulants;

  /** Only the exact method needs them. */
  private final @Nullable Jumps jumps;

  /** For the options' method, which must not be simulation. */
  public Exposure(
      FailureEvents events, Population population, PenaltyCurve curve, RiskOptions options) {
    Jumps all = Index.of(curve).jumps(events, population, Laws.of(options));
    cumulants = all.cumulants();
    jumps = Method.of(options.method()) == Method.EXACT ? all : null;
  }

  /** How many jumps it keeps, as a measure of its memory. */
  public int size() {
    return jumps == null ? 0 : jumps.rates.size();
  }

  /** The curve's mean yearly amount under all these failures. A reward is negative. */
  public static double meanAmount(List<Exposure> parts, PenaltyCurve curve, RiskOptions options) {
    return Charges.mean(curve, index(parts, Method.of(options.method())));
  }

  private static Variate index(List<Exposure> parts, Method method) {
    Cumulants sum = new Cumulants(0, 0, 0, 0);
    Jumps all = null;
    for (Exposure part : parts) {
      sum = sum.plus(part.cumulants);
      if (part.jumps != null) {
        Jumps joined = all == null ? new Jumps(part.jumps.laws) : all;
        part.jumps.rates.forEach((jump, perYear) -> joined.add(perYear, jump));
        all = joined;
      }
    }
    if (sum.mean() == 0) {
      return Tabulated.zero();
    }
    if (all != null) {
      return new CompoundPoisson().sum(all);
    }
    return method == Method.PEARSON ? new Pearson(sum) : new Lognormal(sum);
  }
}
