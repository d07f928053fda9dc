package io.gridrisk.engine.distribution.risk.internal.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TransformTest {
  @Test
  void itMeetsTheSumThatDefinesIt() {
    Random random = new Random(1);
    for (int bits = 1; bits <= 7; bits++) {
      double[] values = random.doubles(1 << bits).toArray();
      double[][] spectrum = Transform.forward(values.clone());
      for (int term = 0; term < values.length; term++) {
        int frequency = Integer.reverse(term) >>> (32 - bits);
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < values.length; j++) {
          real += values[j] * Math.cos(2 * Math.PI * j * frequency / values.length);
          imaginary -= values[j] * Math.sin(2 * Math.PI * j * frequency / values.length);
        }
        assertThat(spectrum[0][term]).isCloseTo(real, within(1e-10));
        assertThat(spectrum[1][term]).isCloseTo(imaginary, within(1e-10));
        assertThat(spectrum[1][Transform.mirror(term)]).isCloseTo(-imaginary, within(1e-10));
      }
      assertThat(Transform.inverse(spectrum)).containsExactly(values, within(1e-12));
    }
  }
}
