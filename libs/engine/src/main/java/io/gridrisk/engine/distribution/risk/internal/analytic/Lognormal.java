package io.gridrisk.engine.distribution.risk.internal.analytic;

import io.gridrisk.engine.distribution.risk.Spread.Fit;
import org.hipparchus.util.FastMath;

/** The lognormal surrogate: it has the right mean and variance. */
final class Lognormal implements Variate {
  private final Cumulants cumulants;
  private final double sigma;

  Lognormal(Cumulants cumulants) {
    this.cumulants = cumulants;
    double variation = cumulants.standardDeviation() / cumulants.mean();
    sigma = Math.sqrt(FastMath.log1p(variation * variation));
  }

  /** {@link #excess} for a mean of 1. */
  static double unitExcess(double sigma, double x) {
    if (x <= 0) {
      return 1 - x;
    }
    double z = score(sigma, x);
    return Normal.above(z - sigma) - x * Normal.above(z);
  }

  private static double score(double sigma, double x) {
    return FastMath.log(x) / sigma + sigma / 2;
  }

  @Override
  public Fit fit() {
    return new Fit("lognormal", null);
  }

  @Override
  public double mean() {
    return cumulants.mean();
  }

  @Override
  public double standardDeviation() {
    return cumulants.standardDeviation();
  }

  @Override
  public double above(double x) {
    return x <= 0 ? 1 : Normal.above(score(sigma, x / mean()));
  }

  @Override
  public double excess(double x) {
    return mean() * unitExcess(sigma, x / mean());
  }

  @Override
  public double quantile(double probability) {
    return mean() * FastMath.exp(sigma * (Normal.quantile(probability) - sigma / 2));
  }
}
