package io.gridrisk.engine.distribution.risk.internal.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.risk.internal.TimeLaw;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompoundPoissonTest {
  private static final Laws RANDOM_REPAIR =
      new Laws(TimeLaw.FIXED, TimeLaw.FIXED, TimeLaw.EXPONENTIAL);
  private static final int YEARS = 20_000;

  private final CompoundPoisson exact = new CompoundPoisson();

  /** The closed form: n repairs of 4 h take a gamma time of shape n. */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.3, 3, 40, 2_000})
  void oneComponentMeetsItsClosedForm(double perYear) {
    Jumps jumps = new Jumps(RANDOM_REPAIR).add(perYear, new Jump(0, 0, 4));
    Variate sum = exact.sum(jumps);
    assertThat(jumps.cumulants())
        .isEqualTo(new Cumulants(4 * perYear, 32 * perYear, 384 * perYear, 6_144 * perYear));
    assertThat(sum.above(0)).isCloseTo(1 - Math.exp(-perYear), within(1e-12));
    for (double z : List.of(-1.0, 0.0, 0.7, 2.0, 4.0)) {
      double x = Math.max(0.5, sum.mean() + z * sum.standardDeviation());
      double above = overCounts(perYear, n -> Gamma.regularizedGammaQ(n, x / 4));
      double excess =
          overCounts(perYear, n -> 4 * n * Gamma.regularizedGammaQ(n + 1, x / 4)) - x * above;
      assertThat(sum.above(x)).isCloseTo(above, within(1e-4));
      assertThat(sum.excess(x)).isCloseTo(excess, within(2e-4 * sum.standardDeviation()));
      assertThat(sum.excess(x)).isCloseTo(excess, within(sum.fit().error() / 2));
    }
    assertThat(sum.fit().error()).isLessThan(0.03 * sum.standardDeviation());
  }

  @Test
  void theLongestOfExponentialTimesMeetsItsClosedForm() {
    // The rare long repair is a thousand times the common one, so one lattice cannot serve both.
    Variate longest =
        exact.largest(
            new Jumps(RANDOM_REPAIR).add(2, new Jump(0, 0, 0.2)).add(0.01, new Jump(0, 0, 200)));
    DoubleUnaryOperator above =
        x -> -Math.expm1(-2 * Math.exp(-x / 0.2) - 0.01 * Math.exp(-x / 200));
    for (double x : List.of(0.0, 0.05, 0.3, 1.0, 24.0, 500.0)) {
      assertThat(longest.above(x)).isCloseTo(above.applyAsDouble(x), within(2e-4));
    }
    double mean = 0;
    double square = 0;
    for (double t = -15; t < 9; t += 0.01) {
      double x = Math.exp(t);
      mean += above.applyAsDouble(x) * x * 0.01;
      square += above.applyAsDouble(x) * 2 * x * x * 0.01;
    }
    assertThat(longest.mean()).isCloseTo(mean, within(1e-3));
    assertThat(longest.standardDeviation())
        .isCloseTo(Math.sqrt(square - mean * mean), within(1e-2));
  }

  /** Switchings of 0.7 h and rare repairs of 200 h, as an RBTS load has. Both have closed forms. */
  @Test
  void theStatedErrorHoldsAndIsSmallBesideRareLongRepairs() {
    Jumps jumps =
        new Jumps(RANDOM_REPAIR).add(0.3, new Jump(0, 0.7, 0)).add(0.015, new Jump(0, 0, 200));
    assertErrorHolds(
        exact.largest(jumps), x -> -Math.expm1((x < 0.7 ? -0.3 : 0) - 0.015 * Math.exp(-x / 200)));
    DoubleUnaryOperator repairsAbove =
        x -> {
          double t = x / 200;
          // One, two or three repairs take an Erlang time.
          double erlang = 0.015 + 0.015 * 0.015 / 2 * (1 + t) + 5.6e-7 * (1 + t + t * t / 2);
          return x < 0 ? 1 : Math.exp(-0.015 - t) * erlang;
        };
    assertErrorHolds(
        exact.sum(jumps),
        x -> {
          double above = 0;
          double chance = Math.exp(-0.3);
          for (int n = 0; n < 10; n++) {
            above += chance * repairsAbove.applyAsDouble(x - 0.7 * n);
            chance *= 0.3 / (n + 1);
          }
          return above;
        });
  }

  private static void assertErrorHolds(Variate variate, DoubleUnaryOperator above) {
    int years = 2_000;
    double squares = 0;
    for (int year = 0; year < years; year++) {
      double probability = (year + 0.5) / years;
      double low = 0;
      double high = 4_096;
      while (high - low > 1e-6) {
        double middle = (low + high) / 2;
        if (above.applyAsDouble(middle) > 1 - probability) {
          low = middle;
        } else {
          high = middle;
        }
      }
      squares += Math.pow(variate.quantile(probability) - high, 2);
    }
    assertThat(variate.fit().error())
        .isBetween(Math.sqrt(squares / years), 0.03 * variate.standardDeviation());
  }

  @Test
  void aCountIsPoissonAndALimitThatIsMetIsNotPassed() {
    Variate thirds = exact.sum(new Jumps(Laws.FIXED).add(2.5, new Jump(0, 0, 1.0 / 3)));
    PoissonDistribution count = new PoissonDistribution(2.5);
    assertThat(thirds.above(1)).isCloseTo(1 - count.cumulativeProbability(3), within(1e-9));
    assertThat(thirds.atLeast(1)).isCloseTo(1 - count.cumulativeProbability(2), within(1e-9));
    assertThat(thirds.quantile(0.95)).isCloseTo(5.0 / 3, within(1e-12));
    assertThat(thirds.fit().error()).isZero();
  }

  @Test
  void theRecursionMeetsTheTransform() {
    double[] rates = new double[256];
    rates[0] = 0.1;
    rates[1] = 1.5;
    rates[7] = 0.8;
    rates[30] = 0.2;
    Lattice lattice = new Lattice(1, 0, 256);
    assertThat(Panjer.compound(rates, 2.7, lattice))
        .containsExactly(Fourier.compound(rates, 2.7, lattice), within(1e-9));
  }

  @Test
  void oneCustomerInThousandsIsEnoughToPassALimit() {
    Jumps saifi =
        new Jumps(Laws.FIXED).add(2, new Jump(0, 0, 1)).add(0.5, new Jump(0, 0, 1.0 / 13_001));
    // By hand: over 2 unless the trunk fails at most once, or twice with no other failure.
    assertThat(exact.sum(saifi).above(2))
        .isCloseTo(1 - 3 * Math.exp(-2) - 2 * Math.exp(-2.5), within(1e-7));
  }

  @Test
  void aFixedTimeAmongRandomOnesKeepsItsOwnChance() {
    Jumps jumps =
        new Jumps(RANDOM_REPAIR).add(0.5, new Jump(0, 0.7, 0)).add(0.2, new Jump(0, 0, 5));
    // By hand: exactly two switchings and no repair.
    Variate sum = exact.sum(jumps);
    assertThat(sum.atLeast(1.4) - sum.above(1.4)).isCloseTo(Math.exp(-0.7) / 8, within(1e-7));
    // By hand: some switching, and no repair that is longer.
    Variate longest = exact.largest(jumps);
    assertThat(longest.atLeast(0.7) - longest.above(0.7))
        .isCloseTo(-Math.expm1(-0.5) * Math.exp(-0.2 * Math.exp(-0.14)), within(1e-5));
  }

  /** The twin draws the years one by one. The bounds are 4.5 standard errors. */
  @Test
  void randomSumsMeetTheirSampledTwin() {
    Random random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      Jumps jumps = new Jumps(new Laws(law(random), law(random), law(random)));
      for (int i = random.nextInt(5); i >= 0; i--) {
        jumps.add(
            Math.exp(-4 * random.nextDouble() + 0.5),
            new Jump(
                random.nextInt(2) * size(random), size(random), random.nextInt(2) * size(random)));
      }
      double[] sums = new double[YEARS];
      double[] longest = new double[YEARS];
      sample(jumps, random, sums, longest);
      // A fixed time between two points is moved, by no more than the stated error.
      boolean moved = jumps.rates.keySet().stream().anyMatch(jumps.laws::isFixed);
      assertMeets(exact.sum(jumps), sums, moved, trial);
      assertMeets(exact.largest(jumps), longest, moved, trial);
    }
  }

  @Test
  void theCumulantsOfThreeRandomPartsAreThoseOfTheirSum() {
    // Three exponential parts of mean 2 are a gamma time: E[Y^k] = 2^k (k + 2)! / 2.
    Laws laws = new Laws(TimeLaw.EXPONENTIAL, TimeLaw.EXPONENTIAL, TimeLaw.EXPONENTIAL);
    assertThat(new Jumps(laws).add(0.5, new Jump(2, 2, 2)).cumulants())
        .isEqualTo(new Cumulants(3, 24, 240, 2_880));
  }

  private static void assertMeets(Variate variate, double[] years, boolean moved, int trial) {
    for (double probability : List.of(0.1, 0.3, 0.5, 0.8, 0.95, 0.99)) {

      double x = variate.quantile(probability);
      double near = 0.02 * x + (moved ? variate.fit().error() : 0);
      double below = Arrays.stream(years).filter(year -> year < x - near).count();
      double upTo = Arrays.stream(years).filter(year -> year <= x + near).count();
      double slack = 4.5 * Math.sqrt(probability * (1 - probability) / YEARS);
      assertThat(probability)
          .as("trial %d", trial)
          .isBetween(below / YEARS - slack, upTo / YEARS + slack);
    }
    for (double x : List.of(0.0, variate.quantile(0.95))) {
      assertThat(Arrays.stream(years).map(year -> Math.max(0, year - x)).sum() / YEARS)
          .as("trial %d", trial)
          .isCloseTo(
              variate.excess(x), within(4.5 * variate.standardDeviation() / Math.sqrt(YEARS)));
    }
  }

  private static void sample(Jumps jumps, Random random, double[] sums, double[] longest) {
    for (Map.Entry<Jump, Double> entry : jumps.rates.entrySet()) {
      Jump jump = entry.getKey();
      double rate = entry.getValue();
      for (double t = random.nextExponential() / rate;
          t < YEARS;
          t += random.nextExponential() / rate) {
        double size =
            jump.location() * draw(jumps.laws.location(), random)
                + jump.switching() * draw(jumps.laws.switching(), random)
                + jump.repair() * draw(jumps.laws.repair(), random);
        sums[(int) t] += size;
        longest[(int) t] = Math.max(longest[(int) t], size);
      }
    }
  }

  private static double draw(TimeLaw law, Random random) {
    return switch (law.kind()) {
      case FIXED -> 1;
      case EXPONENTIAL -> random.nextExponential();
      case LOGNORMAL -> Math.exp(law.shape() * (random.nextGaussian() - law.shape() / 2));
      case WEIBULL -> law.weibullScale() * Math.pow(random.nextExponential(), 1 / law.shape());
    };
  }

  private static TimeLaw law(Random random) {
    double variation = List.of(0.05, 0.5, 1.5, 5.0).get(random.nextInt(4));
    return TimeLaw.of(List.of(TimeLaw.Kind.values()).get(random.nextInt(4)), variation);
  }

  private static double size(Random random) {
    return Math.exp(7 * random.nextDouble() - 3);
  }

  private static double overCounts(double perYear, DoubleUnaryOperator function) {
    PoissonDistribution count = new PoissonDistribution(perYear);
    double sum = 0;
    for (int n = 1; n < 2 * perYear + 30; n++) {
      sum += count.probability(n) * function.applyAsDouble(n);
    }
    return sum;
  }
}
