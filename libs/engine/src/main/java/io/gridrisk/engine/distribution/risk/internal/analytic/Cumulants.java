package io.gridrisk.engine.distribution.risk.internal.analytic;

/** The first four cumulants of a year's total. */
record Cumulants(double mean, double variance, double third, double fourth) {
  double standardDeviation() {
    return Math.sqrt(variance);
  }

  double skewness() {
    return third / variance / standardDeviation();
  }

  /** 0 for a normal distribution. */
  double excessKurtosis() {
    return fourth / variance / variance;
  }
}
