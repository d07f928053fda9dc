package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** A random time divided by its mean. */
sealed interface UnitTime {
  UnitTime FIXED = new Fixed();
  UnitTime EXPONENTIAL = new Exponential();

  /** The mean of its k-th power. */
  double moment(int k);

  /** The mean of max(0, time - x), for x of 0 or more. */
  double excess(double x);

  /** Always 1. */
  record Fixed() implements UnitTime {
    @Override
    public double moment(int k) {
      return 1;
    }

    @Override
    public double excess(double x) {
      return Math.max(0, 1 - x);
    }
  }

  /** With no memory. */
  record Exponential() implements UnitTime {
    @Override
    public double moment(int k) {
      return k <= 1 ? 1 : k * moment(k - 1);
    }

    @Override
    public double excess(double x) {
      return FastMath.exp(-x);
    }
  }

  /** Its logarithm has the standard deviation sigma. */
  record LogNormal(double sigma) implements UnitTime {
    @Override
    public double moment(int k) {
      return FastMath.exp(k * (k - 1) * sigma * sigma / 2);
    }

    @Override
    public double excess(double x) {
      return x <= 0 ? 1 - x : Normal.above(score(x) - sigma) - x * Normal.above(score(x));
    }

    double score(double x) {
      return FastMath.log(x) / sigma + sigma / 2;
    }
  }

  /** Of the scale that makes its mean 1. */
  record Weibull(double shape, double scale) implements UnitTime {
    Weibull(double shape) {
      this(shape, 1 / Gamma.gamma(1 + 1 / shape));
    }

    @Override
    public double moment(int k) {
      return FastMath.pow(scale, k) * Gamma.gamma(1 + k / shape);
    }

    @Override
    public double excess(double x) {
      double hazard = FastMath.pow(x / scale, shape);
      if (hazard < 1e-16) {
        return 1 - x;
      }
      return hazard > 700 ? 0 : Gamma.regularizedGammaQ(1 / shape, hazard);
    }
  }
}
