package io.gridrisk.engine.distribution.risk.internal.analytic;

/**
 * Evenly spaced values. Point j stands for (first + j) × step.
 *
 * @param points a power of two
 * @param holdsFixedJumps whether every jump that does not vary is a whole number of steps
 */
record Lattice(double step, long first, int points, boolean holdsFixedJumps) {
  private static final int MAX_POINTS = 1 << 18;

  /** A sum of fixed jumps may take this many times the usual points to need no rounding. */
  private static final int WORTH_OF_NO_ROUNDING = 4;

  /** One that covers from..to, with the wanted points or more unless fewer need no rounding. */
  static Lattice covering(Jumps jumps, double from, double to, double wantedPoints) {
    double width = to - from;
    int points = powerOfTwo(wantedPoints);
    double finest = width / (points - 2);
    double unit = commonUnit(jumps, finest / WORTH_OF_NO_ROUNDING);
    boolean allFixed = jumps.rates.keySet().stream().allMatch(jumps.laws::isFixed);
    if (unit > 0 && allFixed && width / unit + 2 <= MAX_POINTS) {
      return new Lattice(unit, (long) (from / unit), powerOfTwo(width / unit + 2), true);
    }
    // Steps are powers of two times the unit, so that similar sums share their rounded jumps.
    double base = unit > 0 ? unit : 1;
    double step = Math.scalb(base, Math.getExponent(finest / base) + 1);
    return new Lattice(step, (long) (from / step), points, step <= unit);
  }

  double value(double point) {
    return (first + point) * step;
  }

  /** Where a value lies, in points. One within rounding of a point is on it. */
  double position(double value) {
    double steps = value / step;
    double whole = Math.rint(steps);
    return (Math.abs(steps - whole) < 1e-7 ? whole : steps) - first;
  }

  private static int powerOfTwo(double atLeast) {
    return Integer.highestOneBit((int) Math.ceil(Math.min(MAX_POINTS, atLeast)) - 1) << 1;
  }

  /** The greatest common divisor of the fixed jumps, or 0 if it is under {@code least}. */
  private static double commonUnit(Jumps jumps, double least) {
    double[] sizes =
        jumps.rates.keySet().stream().filter(jumps.laws::isFixed).mapToDouble(Jump::mean).toArray();
    double unit = 0;
    for (double size : sizes) {
      double divisor = size;
      double rest = unit;
      while (rest > least / 2) {
        double next = Math.abs(Math.IEEEremainder(divisor, rest));
        divisor = rest;
        rest = next;
      }
      unit = size / Math.rint(size / divisor);
      if (unit < least || Double.isInfinite(unit)) {
        return 0;
      }
    }
    for (double size : sizes) {
      if (Math.abs(size / unit - Math.rint(size / unit)) > 1e-8) {
        return 0;
      }
    }
    return unit;
  }
}
