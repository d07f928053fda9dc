package io.gridrisk.engine.distribution.protection.internal.circuit;

import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;

/** The series impedance of three phases, in ohms at the feeder's voltage. */
final class Line {
  final Complex positive;
  final Complex zero;
  final double ampacityA;

  /** The phase matrix, row by row. */
  final double[] resistance = new double[9];

  final double[] reactance = new double[9];

  /** {@code mutuals} are between a and b, b and c, and c and a. */
  Line(Complex positive, List<Complex> mutuals, double ampacityA) {
    this.positive = positive;
    this.ampacityA = ampacityA;
    Complex sum = mutuals.get(0).add(mutuals.get(1)).add(mutuals.get(2));
    zero = positive.add(sum);
    for (int phase = 0; phase < 3; phase++) {
      set(phase, phase, positive.add(sum.divide(3)));
      set(phase, (phase + 1) % 3, mutuals.get(phase));
    }
  }

  static Line transposed(Complex positive, Complex zero, double ampacityA) {
    return new Line(positive, Collections.nCopies(3, zero.subtract(positive).divide(3)), ampacityA);
  }

  static Line uncoupled(Complex ohm) {
    return transposed(ohm, ohm, Double.POSITIVE_INFINITY);
  }

  private void set(int one, int other, Complex ohm) {
    resistance[3 * one + other] = ohm.getReal();
    resistance[3 * other + one] = ohm.getReal();
    reactance[3 * one + other] = ohm.getImaginary();
    reactance[3 * other + one] = ohm.getImaginary();
  }
}
