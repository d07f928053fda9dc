package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** A solution of {@link PearsonEquation}. */
interface PearsonCurve {
  /** The chance of more than z. */
  double above(double z);

  double density(double z);

  /** The normal curve. */
  record Bell() implements PearsonCurve {
    @Override
    public double above(double z) {
      return Normal.above(z);
    }

    @Override
    public double density(double z) {
      return Normal.density(z);
    }
  }

  /** Types I and II: a beta distribution. */
  record Bounded(double from, double to, double p, double q) implements PearsonCurve {
    @Override
    public double above(double z) {
      return betaAbove((z - from) / (to - from), p, q);
    }

    @Override
    public double density(double z) {
      return betaDensity((z - from) / (to - from), p, q) / (to - from);
    }
  }

  /** Type III. */
  record ShiftedGamma(double shape) implements PearsonCurve {
    @Override
    public double above(double z) {
      double y = shape + z * Math.sqrt(shape);
      return y <= 0 ? 1 : Gamma.regularizedGammaQ(shape, y);
    }

    @Override
    public double density(double z) {
      double y = shape + z * Math.sqrt(shape);
      return y <= 0 ? 0 : gammaDensity(y, shape) * Math.sqrt(shape);
    }
  }

  /** Type V. */
  record InverseGamma(double shape) implements PearsonCurve {
    @Override
    public double above(double z) {
      double past = z + Math.sqrt(shape - 2);
      return past <= 0 ? 1 : Gamma.regularizedGammaP(shape, scale() / past);
    }

    @Override
    public double density(double z) {
      double past = z + Math.sqrt(shape - 2);
      return past <= 0 ? 0 : gammaDensity(scale() / past, shape) * scale() / (past * past);
    }

    private double scale() {
      return (shape - 1) * Math.sqrt(shape - 2);
    }
  }

  /** Type VI. */
  record BetaPrime(double from, double scale, double p, double q) implements PearsonCurve {
    @Override
    public double above(double z) {
      return z <= from ? 1 : betaAbove((z - from) / (z - from + scale), p, q);
    }

    @Override
    public double density(double z) {
      double sum = z - from + scale;
      return z <= from ? 0 : betaDensity((z - from) / sum, p, q) * scale / (sum * sum);
    }
  }

  private static double betaAbove(double u, double p, double q) {
    if (u <= 0 || u >= 1) {
      return u <= 0 ? 1 : 0;
    }
    return 1 - Beta.regularizedBeta(u, p, q);
  }

  private static double betaDensity(double u, double p, double q) {
    if (u <= 0 || u >= 1) {
      return 0;
    }
    return FastMath.exp(
        (p - 1) * FastMath.log(u) + (q - 1) * FastMath.log1p(-u) - Beta.logBeta(p, q));
  }

  private static double gammaDensity(double y, double shape) {
    return FastMath.exp((shape - 1) * FastMath.log(y) - y - Gamma.logGamma(shape));
  }
}
