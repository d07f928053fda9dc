package io.gridrisk.engine.distribution.risk.internal.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import io.gridrisk.engine.distribution.risk.Spread;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyticTest {
  /** With the default factors, whose product is 6, an hour over the limit costs 1,000. */
  private static final String REVENUE = "annualRevenue=1460000";

  private static Networks feeder(double failuresPerYear) {
    return new Networks()
        .source("S")
        .source("T")
        .line("S", "a", failuresPerYear, Device.Type.BREAKER)
        .line("a", "b", failuresPerYear, Device.Type.SWITCH)
        .line("b", "c", failuresPerYear, Device.Type.FUSE)
        .tie("tie", "b", "T");
  }

  private static RiskResult run(Networks network, String... options) {
    return RiskStudy.run(network.model(), Map.of(), Networks.options(options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "pearson", "lognormal"})
  void theMeansAreTheFeederStudys(String method) {
    for (String policy : List.of("policy=standard", "policy=patrol", "policy=staged")) {
      FeederResult feeder = feeder(0.4).run(policy);
      RiskResult risk = run(feeder(0.4), "method=" + method, policy);
      assertThat(risk.saifi().mean()).isCloseTo(feeder.system().saifi(), within(1e-12));
      assertThat(risk.saidiHours().mean()).isCloseTo(feeder.system().saidiHours(), within(1e-12));
      assertThat(risk.ensMwh().mean()).isCloseTo(feeder.system().ensMwh(), within(1e-12));
      for (RiskResult.LoadRisk load : risk.loads()) {
        RiskResult.BlockRisk block = risk.blocks().get(load.block());
        FeederResult.LoadIndices expected = Networks.load(feeder, load.id());
        assertThat(block.fic().mean()).isCloseTo(expected.failuresPerYear(), within(1e-12));
        assertThat(block.dicHours().mean()).isCloseTo(expected.outageHoursPerYear(), within(1e-12));
      }
    }
  }

  @Test
  void aPenaltyMeetsAHandCalculation() {
    // SAIDI is 4 h times a Poisson count of mean 1, three quarters of it from section a.
    Networks line =
        new Networks()
            .source("S")
            .line("S", "a", 0.75, Device.Type.BREAKER)
            .line("a", "b", 0.25, null);
    Payment penalty =
        run(line, "method=exact", "times=fixed", "saidiLimitHours=4", REVENUE).payments().get(0);
    double none = Math.exp(-1);
    assertThat(penalty.mean()).isCloseTo(4_000 * none, within(0.01));
    assertThat(penalty.probability()).isCloseTo(1 - 2 * none, within(1e-9));
    // The 95th percentile is 3 faults, and E[max(0, n - 3)] = 1 - 3 + (3 + 2 + 1/2) / e.
    assertThat(penalty.percentile95()).isCloseTo(8_000, within(1e-6));
    assertThat(penalty.worst5PercentMean())
        .isCloseTo(8_000 + 4_000 * (5.5 * none - 2) / 0.05, within(0.01));
    assertThat(penalty.sections()).extracting(Payment.Cause::id).containsExactly("a", "b");
    assertThat(penalty.sections().get(0).mean()).isCloseTo(3_000 * none, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pearson", "lognormal"})
  void aSurrogateWarnsOnlyWhereItDoesBadly(String method) {
    assertThat(run(feeder(0.2), "method=" + method).warnings())
        .anyMatch(text -> text.contains("does badly") && text.endsWith("Use method=exact."))
        .anyMatch(text -> text.contains("3 of 3 blocks"));
    assertThat(run(feeder(10), "method=" + method).warnings())
        .noneMatch(text -> text.contains("surrogate"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "pearson", "lognormal"})
  void theChanceOfZeroAgreesWithTheQuantiles(String method) {
    Spread saidi = run(feeder(0.05), "method=" + method).saidiHours();
    assertThat(saidi.quantiles())
        .allMatch(q -> (q.value() == 0) == (q.probability() <= saidi.probabilityOfZero()));
  }

  /** By hand: every fault falls in the worst 5% of years, whose mean is so 20 times the mean. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
  void pearsonKeepsTheTailOfAVeryRareFault(double perYear) {
    Networks line = new Networks().source("S").line("S", "a", perYear, Device.Type.BREAKER);
    RiskResult risk = run(line, "method=pearson");
    for (Spread spread : List.of(risk.saifi(), risk.saidiHours())) {
      assertThat(spread.worst5PercentMean() / spread.mean()).isBetween(19.0, 30.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "pearson", "lognormal"})
  void aNetworkThatNeverFailsPaysNothing(String method) {
    RiskResult risk = run(feeder(0), "method=" + method, "saidiLimitHours=4", REVENUE);
    assertThat(risk.saidiHours().probabilityOfZero()).isEqualTo(1);
    assertThat(risk.saidiHours().worst5PercentMean()).isZero();
    assertThat(risk.saidiHours().histogram().probabilities()).containsExactly(1.0);
    assertThat(risk.blocks().get(0).dmicHours().quantile(0.99)).isZero();
    assertThat(risk.payments().get(0).mean()).isZero();
  }
}
