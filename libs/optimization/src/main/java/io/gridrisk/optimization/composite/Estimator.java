package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;
import static io.gridrisk.optimization.composite.Observation.EPNS;
import static io.gridrisk.optimization.composite.Observation.LOLF;
import static io.gridrisk.optimization.composite.Observation.LOLP;

import io.gridrisk.optimization.composite.CompositeResult.Indices;
import java.util.function.ToDoubleFunction;

/**
 * Indices from moments. The system's are the exact generation-only figures plus the sampled excess
 * over them. A part's are the system's times the part's sampled fraction, so the parts add up.
 */
record Estimator(Moments moments, CapacityTable capacities, LoadCurve load) {

  Estimate estimate(int part, int index) {
    double exact = capacities.means[index];
    if (moments.count() == 0) {
      return Estimate.exact(part == Moments.NO_PART ? exact : 0);
    }
    Estimate excess = moments.mean(part, Moments.EXCESS + index);
    double value = Math.max(0, exact + excess.value());
    Estimate system = excess.withValue(index == LOLP ? Math.min(1, value) : value);
    if (part == Moments.NO_PART) {
      return system;
    }
    Estimate own = moments.mean(part, Moments.PART + index);
    Estimate total = moments.mean(part, Moments.TOTAL + index);
    // Frequencies are no parts of a whole: a bus can recover while the system goes on failing.
    boolean isFraction = total.value() > 0 && (index != LOLF || own.value() <= total.value());
    return isFraction ? system.times(own.over(total)) : own;
  }

  /** The standard error of EENS over its value; infinite if nothing was ever shed. */
  double relativeError() {
    Estimate epns = estimate(Moments.NO_PART, EPNS);
    return epns.value() > 0
        ? error(Moments.NO_PART, epns) / epns.value()
        : Double.POSITIVE_INFINITY;
  }

  Indices values(int part, double peakMw) {
    return indices(part, peakMw, Estimate::value);
  }

  Indices standardErrors(int part, double peakMw) {
    return indices(part, peakMw, estimate -> error(part, estimate));
  }

  double error(int part, Estimate estimate) {
    return moments.standardError(part, estimate);
  }

  private Indices indices(int part, double peakMw, ToDoubleFunction<Estimate> figure) {
    Estimate probability = estimate(part, LOLP);
    Estimate frequency = estimate(part, LOLF);
    Double loldHours = null;
    if (probability.value() == 0) {
      loldHours = 0.0;
    } else if (frequency.value() > 0) {
      loldHours = HOURS_PER_YEAR * figure.applyAsDouble(probability.over(frequency));
    }
    double lolp = figure.applyAsDouble(probability);
    double epnsMw = figure.applyAsDouble(estimate(part, EPNS));
    int hours = load.hoursPerYear;
    return new Indices(
        lolp,
        lolp * hours,
        epnsMw,
        epnsMw * hours,
        figure.applyAsDouble(frequency) * hours / HOURS_PER_YEAR,
        loldHours,
        60 * epnsMw * hours / peakMw);
  }
}
