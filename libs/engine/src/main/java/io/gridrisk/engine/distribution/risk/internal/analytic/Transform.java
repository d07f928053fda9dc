package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.util.FastMath;

/**
 * The radix-2 Fourier transform of real values. A spectrum is its real and its imaginary parts, and
 * stays in bit-reversed order, which a function of each term does not mind.
 */
final class Transform {
  /** At {@code half + j}: the cosine and the sine of -π j / half. It only grows. */
  private static double[][] turns = new double[2][0];

  private Transform() {}

  /** Overwrites the values, whose number is a power of two. */
  static double[][] forward(double[] real) {
    double[] imaginary = new double[real.length];
    double[][] table = turns(real.length);
    double[] cos = table[0];
    double[] sin = table[1];
    for (int half = real.length / 2; half > 0; half /= 2) {
      for (int start = 0; start < real.length; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          int a = start + j;
          int b = a + half;
          double x = real[a] - real[b];
          double y = imaginary[a] - imaginary[b];
          real[a] += real[b];
          imaginary[a] += imaginary[b];
          real[b] = x * cos[half + j] - y * sin[half + j];
          imaginary[b] = x * sin[half + j] + y * cos[half + j];
        }
      }
    }
    return new double[][] {real, imaginary};
  }

  /** Overwrites the spectrum. */
  static double[] inverse(double[][] spectrum) {
    double[] real = spectrum[0];
    double[] imaginary = spectrum[1];
    double[][] table = turns(real.length);
    double[] cos = table[0];
    double[] sin = table[1];
    for (int half = 1; half < real.length; half *= 2) {
      for (int start = 0; start < real.length; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          int a = start + j;
          int b = a + half;
          double x = real[b] * cos[half + j] + imaginary[b] * sin[half + j];
          double y = imaginary[b] * cos[half + j] - real[b] * sin[half + j];
          real[b] = real[a] - x;
          imaginary[b] = imaginary[a] - y;
          real[a] += x;
          imaginary[a] += y;
        }
      }
    }
    double scale = 1.0 / real.length;
    for (int j = 0; j < real.length; j++) {
      real[j] *= scale;
    }
    return real;
  }

  /** Where a term's complex conjugate is. */
  static int mirror(int term) {
    return term == 0 ? 0 : 3 * Integer.highestOneBit(term) - 1 - term;
  }

  private static synchronized double[][] turns(int points) {
    if (turns[0].length < points) {
      turns = new double[2][points];
      for (int i = 1; i < points; i++) {
        int half = Integer.highestOneBit(i);
        double angle = Math.PI * (half - i) / half;
        turns[0][i] = FastMath.cos(angle);
        turns[1][i] = FastMath.sin(angle);
      }
    }
    return turns;
  }
}
