package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.RiskResult.BlockRisk;
import io.gridrisk.engine.internal.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Holds a surrogate against the exact distribution, and warns where it does badly. */
final class SurrogateCheck {
  private static final double TOLERATED_CHANCE = 0.05;
  private static final double TOLERATED_TAIL = 0.1;
  private static final double TOLERATED_MONEY = 0.1;
  private static final int NAMED = 3;
  private static final int PROBES = 40;

  private final Method method;
  private final List<String> misses = new ArrayList<>();

  SurrogateCheck(Method method) {
    this.method = method;
  }

  /** The largest gap between two chances of passing a value, at the quantiles of the second. */
  static double gap(Variate surrogate, Variate exact) {
    double gap = 0;
    for (int i = 1; i < PROBES; i++) {
      double x = exact.quantile((double) i / PROBES);
      gap = Math.max(gap, Math.abs(surrogate.above(x) - exact.above(x)));
    }
    return gap;
  }

  void compare(String name, Variate surrogate, Variate exact, @Nullable Double limit) {
    double gap = gap(surrogate, exact);
    if (limit != null) {
      gap = Math.max(gap, Math.abs(surrogate.above(limit) - exact.above(limit)));
    }
    double tail = surrogate.tailMean(Spreads.WORST_SHARE) / exact.tailMean(Spreads.WORST_SHARE) - 1;
    if (gap > TOLERATED_CHANCE) {
      misses.add(String.format(Locale.ROOT, "a probability of %s is off by %.2f", name, gap));
    } else if (Math.abs(tail) > TOLERATED_TAIL) {
      misses.add(
          String.format(Locale.ROOT, "the worst 5%% of %s are off by %.0f%%", name, 100 * tail));
    }
  }

  /** Money comes first, as it matters most. A gap of less than one unit of currency does not. */
  void compareMoney(String name, double surrogate, double exact) {
    if (Math.abs(surrogate - exact) > Math.max(1, TOLERATED_MONEY * Math.abs(exact))) {
      misses.add(
          0, String.format(Locale.ROOT, "%s is %,.0f instead of %,.0f", name, surrogate, exact));
    }
  }

  List<String> warnings(List<BlockRisk> blocks) {
    List<String> warnings = new ArrayList<>();
    if (!misses.isEmpty()) {
      warnings.add(
          "The "
              + method.word
              + " surrogate does badly here: "
              + Listing.firstPhrases(NAMED, misses)
              + ". Use method=exact.");
    }
    long spared =
        blocks.stream()
            .filter(block -> block.dicHours().mean() > 0)
            .filter(block -> block.fic().probabilityOfZero() > TOLERATED_CHANCE)
            .count();
    if (method != Method.EXACT && spared > 0) {
      warnings.add(
          "The loads of "
              + spared
              + " of "
              + blocks.size()
              + " blocks pass more than 5% of years with no interruption, which the "
              + method.word
              + " surrogate cannot show. For their DIC and for CELID, use method=exact.");
    }
    return warnings;
  }
}
