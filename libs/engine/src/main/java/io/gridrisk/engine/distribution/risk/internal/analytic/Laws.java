package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.TimeLaw;

/** How the three parts of a {@link Jump} vary. */
record Laws(TimeLaw location, TimeLaw switching, TimeLaw repair) {
  /** For counts, which no time changes. */
  static final Laws FIXED = new Laws(TimeLaw.FIXED, TimeLaw.FIXED, TimeLaw.FIXED);

  static Laws of(RiskOptions options) {
    return new Laws(options.location(), options.switching(), options.repair());
  }

  /** The sum of the parts that do not vary. */
  double fixedPart(Jump jump) {
    return (location.kind() == TimeLaw.Kind.FIXED ? jump.location() : 0)
        + (switching.kind() == TimeLaw.Kind.FIXED ? jump.switching() : 0)
        + (repair.kind() == TimeLaw.Kind.FIXED ? jump.repair() : 0);
  }

  boolean isFixed(Jump jump) {
    return fixedPart(jump) == jump.mean();
  }
}
