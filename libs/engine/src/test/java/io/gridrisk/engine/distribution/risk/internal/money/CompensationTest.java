package io.gridrisk.engine.distribution.risk.internal.money;

import static io.gridrisk.engine.distribution.Load.VoltageLevel.HIGH;
import static io.gridrisk.engine.distribution.Load.VoltageLevel.LOW;
import static io.gridrisk.engine.distribution.Load.VoltageLevel.MEDIUM;
import static io.gridrisk.engine.distribution.risk.internal.money.Rule.COMPENSATION;
import static io.gridrisk.engine.distribution.risk.internal.money.Rule.COMPENSATION_REVISION_12;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Load.VoltageLevel;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is by hand, with monthly limits of DIC 7 h, FIC 4 and DMIC 5 h. */
class CompensationTest {
  private static Compensation of(Rule rule, VoltageLevel level, double charge, String options) {
    Load load = Cases.withLimits(level, charge);
    return Cases.money(load, options).compensation(rule, load);
  }

  @Test
  void theWorkedExamplesComeOutToTheCent() {
    // Interruptions of 6, 2 and 1 h: 9 x 40 / 730 x 34, and (9 / 7 - 1) x 7 x 40 / 730 x 15.
    assertThat(of(COMPENSATION, LOW, 40, "").ofMonth(9, 3, 6)).isCloseTo(16.77, within(0.005));
    assertThat(of(COMPENSATION_REVISION_12, LOW, 40, "").ofMonth(9, 3, 6))
        .isCloseTo(1.64, within(0.005));
  }

  /** With a charge of 730, an hour costs kei. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "at every limit,           7,   4, 5,     0,     0",
    "DIC alone,                8,   2, 4,     272,   15",
    "DMIC alone,               6,   1, 6,     204,   15",
    "FIC alone as 8.75 h,      1,   5, 0.2,   297.5, 26.25",
    "the largest only: FIC,    9,   8, 6,     476,   105",
    "the largest only: DMIC,   8,   1, 8,     272,   45",
    "the caps of 18 and 10,    700, 1, 700,   13140, 7300",
    "the floor,                5.0001, 1, 5.0001, 170.0034, 0.01"
  })
  void paysForAMonth(String name, double dic, double fic, double dmic, double current, double old) {
    assertThat(of(COMPENSATION, LOW, 730, "").ofMonth(dic, fic, dmic))
        .isCloseTo(current, within(1e-9));
    assertThat(of(COMPENSATION_REVISION_12, LOW, 730, "").ofMonth(dic, fic, dmic))
        .isCloseTo(old, within(1e-9));
  }

  @Test
  void roundingDoesNotPassALimit() {
    assertThat(of(COMPENSATION, LOW, 730, "").ofMonth(Math.nextUp(7.0), 2, 4)).isZero();
  }

  @Test
  void theMultiplierFollowsTheVoltageAndTheOptions() {
    assertThat(of(COMPENSATION, MEDIUM, 730, "").ofMonth(8, 2, 4)).isEqualTo(8 * 40);
    assertThat(of(COMPENSATION, HIGH, 730, "").ofMonth(8, 2, 4)).isEqualTo(8 * 108);
    assertThat(of(COMPENSATION, LOW, 730, "keiLow=10").ofMonth(8, 2, 4)).isEqualTo(80);
    assertThat(of(COMPENSATION, LOW, 730, "monthCap=0.1").ofMonth(8, 2, 4)).isEqualTo(73);
    assertThat(of(COMPENSATION_REVISION_12, MEDIUM, 730, "").ofMonth(8, 2, 4)).isEqualTo(20);
    assertThat(of(COMPENSATION_REVISION_12, HIGH, 730, "").ofMonth(8, 2, 4)).isEqualTo(27);
  }

  /** An hour costs 3. The limits are 14 h and 8 for a quarter, and 28 h and 16 for the year. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a quarter alone: 4 h,                            6 6 6,    2 2 2, 12",
    "the same hours across two quarters,              0 6 6 6,  0 2 2 2, 0",
    "a month of 3 h and half of a quarter of 6 h,     10 5 5,   2 1 1, 18",
    "every month passed: the quarter less the months, 10 10 10, 2 2 2, 48",
    "one month holds all: nothing more,               20,       4,     39",
    "two months hold all: no cent from rounding,      7.1 7.3,  2 2,   1.2",
    "a quarter's FIC: 14 h / 8,                       1 1 1,    3 3 3, 5.25",
    "the year alone: 8 h, 3 3 3 3 3 3 3 3 3 3 3 3, 1 1 1 1 1 1 1 1 1 1 1 1, 24"
  })
  void revision12AddsQuartersAndTheYear(String name, String hours, String counts, double expected) {
    double[] dic = months(hours);
    double[] fic = months(counts);
    double[] dmic = new double[12];
    Arrays.setAll(dmic, m -> dic[m] / Math.max(1, fic[m]));
    assertThat(of(COMPENSATION_REVISION_12, LOW, 146, "").ofYear(dic, fic, dmic, 0))
        .isCloseTo(expected, within(1e-9));
  }

  private static double[] months(String text) {
    return Arrays.copyOf(
        Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(), 12);
  }

  @Test
  void randomYearsMeetTheFormulasAsPrinted() {
    Random random = new Random(7);
    Compensation current = of(COMPENSATION, LOW, 40, "");
    Compensation old = of(COMPENSATION_REVISION_12, LOW, 40, "");
    for (int trial = 0; trial < 3_000; trial++) {
      double[] dic = new double[24];
      double[] fic = new double[24];
      double[] dmic = new double[24];
      double meanHours = Math.exp(7 * random.nextDouble() - 2);
      for (int n = random.nextInt(120); n > 0; n--) {
        int month = random.nextInt(24);
        double hours = meanHours * random.nextExponential();
        dic[month] += hours;
        fic[month]++;
        dmic[month] = Math.max(dmic[month], hours);
      }
      double now = 0;
      double then = 0;
      double[] paid = new double[24];
      for (int m = 12; m < 24; m++) {
        double hours =
            largest(
                dic[m] > 7 ? dic[m] : 0,
                dmic[m] > 5 ? dmic[m] : 0,
                fic[m] > 4 ? fic[m] / 4 * 7 : 0);
        now += due(hours * 40 / 730 * 34, 18);
        paid[m] =
            due(
                largest((dic[m] / 7 - 1) * 7, (dmic[m] / 5 - 1) * 5, (fic[m] / 4 - 1) * 7)
                    * 40
                    / 730
                    * 15,
                10);
        then += paid[m];
      }
      for (int m = 12; m < 24; m += 3) {
        then += due(Math.max(period(dic, paid, m, 3, 7, 2), period(fic, paid, m, 3, 4, 2)), 30);
      }
      then += due(Math.max(period(dic, paid, 12, 12, 7, 4), period(fic, paid, 12, 12, 4, 4)), 120);
      assertThat(current.ofYear(dic, fic, dmic, 12)).isCloseTo(now, within(1e-8));
      assertThat(old.ofYear(dic, fic, dmic, 12)).isCloseTo(then, within(1e-8));
    }
  }

  private static double period(
      double[] values, double[] paid, int from, int months, double limit, int times) {
    double value = Arrays.stream(values, from, from + months).sum();
    double notViolated = Arrays.stream(values, from, from + months).filter(v -> v <= limit).sum();
    double amount = (value / (times * limit) - 1) * times * 7 * 40 / 730 * 15;
    return notViolated == 0
        ? amount - Arrays.stream(paid, from, from + months).sum()
        : amount * notViolated / value;
  }

  private static double largest(double a, double b, double c) {
    return Math.max(a, Math.max(b, c));
  }

  private static double due(double amount, double cap) {
    return amount <= 1e-9 ? 0 : Math.max(0.01, Math.min(amount, cap * 40));
  }
}
