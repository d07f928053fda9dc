package io.gridrisk.formats;

import static io.gridrisk.formats.DistributionFilesTest.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import io.gridrisk.engine.distribution.risk.Spread;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The risk study's methods against each other, on the examples. */
class RiskMethodsTest {
  private static final int YEARS = 200_000;

  /** Every bound on a sampled figure is so many of its standard errors. */
  private static final double ERRORS = 4.5;

  private static final Distribution SMALL_FEEDER =
      Distribution.of(
          "small",
          Defaults.switchingIn(1),
          List.of(new Source("S", "n0", null, null, null, null, null, null, null, null)),
          List.of(Section.of("1", "n0", "n1", 3, 0.2, 5)),
          List.of(Device.of("B", Device.Type.BREAKER, "1", "n0")),
          List.of(Load.of("L", "n1", 200, 500)));

  @Test
  void exactMeetsALongSimulationOfBus4() {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "saifiLimit", "0.5",
                "saidiLimitHours", "4",
                "ensLimitMwh", "100",
                "ficLimit", "1",
                "dicLimitHours", "2",
                "dmicLimitHours", "5",
                "annualRevenue", "5e7",
                "rewardPenaltyBase", "1e5"));
    RiskResult exact = run(example("rbts-bus4"), "exact", options);
    options.put("years", String.valueOf(YEARS));
    RiskResult simulated = run(example("rbts-bus4"), "simulation", options);

    assertMeets(exact.saifi(), simulated.saifi());
    assertMeets(exact.saidiHours(), simulated.saidiHours());
    assertMeets(exact.ensMwh(), simulated.ensMwh());
    for (int b = 0; b < exact.blocks().size(); b++) {
      assertMeets(exact.blocks().get(b).fic(), simulated.blocks().get(b).fic());
      assertMeets(exact.blocks().get(b).dicHours(), simulated.blocks().get(b).dicHours());
      assertMeets(exact.blocks().get(b).dmicHours(), simulated.blocks().get(b).dmicHours());
    }
    assertShares(exact.cemi(), simulated.cemi());
    assertShares(exact.celidSingle(), simulated.celidSingle());
    assertShares(exact.celidTotal(), simulated.celidTotal());
    assertThat(exact.payments()).hasSameSizeAs(simulated.payments()).hasSizeGreaterThan(2);
    for (int i = 0; i < exact.payments().size(); i++) {
      assertMeets(exact.payments().get(i), simulated.payments().get(i));
    }
  }

  @Test
  void theManualHoldsTheSurrogatesErrors() throws IOException {
    String table =
        rows("RBTS Bus 2", example("rbts-bus2"))
            + rows("RBTS Bus 4", example("rbts-bus4"))
            + rows("Hillside", example("hillside"))
            + rows("Small feeder", SMALL_FEEDER);
    assertThat(Files.readString(Fixtures.ROOT.resolve("docs/risk-methods.md"))).contains(table);
  }

  /** The limit is 1.5 times the mean. */
  private static String rows(String name, Distribution model) {
    double mean = run(model, "exact", Map.of("detail", "system")).saidiHours().mean();
    Map<String, String> options =
        Map.of(
            "detail", "system",
            "saidiLimitHours", String.valueOf(1.5 * mean),
            "annualRevenue", "5e7");
    double[] exact = figures(run(model, "exact", options));
    StringBuilder rows =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "| %s | `exact` | %.2f h | %.2f h | %.2f h | %.3f | %,.0f | |\n",
                name,
                exact[0],
                exact[1],
                exact[2],
                exact[3],
                exact[4]));
    for (String method : List.of("pearson", "lognormal")) {
      RiskResult result = run(model, method, options);
      double[] found = figures(result);
      rows.append("| | ").append(result.saidiHours().fit().family()).append(" |");
      rows.append(String.format(Locale.ROOT, " %+.2f h |", found[0] - exact[0]));
      for (int i = 1; i < found.length; i++) {
        rows.append(String.format(Locale.ROOT, " %+.1f%% |", 100 * (found[i] / exact[i] - 1)));
      }
      boolean warns = result.warnings().stream().anyMatch(text -> text.contains("does badly"));
      rows.append(warns ? " yes |\n" : " no |\n");
    }
    return rows.toString();
  }

  private static double[] figures(RiskResult result) {
    Spread saidi = result.saidiHours();
    Payment penalty =
        result.payments().stream()
            .filter(p -> p.rule().equals("saidiPenalty"))
            .findFirst()
            .orElseThrow();
    return new double[] {
      saidi.quantile(0.5),
      saidi.quantile(0.95),
      saidi.worst5PercentMean(),
      saidi.probabilityOverLimit(),
      penalty.mean()
    };
  }

  private static void assertMeets(Spread exact, Spread simulated) {
    double error = ERRORS * simulated.standardError();
    assertThat(exact.mean()).isCloseTo(simulated.mean(), within(error));
    assertThat(exact.worst5PercentMean())
        .isCloseTo(simulated.worst5PercentMean(), within(error / 0.05));
    assertChance(exact.probabilityOfZero(), simulated.probabilityOfZero());
    assertChance(exact.probabilityOverLimit(), simulated.probabilityOverLimit());
    assertThat(exact.quantile(0.9))
        .isCloseTo(simulated.quantile(0.9), within(0.05 * exact.quantile(0.9)));
    assertThat(exact.histogram().probabilities().stream().mapToDouble(p -> p).sum())
        .isBetween(0.995, 1 + 1e-9);
  }

  private static void assertMeets(Payment exact, Payment simulated) {
    assertThat(exact.rule()).isEqualTo(simulated.rule());
    assertThat(exact.set()).isEqualTo(simulated.set());
    double error = ERRORS * simulated.standardError();
    assertThat(exact.mean()).isCloseTo(simulated.mean(), within(error));
    if (exact.probability() != null) {
      assertChance(exact.probability(), simulated.probability());
      assertThat(exact.worst5PercentMean())
          .isCloseTo(simulated.worst5PercentMean(), within(error / 0.05));
    }
    Map<String, Double> caused =
        exact.sections().stream().collect(Collectors.toMap(Payment.Cause::id, Payment.Cause::mean));
    for (Payment.Cause cause : simulated.sections().subList(0, 3)) {
      assertThat(caused.get(cause.id())).isCloseTo(cause.mean(), within(0.1 * cause.mean()));
    }
  }

  private static void assertShares(List<RiskResult.Share> exact, List<RiskResult.Share> simulated) {
    assertThat(exact).isNotEmpty().hasSameSizeAs(simulated);
    for (int i = 0; i < exact.size(); i++) {
      assertChance(exact.get(i).share(), simulated.get(i).share());
    }
  }

  private static void assertChance(double exact, double simulated) {
    double error = Math.sqrt(exact * (1 - exact) / YEARS) + 1.0 / YEARS;
    assertThat(exact).isCloseTo(simulated, within(ERRORS * error));
  }

  private static RiskResult run(Distribution model, String method, Map<String, String> options) {
    Map<String, String> all = new HashMap<>(options);
    all.put("method", method);
    return RiskStudy.run(model, Map.of(), all);
  }
}
