package io.gridrisk.engine.distribution.risk.internal.analytic;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** Sums of independent values on a lattice, by the fast Fourier transform. */
final class Fourier {
  /**
   * A transform wraps what lies past its end back to its start. Damping the points by up to
   * exp(-14) beforehand shrinks that a million times (Grübel and Hermesmeier, 1999).
   */
  private static final double DAMPING = 14;

  private static final double LEAST_EXPONENT = -45;

  private Fourier() {}

  static double[] convolve(double[] first, double[] second) {
    int points = Integer.highestOneBit(first.length + second.length - 1) << 1;
    double[][] a = Transform.forward(Arrays.copyOf(first, points));
    double[][] b = Transform.forward(Arrays.copyOf(second, points));
    for (int k = 0; k < points; k++) {
      double real = a[0][k] * b[0][k] - a[1][k] * b[1][k];
      a[1][k] = a[0][k] * b[1][k] + a[1][k] * b[0][k];
      a[0][k] = real;
    }
    return Transform.inverse(a);
  }

  /**
   * The chance of each point of the lattice as a year's total, with no other jump than those given.
   *
   * @param rates of the jumps of 0, 1, 2... steps
   * @param perYear of all jumps, given or not
   */
  static double[] compound(double[] rates, double perYear, Lattice lattice) {
    int points = lattice.points();
    double decay = FastMath.exp(-DAMPING / points);
    double[] damped = new double[points];
    double factor = 1;
    for (int j = 0; j < points; j++) {
      damped[j] = rates[j] * factor;
      factor *= decay;
    }
    double[][] spectrum = Transform.forward(damped);
    double offset = DAMPING / points * (double) lattice.first() - perYear;
    for (int k = 0; k < points; k++) {
      int mirror = Transform.mirror(k);
      if (mirror < k) {
        continue;
      }
      double exponent = spectrum[0][k] + offset;
      double size = exponent < LEAST_EXPONENT ? 0 : FastMath.exp(exponent);
      SinCos turn = FastMath.sinCos(spectrum[1][k]);
      spectrum[0][mirror] = size * turn.cos();
      spectrum[1][mirror] = -size * turn.sin();
      spectrum[0][k] = size * turn.cos();
      spectrum[1][k] = size * turn.sin();
    }
    double[] wrapped = Transform.inverse(spectrum);
    double[] chances = new double[points];
    factor = 1;
    for (int j = 0; j < points; j++) {
      chances[j] = wrapped[(int) ((lattice.first() + j) & (points - 1))] / factor;
      factor *= decay;
    }
    return chances;
  }
}
