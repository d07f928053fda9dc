package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/** The standard normal distribution. */
final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Normal() {}

  static double above(double z) {
    return Erf.erfc(z / ROOT_TWO) / 2;
  }

  static double density(double z) {
    return FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  static double quantile(double probability) {
    return ROOT_TWO * Erf.erfInv(2 * probability - 1);
  }
}
