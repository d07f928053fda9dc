package io.gridrisk.optimization.composite;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** A way to draw states in which each component's odds of being out, and high loads, are raised. */
final class Tilt {
  /** The Kullback-Leibler distance beyond which a generation shortage is too rare to aim for. */
  private static final double MAX_DISTANCE = 10;

  private final Components components;
  private final LoadCurve load;
  private final double[] logOddsFactors;
  private final double[] outageChances;
  private final double perLoadFraction;
  private final double[] cumulativeHours;

  /** The logarithm of {@link #ratio} for the state with nothing out, at no load. */
  private final double logBaseRatio;

  Tilt(
      Components components,
      LoadCurve load,
      IntToDoubleFunction logOddsFactor,
      double perLoadFraction) {
    this.components = components;
    this.load = load;
    this.perLoadFraction = perLoadFraction;
    logOddsFactors = new double[components.size()];
    Arrays.setAll(logOddsFactors, logOddsFactor);
    outageChances = new double[components.size()];
    double logRatio = 0;
    for (int c = 0; c < components.size(); c++) {
      double raised = components.get(c).unavailability() * StrictMath.exp(logOddsFactors[c]);
      double total = components.get(c).probabilities()[0] + raised;
      outageChances[c] = raised / total;
      logRatio -= StrictMath.log(total);
    }
    double highest = load.highest;
    cumulativeHours = new double[load.fractions.length];
    double sum = 0;
    for (int hour = 0; hour < cumulativeHours.length; hour++) {
      sum += StrictMath.exp(perLoadFraction * (load.at(hour) - highest));
      cumulativeHours[hour] = sum;
    }
    logBaseRatio =
        logRatio - perLoadFraction * highest - StrictMath.log(sum / cumulativeHours.length);
  }

  /** Weights a state by exp(θ × (load + capacity out)), with θ in 1/MW. */
  static Tilt towardsShortage(
      PowerSystem system, Components components, LoadCurve load, double theta) {
    return new Tilt(components, load, c -> shortageFactor(system, c, theta), theta * system.peakMw);
  }

  /** Capped well short of overflow; a unit is all but surely out long before. */
  static double shortageFactor(PowerSystem system, int component, double theta) {
    return component < system.capacitiesMw.length
        ? Math.min(30, theta * system.capacitiesMw[component])
        : 0;
  }

  /** The θ under which load and outages on average just use up the capacity, found by bisection. */
  static double shortageTheta(PowerSystem system, Components components, LoadCurve load) {
    double low = StrictMath.log(1e-3 / system.peakMw);
    double high = StrictMath.log(3e4 / system.peakMw);
    for (int step = 0; step < 14; step++) {
      double middle = (low + high) / 2;
      if (towardsShortage(system, components, load, StrictMath.exp(middle)).goesTooFar(system)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return StrictMath.exp(low);
  }

  /** Fills in the state, and gives the hour. */
  int draw(UniformRandomProvider random, GridState state) {
    state.clear();
    for (int c = 0; c < outageChances.length; c++) {
      double point = random.nextDouble();
      if (point < outageChances[c]) {
        state.set(c, components.get(c).outageAt(point / outageChances[c]));
      }
    }
    return Weights.pick(cumulativeHours, random);
  }

  /** A state's probability under this tilt divided by its true one. */
  double ratio(int[] out, int hour) {
    double logRatio = logBaseRatio + perLoadFraction * load.at(hour);
    for (int component : out) {
      logRatio += logOddsFactors[component];
    }
    return StrictMath.exp(Math.min(logRatio, 600));
  }

  /** The chance of drawing a component out. */
  double outageChance(int component) {
    return outageChances[component];
  }

  private boolean goesTooFar(PowerSystem system) {
    double meanFraction = 0;
    for (int hour = 0; hour < cumulativeHours.length; hour++) {
      double weight = cumulativeHours[hour] - (hour == 0 ? 0 : cumulativeHours[hour - 1]);
      meanFraction += load.at(hour) * weight / cumulativeHours[cumulativeHours.length - 1];
    }
    double marginMw = -meanFraction * system.peakMw;
    double distance = logBaseRatio + perLoadFraction * meanFraction;
    for (int g = 0; g < components.generators; g++) {
      marginMw += system.capacitiesMw[g] * (1 - outageChances[g]);
      distance += outageChances[g] * logOddsFactors[g];
    }
    return marginMw < 0 || distance > MAX_DISTANCE;
  }
}
