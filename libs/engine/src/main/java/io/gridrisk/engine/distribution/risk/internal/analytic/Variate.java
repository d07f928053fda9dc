package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;

/** The distribution of one index over the years. */
interface Variate {
  /** As results give it. */
  Fit fit();

  double mean();

  double standardDeviation();

  /** The chance of more than x. */
  double above(double x);

  /** The chance of x or more. */
  default double atLeast(double x) {
    return x <= 0 ? 1 : above(x);
  }

  /** The mean of max(0, value - x). */
  double excess(double x);

  /** The least value that is not passed with the given chance, which is between 0 and 1. */
  double quantile(double probability);

  /** The mean of the given share of years with the highest values. */
  default double tailMean(double share) {
    double start = quantile(1 - share);
    return start + excess(start) / share;
  }
}
