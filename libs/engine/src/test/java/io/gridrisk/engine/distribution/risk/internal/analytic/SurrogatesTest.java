package io.gridrisk.engine.distribution.risk.internal.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurrogatesTest {
  /** The skewness and kurtosis of each named distribution are the textbooks'. */
  @Test
  void aMemberOfThePearsonFamilyIsFoundFromItsMoments() {
    assertFinds("normal", new NormalDistribution(10, 1), 0, 0);
    assertFinds("Pearson I", new BetaDistribution(2, 5), 6 * Math.sqrt(0.8) / 9, -0.12);
    assertFinds("Pearson II", new BetaDistribution(3, 3), 0, -6.0 / 9);
    assertFinds("Pearson III", new GammaDistribution(0.5, 3), Math.sqrt(8), 12);
    double skewness = 26 * Math.sqrt(8 * 16) / (14 * Math.sqrt(4 * 22));
    double kurtosis = 12.0 * (4 * 78 * 22 + 16 * 18 * 18) / (4 * 14 * 12 * 22);
    assertFinds("Pearson VI", new FDistribution(4, 20), skewness, kurtosis);
    assertFinds("Pearson VII", new TDistribution(10), 0, 1);
  }

  @Test
  void typeFiveIsTheReciprocalOfAGammaVariable() {
    // Shape 11 and scale 10: mean 1, variance 1/9, skewness 12/8, excess kurtosis 264/56.
    Pearson fitted = pearson(1, 1.0 / 3, 1.5, 264.0 / 56);
    assertThat(fitted.fit().family()).isEqualTo("Pearson V");
    for (double x : List.of(0.5, 1.0, 2.0)) {
      assertThat(fitted.above(x))
          .isCloseTo(new GammaDistribution(11, 0.1).cumulativeProbability(1 / x), within(1e-9));
    }
  }

  /** Against plain sums over the curve, on both sides of the borders of types III and V. */
  @ParameterizedTest
  @CsvSource({
    "I, 1, 1",
    "I, 3, 9",
    "I, 1, 1.499",
    "III, 1, 1.5",
    "VI, 1, 1.501",
    "VI, 1.5, 4.713",
    "V, 1.5, 4.7142857",
    "IV, 1.5, 4.716",
    "IV, 0.5, 2",
    "IV, 0.05, 0.01",
    "I, 0.02, 0.0004"
  })
  void everyTypeHasTheMomentsThatItWasGiven(String type, double skewness, double kurtosis) {
    Pearson fitted = pearson(100, 1, skewness, kurtosis);
    assertThat(fitted.fit().family()).isEqualTo("Pearson " + type);
    assertThat(expected(fitted, z -> z)).isCloseTo(0, within(5e-3));
    assertThat(expected(fitted, z -> z * z)).isCloseTo(1, within(5e-3));
    assertThat(expected(fitted, z -> z * z * z)).isCloseTo(skewness, within(5e-3));
    assertThat(expected(fitted, z -> z * z * z * z) - 3).isCloseTo(kurtosis, within(1e-2));
    assertThat(fitted.excess(101))
        .isCloseTo(expected(fitted, z -> Math.max(0, z - 1)), within(1e-4));
    assertThat(fitted.above(fitted.quantile(0.95))).isCloseTo(0.05, within(1e-8));
  }

  @Test
  void theLognormalSurrogateIsFoundFromItsMeanAndVariance() {
    LogNormalDistribution known = new LogNormalDistribution(4.6, 0.02);
    Variate fitted =
        new Lognormal(new Cumulants(known.getNumericalMean(), known.getNumericalVariance(), 0, 0));
    assertThat(fitted.quantile(0.9))
        .isCloseTo(known.inverseCumulativeProbability(0.9), within(1e-6));
    assertThat(fitted.above(101)).isCloseTo(1 - known.cumulativeProbability(101), within(1e-9));
    assertThat(fitted.excess(101))
        .isCloseTo(expected(fitted, z -> Math.max(0, z - 1)), within(1e-4));
  }

  private static void assertFinds(
      String family, RealDistribution known, double skewness, double kurtosis) {
    Pearson fitted =
        pearson(
            known.getNumericalMean(), Math.sqrt(known.getNumericalVariance()), skewness, kurtosis);
    assertThat(fitted.fit().family()).isEqualTo(family);
    for (double probability : List.of(0.05, 0.5, 0.99)) {
      double x = known.inverseCumulativeProbability(probability);
      assertThat(fitted.above(x)).as(family).isCloseTo(1 - probability, within(1e-6));
      assertThat(fitted.quantile(probability)).isCloseTo(Math.max(0, x), within(1e-6));
    }
  }

  private static Pearson pearson(double mean, double deviation, double skewness, double kurtosis) {
    return new Pearson(
        new Cumulants(
            mean,
            deviation * deviation,
            skewness * Math.pow(deviation, 3),
            kurtosis * Math.pow(deviation, 4)));
  }

  /** Of a function of the value less 100. */
  private static double expected(Variate variate, DoubleUnaryOperator function) {
    double sum = 0;
    double left = 1;
    for (double t = -5; t < 5; t += 0.004) {
      double next = variate.above(100 + Math.sinh(t + 0.002));
      sum += (left - next) * function.applyAsDouble(Math.sinh(t));
      left = next;
    }
    return sum;
  }
}
