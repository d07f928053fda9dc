package io.gridrisk.engine.distribution.risk.internal.analytic;

/** The first four cumulants of a year's total. */
record Cumulants(double mean, double variance, double third, double fourth) {
  /** Of the sum of two independent totals. */
  Cumulants plus(Cumulants other) {
    return new Cumulants(
        mean + other.mean, variance + other.variance, third + other.third, fourth + other.fourth);
  }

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
