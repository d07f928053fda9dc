package io.gridrisk.engine.distribution.risk.internal.analytic;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Panjer's recursion (1981), which beats the transform when the jumps have only a few sizes. */
final class Panjer {
  private static final int MAX_SIZES = 24;

  /** It starts from the chance of no jump, which must not underflow. */
  private static final double MAX_PER_YEAR = 500;

  private Panjer() {}

  /** As {@link Fourier#compound}, to which it leaves the other cases. */
  static double[] compound(double[] rates, double perYear, Lattice lattice) {
    int[] sizes =
        IntStream.range(1, rates.length).filter(j -> rates[j] > 0).limit(MAX_SIZES + 1).toArray();
    if (sizes.length > MAX_SIZES || lattice.first() > 0 || perYear > MAX_PER_YEAR) {
      return Fourier.compound(rates, perYear, lattice);
    }
    double[] weights = IntStream.of(sizes).mapToDouble(size -> size * rates[size]).toArray();
    double[] chances = new double[rates.length];
    chances[0] = FastMath.exp(rates[0] - perYear);
    int usable = 0;
    for (int j = 1; j < chances.length; j++) {
      if (usable < sizes.length && sizes[usable] == j) {
        usable++;
      }
      double sum = 0;
      for (int i = usable - 1; i >= 0; i--) {
        sum += weights[i] * chances[j - sizes[i]];
      }
      chances[j] = sum / j;
    }
    return chances;
  }
}
