package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Generation adequacy (HL-I) by convolving the units, with frequencies (Billinton and Allan,
 * <i>Reliability Evaluation of Power Systems</i>, chapters 2 and 3).
 */
final class CapacityTable {
  private static final double STEPS_PER_MW = 1e6;
  private static final double MAX_LEVELS = 1e6;
  private static final double MAX_LEVELS_TIMES_UNITS = 2e8;

  /**
   * The step to which capacities were rounded to keep the table small, or 0 if none was changed.
   */
  final double roundedToMw;

  /** LOLP, EPNS and LOLF per 8,760 hours, indexed as in {@link Observation}. */
  final double[] means = new double[Observation.INDICES];

  private final long[] capacities;
  private final long installed;
  private final double peakMw;

  /** The distinct available capacities, ascending. */
  private long[] levels = {0};

  private double[] probabilities = {1};

  /** By level: the flow up from it less the flow down from it. */
  private double[] netFlowsPerYear = {0};

  CapacityTable(PowerSystem system, Components components, LoadCurve load) {
    peakMw = system.peakMw;
    long[] exact = rounded(system.capacitiesMw, 1);
    long step = 1;
    while (!fits(rounded(system.capacitiesMw, step), components)) {
      step *= 10;
    }
    capacities = rounded(system.capacitiesMw, step);
    roundedToMw = Arrays.equals(exact, capacities) ? 0 : step / STEPS_PER_MW;
    installed = Arrays.stream(capacities).sum();
    for (int g = 0; g < capacities.length; g++) {
      addUnit(capacities[g], components.get(g));
    }
    average(load);
  }

  /** What the table counts as a state's shortfall: 0, or more than the tolerance. */
  double shortfallMw(long available, double loadFraction) {
    double shortMw = peakMw * loadFraction - available / STEPS_PER_MW;
    return shortMw > Dispatch.TOLERANCE_MW ? shortMw : 0;
  }

  /** In the table's steps, given the components that are out. */
  long available(int[] out) {
    long available = installed;
    for (int component : out) {
      available -= capacity(component);
    }
    return available;
  }

  /** In the table's steps; 0 for a component that is no generator. */
  long capacity(int component) {
    return component < capacities.length ? capacities[component] : 0;
  }

  private static long[] rounded(double[] capacitiesMw, long step) {
    return Arrays.stream(capacitiesMw)
        .mapToLong(mw -> step * Math.round(mw * STEPS_PER_MW / step))
        .toArray();
  }

  /**
   * There are no more levels than multiples of the common divisor, or than choices of like units.
   */
  private static boolean fits(long[] capacities, Components components) {
    Map<Long, Integer> counts = new HashMap<>();
    BigInteger divisor = BigInteger.ZERO;
    double sum = 0;
    for (int g = 0; g < capacities.length; g++) {
      if (components.get(g).states() > 1 && capacities[g] > 0) {
        counts.merge(capacities[g], 1, Integer::sum);
        divisor = divisor.gcd(BigInteger.valueOf(capacities[g]));
        sum += (double) capacities[g];
      }
    }
    double choices =
        counts.values().stream()
            .sorted()
            .mapToDouble(count -> count + 1)
            .reduce(1, (a, b) -> a * b);
    double levels = sum == 0 ? 1 : Math.min(choices, sum / divisor.doubleValue() + 1);
    return levels <= MAX_LEVELS && levels * capacities.length <= MAX_LEVELS_TIMES_UNITS;
  }

  /** Merges the levels with the unit out and, shifted up by its capacity, those with it in. */
  private void addUnit(long capacity, Component unit) {
    if (unit.states() == 1 || capacity == 0) {
      Arrays.setAll(levels, i -> levels[i] + capacity);
      return;
    }
    double up = unit.probabilities()[0];
    double down = unit.probabilities()[1];
    double flowPerYear = up * unit.departuresPerYear(0);
    LongArrayList merged = new LongArrayList(levels.length);
    DoubleArrayList chances = new DoubleArrayList(levels.length);
    DoubleArrayList flows = new DoubleArrayList(levels.length);
    int out = 0;
    int in = 0;
    while (in < levels.length) {
      long level =
          Math.min(out < levels.length ? levels[out] : Long.MAX_VALUE, levels[in] + capacity);
      double chance = 0;
      double flow = 0;
      if (out < levels.length && levels[out] == level) {
        chance += probabilities[out] * down;
        flow += netFlowsPerYear[out] * down + probabilities[out++] * flowPerYear;
      }
      if (levels[in] + capacity == level) {
        chance += probabilities[in] * up;
        flow += netFlowsPerYear[in] * up - probabilities[in++] * flowPerYear;
      }
      merged.add(level);
      chances.add(chance);
      flows.add(flow);
    }
    levels = merged.toArray();
    probabilities = chances.toArray();
    netFlowsPerYear = flows.toArray();
  }

  private void average(LoadCurve load) {
    int size = levels.length;
    // Entry n sums the n lowest levels; the gap is the mean distance below the highest of them.
    double[] below = new double[size + 1];
    double[] gapsMw = new double[size + 1];
    double[] exitsPerYear = new double[size + 1];
    for (int n = 1; n <= size; n++) {
      below[n] = below[n - 1] + probabilities[n - 1];
      gapsMw[n] =
          n == 1
              ? 0
              : gapsMw[n - 1] + below[n - 1] * ((levels[n - 1] - levels[n - 2]) / STEPS_PER_MW);
      exitsPerYear[n] = n == size ? 0 : exitsPerYear[n - 1] + netFlowsPerYear[n - 1];
    }
    int hours = load.fractions.length;
    for (int hour = 0; hour < hours; hour++) {
      int n = levelsShortOf(load.at(hour));
      if (n > 0) {
        double endedByLoad = Math.max(0, below[n] - below[levelsShortOf(load.at(hour + 1))]);
        means[Observation.LOLP] += below[n] / hours;
        means[Observation.EPNS] +=
            (gapsMw[n] + below[n] * shortfallMw(levels[n - 1], load.at(hour))) / hours;
        means[Observation.LOLF] +=
            (Math.max(0, exitsPerYear[n]) + HOURS_PER_YEAR * endedByLoad) / hours;
      }
    }
  }

  private int levelsShortOf(double loadFraction) {
    int low = 0;
    int high = levels.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (shortfallMw(levels[middle], loadFraction) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
