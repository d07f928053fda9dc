package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.hipparchus.util.FastMath;

/**
 * The fast Fourier transform of real values. A spectrum is its real and its imaginary parts, and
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
    int half = real.length / 2;
    for (; half > 1; half /= 4) {
      for (int start = 0; start < real.length; start += 2 * half) {
        split(real, imaginary, table[0], table[1], start, half / 2);
      }
    }
    if (half == 1) {
      pairs(real);
      pairs(imaginary);
    }
    return new double[][] {real, imaginary};
  }

  /** Overwrites the spectrum. */
  static double[] inverse(double[][] spectrum) {
    double[] real = spectrum[0];
    double[] imaginary = spectrum[1];
    double[][] table = turns(real.length);
    int quarter = 1;
    if (Integer.numberOfTrailingZeros(real.length) % 2 == 1) {
      pairs(real);
      pairs(imaginary);
      quarter = 2;
    }
    for (; quarter < real.length; quarter *= 4) {
      for (int start = 0; start < real.length; start += 4 * quarter) {
        join(real, imaginary, table[0], table[1], start, quarter);
      }
    }
    double scale = 1.0 / real.length;
    for (int j = 0; j < real.length; j++) {
      real[j] *= scale;
    }
    return real;
  }

  private static void pairs(double[] values) {
    for (int a = 0; a < values.length; a += 2) {
      double difference = values[a] - values[a + 1];
      values[a] += values[a + 1];
      values[a + 1] = difference;
    }
  }

  /** Two stages of decimation in frequency, in one pass over four quarters. */
  private static void split(
      double[] re, double[] im, double[] cos, double[] sin, int start, int quarter) {
    for (int j = 0; j < quarter; j++) {
      int a = start + j;
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      double cos1 = cos[2 * quarter + j];
      double sin1 = sin[2 * quarter + j];
      double cos2 = cos[quarter + j];
      double sin2 = sin[quarter + j];
      double cos3 = cos1 * cos2 - sin1 * sin2;
      double sin3 = cos1 * sin2 + sin1 * cos2;
      double evenRe = re[a] + re[c];
      double evenIm = im[a] + im[c];
      double oddRe = re[b] + re[d];
      double oddIm = im[b] + im[d];
      double gapRe = re[a] - re[c];
      double gapIm = im[a] - im[c];
      double turnedRe = im[b] - im[d];
      double turnedIm = re[d] - re[b];
      re[a] = evenRe + oddRe;
      im[a] = evenIm + oddIm;
      re[b] = (evenRe - oddRe) * cos2 - (evenIm - oddIm) * sin2;
      im[b] = (evenRe - oddRe) * sin2 + (evenIm - oddIm) * cos2;
      re[c] = (gapRe + turnedRe) * cos1 - (gapIm + turnedIm) * sin1;
      im[c] = (gapRe + turnedRe) * sin1 + (gapIm + turnedIm) * cos1;
      re[d] = (gapRe - turnedRe) * cos3 - (gapIm - turnedIm) * sin3;
      im[d] = (gapRe - turnedRe) * sin3 + (gapIm - turnedIm) * cos3;
    }
  }

  /** Undoes {@link #split}, but for a factor of 4. */
  private static void join(
      double[] re, double[] im, double[] cos, double[] sin, int start, int quarter) {
    for (int j = 0; j < quarter; j++) {
      int a = start + j;
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      double cos1 = cos[2 * quarter + j];
      double sin1 = sin[2 * quarter + j];
      double cos2 = cos[quarter + j];
      double sin2 = sin[quarter + j];
      double cos3 = cos1 * cos2 - sin1 * sin2;
      double sin3 = cos1 * sin2 + sin1 * cos2;
      double secondRe = re[b] * cos2 + im[b] * sin2;
      double secondIm = im[b] * cos2 - re[b] * sin2;
      double thirdRe = re[c] * cos1 + im[c] * sin1;
      double thirdIm = im[c] * cos1 - re[c] * sin1;
      double fourthRe = re[d] * cos3 + im[d] * sin3;
      double fourthIm = im[d] * cos3 - re[d] * sin3;
      double evenRe = re[a] + secondRe;
      double evenIm = im[a] + secondIm;
      double oddRe = re[a] - secondRe;
      double oddIm = im[a] - secondIm;
      re[a] = evenRe + (thirdRe + fourthRe);
      im[a] = evenIm + (thirdIm + fourthIm);
      re[c] = evenRe - (thirdRe + fourthRe);
      im[c] = evenIm - (thirdIm + fourthIm);
      re[b] = oddRe - (thirdIm - fourthIm);
      im[b] = oddIm + (thirdRe - fourthRe);
      re[d] = oddRe + (thirdIm - fourthIm);
      im[d] = oddIm - (thirdRe - fourthRe);
    }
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
