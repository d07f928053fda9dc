package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.util.FastMath;

/** The lognormal surrogate: it has the right mean and variance. */
final class Lognormal implements Variate {
  private final Cumulants cumulants;
  private final UnitTime.LogNormal unit;

  Lognormal(Cumulants cumulants) {
    this.cumulants = cumulants;
    double variation = cumulants.standardDeviation() / cumulants.mean();
    unit = new UnitTime.LogNormal(Math.sqrt(FastMath.log1p(variation * variation)));
  }

  @Override
  public String family() {
    return "lognormal";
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
    return x <= 0 ? 1 : Normal.above(unit.score(x / mean()));
  }

  @Override
  public double excess(double x) {
    return mean() * unit.excess(x / mean());
  }

  @Override
  public double quantile(double probability) {
    double sigma = unit.sigma();
    return mean() * FastMath.exp(sigma * (Normal.quantile(probability) - sigma / 2));
  }
}
