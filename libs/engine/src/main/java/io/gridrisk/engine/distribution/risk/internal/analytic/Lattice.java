package io.gridrisk.engine.distribution.risk.internal.analytic;

/**
 * Evenly spaced values. Point j stands for (first + j) × step.
 *
 * @param points a power of two
 */
record Lattice(double step, long first, int points) {
  private static final int MAX_POINTS = 1 << 18;

  /**
   * One that covers from..to with the wanted points or more. Fixed jumps that have a common unit
   * get just the points that spare them all rounding, so that a limit which they meet is not
   * passed.
   */
  static Lattice covering(Jumps jumps, double from, double to, double wantedPoints) {
    double width = to - from;
    int points = powerOfTwo(wantedPoints);
    double finest = width / (points - 2);
    boolean allFixed = jumps.rates.keySet().stream().allMatch(jumps.laws::isFixed);
    double unit = commonUnit(jumps, allFixed ? width / (MAX_POINTS - 2) : finest);

    if (unit > 0 && allFixed) {
      return new Lattice(unit, (long) (from / unit), powerOfTwo(width / unit + 2));
    }
    // Steps are powers of two times the unit, so that similar sums share their rounded jumps.
    double base = unit > 0 ? unit : 1;
    double step = Math.scalb(base, Math.getExponent(finest / base) + 1);
    return new Lattice(step, (long) (from / step), points);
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

  /** Whether a jump is a whole number of steps. */
  boolean holds(double size) {
    double position = position(size);
    return position == Math.rint(position) && size > step / 2;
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
