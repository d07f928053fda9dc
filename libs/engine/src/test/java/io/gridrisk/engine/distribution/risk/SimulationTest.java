package io.gridrisk.engine.distribution.risk;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Device.Type.SWITCH;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.feeder.RandomNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Expected values are by hand, from the laws of a Poisson process, unless a test says otherwise.
 */
class SimulationTest {
  /** Ten customers, off twice a year for 4 h. */
  private static final Distribution LINE =
      new Networks().source("S").line("S", "A", 2, BREAKER).model();

  /** B's faults take A's customers out for half an hour. */
  private static final Distribution TWO_LINES =
      new Networks().source("S").line("S", "A", 1, BREAKER).line("A", "B", 2, SWITCH).model();

  @ParameterizedTest
  @EnumSource(Policy.class)
  void meansMeetTheFeederStudy(Policy policy) {
    for (int seed = 0; seed < 10; seed++) {
      Distribution model = RandomNetworks.of(seed, policy);
      String threshold = "momentaryMinutes=" + (seed % 2 == 0 ? 3 : 45);
      FeederResult expected = FeederStudy.run(model, Map.of(), Networks.options(threshold));
      RiskResult result = run(model, threshold, "years=4000", "seed=" + seed);

      assertMeets(result.saifi(), expected.system().saifi());
      assertMeets(result.saidiHours(), expected.system().saidiHours());
      assertMeets(result.ensMwh(), expected.system().ensMwh());
      assertThat(result.sets()).hasSameSizeAs(expected.sets());
      for (int set = 0; set < result.sets().size(); set++) {
        assertMeets(result.sets().get(set).saifi(), expected.sets().get(set).saifi());
      }
      assertThat(result.loads()).hasSameSizeAs(expected.loads());
      for (RiskResult.LoadRisk load : result.loads()) {
        assertMeets(
            result.blocks().get(load.block()).dicHours(),
            Networks.load(expected, load.id()).outageHoursPerYear());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"fixed, 0", "exponential, 1", "lognormal, 0.5", "weibull, 0.5"})
  void varianceMeetsTheSecondCumulant(String law, double variation) {
    RiskResult result = run(TWO_LINES, "times=" + law, "years=200000", "detail=system");

    // A fault of A adds 4 R to SAIDI, and one of B adds 2 R + S / 4.
    double square = 1 + variation * variation;
    double variance = 16 * square + 2 * (4 * square + 1 + square / 16);
    assertMeets(result.saidiHours(), 8.5);
    // Four standard errors of a standard deviation whose kurtosis is under 7.
    assertThat(result.saidiHours().standardDeviation())
        .isCloseTo(Math.sqrt(variance), withinPercentage(1.1));
  }

  @Test
  void oneLineMeetsItsClosedForms() {
    RiskResult result = run(LINE, "years=200000", "ficLimit=2", "dmicLimitHours=8");
    RiskResult.BlockRisk load = result.blocks().get(result.loads().get(0).block());

    assertThat(result.saidiHours().probabilityOfZero()).isCloseTo(Math.exp(-2), within(0.004));
    assertThat(load.fic().probabilityOverLimit()).isCloseTo(1 - 5 * Math.exp(-2), within(0.004));
    assertThat(load.fic().quantile(0.99)).isEqualTo(6);
    assertThat(result.cemi().get(1).share()).isCloseTo(1 - 3 * Math.exp(-2), within(0.004));
    // Interruptions over t hours come at the rate 2 exp(-t / 4).
    assertThat(load.dmicHours().probabilityOverLimit())
        .isCloseTo(1 - Math.exp(-2 * Math.exp(-2)), within(0.004));
    assertThat(load.dmicHours().quantile(0.9))
        .isCloseTo(-4 * Math.log(-Math.log(0.9) / 2), withinPercentage(1));
  }

  @Test
  void stormsKeepTheMeanAndWidenTheSpread() {
    RiskResult result = run(LINE, "years=200000", "stormDaysPerYear=0.5", "stormShare=0.5");

    // One calm fault a year, and half a storm of two: 1 + 0.5 x (2 + 4).
    assertMeets(result.saifi(), 2);
    assertThat(result.saifi().standardDeviation()).isCloseTo(2, withinPercentage(1.1));
  }

  @Test
  void stormsThatMoveTheMeanSaySo() {
    RiskResult slower = run(LINE, "stormDaysPerYear=5", "stormShare=0.25", "stormRepairFactor=3");
    RiskResult excluded = run(LINE, "stormDaysPerYear=5", "stormShare=0.25", "storms=excluded");

    assertMeets(slower.saidiHours(), 1.5 * 4 + 0.5 * 12);
    assertThat(slower.warnings()).anyMatch(text -> text.contains("above the feeder study's"));
    assertMeets(excluded.saifi(), 1.5);
    assertThat(excluded.warnings()).anyMatch(text -> text.contains("below the feeder study's"));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 1 1 1 1 1 1 1 1 1, 12",
    "0 0 0 0 0 0 0 0 0 0 0 7, 1",
    "'[3,0,0,0,0,3,0,0,0,0,0,0]', 2"
  })
  void seasonsGatherTheFaultsIntoMonthsThatAreCompensated(String seasons, int months) {
    RiskResult result =
        run(
            LINE,
            "years=100000",
            "times=fixed",
            "seasons=" + seasons,
            "monthlyCharge=40",
            "limitBand=2",
            "compensation=current");

    // The limits are DIC 7 h and DMIC 5 h, so all interruptions but a month's only one are paid.
    double perMonth = 2.0 / months;
    double paid = months * (perMonth - perMonth * Math.exp(-perMonth));
    Payment payment = result.payments().get(0);
    assertMeets(result.saifi(), 2);
    assertThat(payment.mean())
        .isCloseTo(
            10 * paid * 4 * 40 / 730 * 34, within(4 * requireNonNull(payment.standardError())));
  }

  @Test
  void aPenaltyIsSharedByWhatEachSectionAdded() {
    RiskResult result =
        run(
            TWO_LINES,
            "years=100000",
            "saifiLimit=1",
            "saidiLimitHours=1",
            "annualRevenue=8760",
            "k1=1",
            "k4=1");

    // SAIFI is Poisson with mean 3, and the penalty is its excess over 1.
    Payment payment = result.payments().get(0);
    assertThat(payment.rule()).isEqualTo("saifiPenalty");
    assertThat(payment.mean()).isCloseTo(2 + Math.exp(-3), withinPercentage(1));
    assertThat(payment.probability()).isCloseTo(1 - 4 * Math.exp(-3), within(0.005));
    assertThat(payment.percentile95()).isCloseTo(5, withinPercentage(0.4));
    assertThat(payment.sections()).extracting(Payment.Cause::id).containsExactly("B", "A");
    assertThat(payment.sections().get(0).mean())
        .isCloseTo(payment.mean() * 2 / 3, withinPercentage(1));
  }

  @Test
  void aRewardIsNegativeAndBlamesNobody() {
    Payment payment = run(LINE, "saidiLimitHours=1000", "rewardPenaltyBase=300").payments().get(0);

    assertThat(payment.mean()).isEqualTo(-300);
    assertThat(payment.worst5PercentMean()).isEqualTo(-300);
    assertThat(payment.probability()).isZero();
    assertThat(payment.sections()).isEmpty();
  }

  @Test
  void saysWhatStoppedIt() {
    RiskResult.Simulation precise = requireNonNull(run(LINE, "precision=0.01").simulation());
    RiskResult cutShort = run(LINE, "precision=0.01", "years=1501");

    // SAIDI's standard deviation equals its mean, so 1% takes 10,000 years.
    assertThat(precise.stoppedBy()).isEqualTo("precision");
    assertThat(precise.relativeError()).isLessThanOrEqualTo(0.01);
    assertThat(precise.years()).isBetween(9_000L, 12_500L);
    assertThat(requireNonNull(cutShort.simulation()).stoppedBy()).isEqualTo("years");
    assertThat(cutShort.simulation().years()).isEqualTo(1_501);
    assertThat(cutShort.warnings()).anyMatch(text -> text.startsWith("After 1501 years"));
  }

  @Test
  void aNetworkThatNeverFailsHasOnlyZeros() {
    RiskResult result =
        run(new Networks().source("S").line("S", "A", 0, BREAKER).model(), "precision=0.01");

    assertThat(result.saidiHours().probabilityOfZero()).isEqualTo(1);
    assertThat(result.saidiHours().histogram().probabilities()).containsExactly(1.0);
    assertThat(requireNonNull(result.simulation()).stoppedBy()).isEqualTo("precision");
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() {
    Study<?, ?, RiskResult> study = prepare(TWO_LINES, "precision=0.01", "monthlyCharge=40");
    RiskResult alone = StudyRunner.run(study, 1, (done, planned) -> {});

    assertThat(StudyRunner.run(study, 5, (done, planned) -> {})).isEqualTo(alone);
    assertThat(run(TWO_LINES, "precision=0.01", "detail=system").saidiHours())
        .isEqualTo(alone.saidiHours());
    assertThat(run(TWO_LINES, "precision=0.01", "seed=2").saidiHours())
        .isNotEqualTo(alone.saidiHours());
  }

  @Test
  void estimatesFillInRoundByRound() {
    List<Map<String, Double>> rounds = convergence(prepare(LINE, "years=5000"));
    Spread saidi = run(LINE, "years=5000").saidiHours();

    assertThat(rounds).extracting(round -> round.get("years")).containsExactly(1e3, 2e3, 4e3, 5e3);
    assertThat(rounds.get(3))
        .containsEntry("saidiHours", saidi.mean())
        .containsEntry("saidiHours.1", saidi.histogram().probabilities().get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "years=1, whole number from 2",
    "precision=5%, Option precision",
    "times=gamma, exponential",
    "variation=0.3, only to lognormal and Weibull",
    "seasons=1 2 3, has 3 numbers",
    "seasons=0 0 0 0 0 0 0 0 0 0 0 0, only zeros",
    "seasons=wet, between spaces",
    "stormDaysPerYear=3, need a stormShare",
    "stormShare=0.2, needs storm days",
    "stormDaysPerYear=3&stormShare=0.2&method=exact, method=simulation",
    "stormDaysPerYear=1e-9&stormShare=0.2, limit is 2",
    "stormDaysPerYear=365&stormShare=0.2&years=1e9, over an hour"
  })
  void refusesBadOptions(String options, String message) {
    assertThatThrownBy(() -> run(LINE, options.split("&")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static <S, P> List<Map<String, Double>> convergence(Study<S, P, ?> study) {
    List<P> partials = new ArrayList<>();
    for (List<S> round = study.plan(partials); !round.isEmpty(); round = study.plan(partials)) {
      round.forEach(shard -> partials.add(study.run(shard)));
    }
    return study.convergence(partials);
  }

  private static void assertMeets(Spread spread, double mean) {
    assertThat(spread.mean())
        .isCloseTo(mean, within(4.5 * requireNonNull(spread.standardError()) + 1e-12));
  }

  private static Study<?, ?, RiskResult> prepare(Distribution model, String... options) {
    return RiskStudy.type().prepare(model, Map.of(), Networks.options(options));
  }

  private static RiskResult run(Distribution model, String... options) {
    return RiskStudy.run(model, Map.of(), Networks.options(options));
  }
}
