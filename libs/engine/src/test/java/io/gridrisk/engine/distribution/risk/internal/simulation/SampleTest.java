package io.gridrisk.engine.distribution.risk.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.risk.Spread;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The twin keeps every value and sorts them. */
class SampleTest {
  private static final int YEARS = 4_000;
  private static final double BIN = 1.0 / 256;

  @Test
  void mergedSamplesMeetTheSortedValuesWithinABin() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      double zeros = seed % 4 * 0.3;
      double reward = seed % 3;
      double[] values =
          DoubleStream.generate(
                  () -> random.nextDouble() < zeros ? 0 : Math.exp(random.nextGaussian()) - reward)
              .limit(YEARS)
              .toArray();
      Spread spread = spread(values, 1.5, false);
      Arrays.sort(values);

      double mean = Arrays.stream(values).average().orElseThrow();
      double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
      assertThat(spread.mean()).isCloseTo(mean, within(1e-12));
      assertThat(spread.standardDeviation())
          .isCloseTo(Math.sqrt(squares / (YEARS - 1)), within(1e-10));
      assertThat(spread.minimum()).isEqualTo(values[0]);
      assertThat(spread.maximum()).isEqualTo(values[YEARS - 1]);
      assertThat(spread.probabilityOfZero())
          .isEqualTo(share(Arrays.stream(values).filter(v -> v == 0)));
      assertThat(spread.probabilityOverLimit())
          .isEqualTo(share(Arrays.stream(values).filter(v -> v > 1.5)));
      for (Spread.Quantile quantile : spread.quantiles()) {
        double sorted = values[(int) Math.round(quantile.probability() * YEARS) - 1];
        assertThat(quantile.value()).isCloseTo(sorted, within(BIN * Math.abs(sorted)));
      }
      double worst = Arrays.stream(values, YEARS - YEARS / 20, YEARS).average().orElseThrow();
      assertThat(spread.worst5PercentMean()).isCloseTo(worst, within(BIN * worst));
      Spread.Histogram histogram = spread.histogram();
      for (int bin = 0; bin < histogram.probabilities().size(); bin++) {
        double from = histogram.from() + bin * histogram.width();
        assertThat(histogram.probabilities().get(bin))
            .isCloseTo(
                share(
                    Arrays.stream(values)
                        .filter(v -> v >= from - 1e-12 && v < from + histogram.width() - 1e-12)),
                within(0.002));
      }
    }
  }

  @Test
  void countsStayWhole() {
    Spread spread = spread(new double[] {0, 1, 1, 2, 2, 2, 3, 3, 5, 5}, 3, true);

    assertThat(spread.quantile(0.5)).isEqualTo(2);
    assertThat(spread.quantile(0.75)).isEqualTo(3);
    assertThat(spread.probabilityOverLimit()).isEqualTo(0.2);
    assertThat(spread.histogram().from()).isEqualTo(-0.5);
    assertThat(spread.histogram().probabilities()).containsExactly(0.1, 0.2, 0.3, 0.2, 0.0, 0.2);
  }

  @Test
  void yearsAtACapKeepItsValue() {
    // A tenth of the years at each cap, and one more just inside it, in the same bin.
    double[] values = new double[100];
    Arrays.setAll(values, i -> i % 10 == 0 ? 100_000 : i % 10 == 1 ? -20_001 : i);
    values[2] = 99_990;
    values[3] = -20_000.5;
    Spread spread = spread(values, 0, false);

    assertThat(spread.quantile(0.95)).isEqualTo(100_000);
    assertThat(spread.worst5PercentMean()).isEqualTo(100_000);
    assertThat(spread.quantile(0.05)).isEqualTo(-20_001);
  }

  @Test
  void roundingDoesNotPassALimit() {
    assertThat(spread(new double[] {0.1 + 0.2, 0.31}, 0.3, false).probabilityOverLimit())
        .isEqualTo(0.5);
  }

  private static double share(DoubleStream values) {
    return (double) values.count() / YEARS;
  }

  private static Spread spread(double[] values, double limit, boolean whole) {
    Sample all = new Sample(8, limit);
    for (int half = 0; half < 2; half++) {
      Sample part = new Sample(8, limit);
      Arrays.stream(values, half * values.length / 2, (half + 1) * values.length / 2)
          .forEach(part::add);
      all.add(part.packed());
    }
    return new Empirical(all, values.length).spread(whole);
  }
}
