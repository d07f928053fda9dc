package io.gridrisk.engine.distribution.risk.internal.analytic;

/**
 * Pearson's equation f'/f = -(d z + b1) / Q(z), with Q(z) = b0 + b1 z + b2 z², for a density of
 * mean 0 and variance 1. The roots of Q decide the type (Johnson, Kotz and Balakrishnan, Continuous
 * Univariate Distributions, volume 1, chapter 12).
 */
record PearsonEquation(double d, double b0, double b1, double b2) {
  /** This near a border between two types, their parameters overflow and the border's serves. */
  private static final double BORDER = 1e-5;

  enum Type {
    NORMAL,
    I,
    II,
    III,
    IV,
    V,
    VI,
    VII
  }

  static PearsonEquation of(double skewness, double excessKurtosis) {
    double squared = skewness * skewness;
    // No distribution has less, and rounding must not take that of a very rare failure there.
    double kurtosis = Math.max(excessKurtosis, squared * (1 + 1e-12) - 2);
    return new PearsonEquation(
        10 * kurtosis - 12 * squared + 12,
        4 * kurtosis - 3 * squared + 12,
        skewness * (kurtosis + 6),
        2 * kurtosis - 3 * squared);
  }

  double quadratic(double z) {
    return b0 + z * (b1 + z * b2);
  }

  double discriminant() {
    return b1 * b1 - 4 * b0 * b2;
  }

  Type type() {
    if (b1 < BORDER * b0) {
      if (Math.abs(b2) < BORDER * b0) {
        return Type.NORMAL;
      }
      return b2 < 0 ? Type.II : Type.VII;
    }
    // A very rare failure makes b1 so large that the first test alone passes far from the border.
    if (Math.abs(4 * b0 * b2) < BORDER * b1 * b1 && Math.abs(b2) < BORDER * d) {
      return Type.III;
    }
    if (b2 < 0) {
      return Type.I;
    }
    if (Math.abs(discriminant()) < BORDER * b1 * b1) {
      return Type.V;
    }
    return discriminant() > 0 ? Type.VI : Type.IV;
  }

  PearsonCurve solve() {
    return switch (type()) {
      case NORMAL -> new PearsonCurve.Bell();
      case I, II -> bounded();
      case III -> new PearsonCurve.ShiftedGamma(b0 * b0 / (b1 * b1));
      case IV, VII -> new PearsonFour(this);
      case V -> new PearsonCurve.InverseGamma(d / b2 - 1);
      case VI ->
          new PearsonCurve.BetaPrime(
              nearRoot(), nearRoot() - farRoot(), shape(nearRoot()), d / b2 - 1);
    };
  }

  /** The mean divides the shapes' sum between them. Unlike {@link #shape}, this keeps tiny ones. */
  private PearsonCurve bounded() {
    double from = nearRoot();
    double to = farRoot();
    double shapes = (2 * b2 - d) / b2;
    return new PearsonCurve.Bounded(
        from, to, -shapes * from / (to - from), shapes * to / (to - from));
  }

  /** Where the curve begins. */
  private double nearRoot() {
    return -2 * b0 / (b1 + Math.sqrt(discriminant()));
  }

  private double farRoot() {
    return b0 / (b2 * nearRoot());
  }

  /** One more than the power of the distance from a root in the density. */
  private double shape(double root) {
    return 1 - (d * root + b1) / (b1 + 2 * b2 * root);
  }
}
