package io.gridrisk.engine.distribution.risk.internal;

import org.hipparchus.special.Gamma;

/**
 * The law of a time over its mean: a random factor whose mean is 1.
 *
 * @param variation its standard deviation
 * @param shape the sigma of a lognormal law's logarithm, or the shape of a Weibull law
 */
public record TimeLaw(Kind kind, double variation, double shape) {
  public static final TimeLaw EXPONENTIAL = new TimeLaw(Kind.EXPONENTIAL, 1, 1);
  public static final TimeLaw FIXED = new TimeLaw(Kind.FIXED, 0, 0);

  /** The families. */
  public enum Kind {
    EXPONENTIAL,
    LOGNORMAL,
    WEIBULL,
    FIXED
  }

  /** Exponential and fixed times have no choice of variation. */
  public static TimeLaw of(Kind kind, double variation) {
    return switch (kind) {
      case EXPONENTIAL -> EXPONENTIAL;
      case FIXED -> FIXED;
      case LOGNORMAL ->
          new TimeLaw(kind, variation, Math.sqrt(StrictMath.log1p(variation * variation)));
      case WEIBULL -> new TimeLaw(kind, variation, weibullShape(variation));
    };
  }

  /** The mean of the factor's k-th power. */
  public double moment(int k) {
    return switch (kind) {
      case FIXED -> 1;
      case EXPONENTIAL -> k <= 1 ? 1 : k * moment(k - 1);
      case LOGNORMAL -> StrictMath.exp(k * (k - 1) * shape * shape / 2);
      case WEIBULL -> weibullMoment(shape, k);
    };
  }

  /** The scale that gives a Weibull law the mean 1. */
  public double weibullScale() {
    return StrictMath.exp(-Gamma.logGamma(1 + 1 / shape));
  }

  private static double weibullMoment(double shape, int k) {
    return StrictMath.exp(Gamma.logGamma(1 + k / shape) - k * Gamma.logGamma(1 + 1 / shape));
  }

  /** By bisection: the variation falls as the shape grows. */
  private static double weibullShape(double variation) {
    double low = 0.1;
    double high = 1_000;
    for (int i = 0; i < 64; i++) {
      double middle = (low + high) / 2;
      if (weibullMoment(middle, 2) > 1 + variation * variation) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
