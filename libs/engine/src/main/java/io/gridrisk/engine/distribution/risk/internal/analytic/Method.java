package io.gridrisk.engine.distribution.risk.internal.analytic;

import java.util.Locale;

/** A way from the jumps of an index to its distribution. */
enum Method {
  EXACT,
  PEARSON,
  LOGNORMAL;

  /** As the option spells it. */
  final String word = name().toLowerCase(Locale.ROOT);

  static Method of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  Variate sum(Jumps jumps, CompoundPoisson exact) {
    if (jumps.rates.isEmpty()) {
      return Tabulated.zero();
    }
    return switch (this) {
      case EXACT -> exact.sum(jumps);
      case PEARSON -> new Pearson(jumps.cumulants());
      case LOGNORMAL -> new Lognormal(jumps.cumulants());
    };
  }
}
