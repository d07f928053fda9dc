package io.gridrisk.optimization.composite;

import io.gridrisk.engine.internal.Units;
import java.util.Arrays;
import java.util.List;

/** The load, hour by hour, as a fraction of the peak. The last hour is followed by the first. */
final class LoadCurve {
  /** 52 weeks and a leap year: a shape of such a length is taken as the year itself. */
  private static final int SHORTEST_YEAR_HOURS = 8_736;

  private static final int LONGEST_YEAR_HOURS = 8_784;

  final double[] fractions;
  final double highest;
  final int hoursPerYear;

  LoadCurve(List<Double> shape) {
    fractions = shape.isEmpty() ? new double[] {1} : shape.stream().mapToDouble(f -> f).toArray();
    highest = Arrays.stream(fractions).max().orElseThrow();
    boolean isYear =
        fractions.length >= SHORTEST_YEAR_HOURS && fractions.length <= LONGEST_YEAR_HOURS;
    hoursPerYear = isYear ? fractions.length : (int) Units.HOURS_PER_YEAR;
  }

  boolean isConstant() {
    return fractions.length == 1;
  }

  boolean isOneYear() {
    return fractions.length == hoursPerYear;
  }

  double at(int hour) {
    return fractions[hour % fractions.length];
  }
}
