package io.gridrisk.engine.distribution.risk.internal.analytic;

/** How the three parts of a {@link Jump} vary. */
record Laws(UnitTime location, UnitTime switching, UnitTime repair) {
  /** For counts, which no time changes. */
  static final Laws FIXED = new Laws(UnitTime.FIXED, UnitTime.FIXED, UnitTime.FIXED);

  /** The sum of the parts that do not vary. */
  double fixedPart(Jump jump) {
    return (location instanceof UnitTime.Fixed ? jump.location() : 0)
        + (switching instanceof UnitTime.Fixed ? jump.switching() : 0)
        + (repair instanceof UnitTime.Fixed ? jump.repair() : 0);
  }

  boolean isFixed(Jump jump) {
    return fixedPart(jump) == jump.mean();
  }
}
