package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The risk study and its money on the command line. */
class RiskCommandsTest {
  private static final Path STUDIES =
      Path.of(System.getProperty("gridrisk.root"), "examples/studies");
  private static final Path BUS_2 = STUDIES.resolve("rbts-bus2-risk.json");
  private static final Path BUS_4 = STUDIES.resolve("rbts-bus4-risk.json");

  @TempDir Path folder;

  /** Ten customers lose 3 h at each of 6 faults a year, so all follows from a Poisson count. */
  private Path oneLine(String method) throws IOException {
    Files.writeString(
        folder.resolve("line.json"),
        """
        {"formatVersion": 1, "kind": "distribution", "id": "line",
         "sources": [{"id": "S", "node": "a"}],
         "sections": [{"id": "span", "from": "a", "to": "b", "failuresPerYear": 6, "repairHours": 3}],
         "loads": [{"id": "L", "node": "b", "customers": 10, "averageKw": 20, "set": "<b>town",
           "monthlyCharge": 73, "monthlyDicLimitHours": 7, "monthlyFicLimit": 4, "monthlyDmicLimitHours": 5}],
         "sets": [{"id": "<b>town", "saifiLimit": 8, "saidiLimitHours": 20}]}
        """);
    return Files.writeString(
        folder.resolve("study.json"),
        """
        {"type": "risk", "model": "line.json", "options": {"method": "%s", "times": "fixed",
         "annualRevenue": 8760, "rewardPenaltyBase": 100, "rewardPerHour": 0.1, "penaltyPerHour": 0.2}}
        """
            .formatted(method));
  }

  private static double poissonMean(double rate, IntToDoubleFunction amount) {
    double sum = 0;
    double chance = Math.exp(-rate);
    for (int n = 0; n < 80; n++) {
      sum += chance * amount.applyAsDouble(n);
      chance *= rate / (n + 1);
    }
    return sum;
  }

  private static void assertPays(JsonNode result, String rule, double expected) {
    assertThat(result.get("payments"))
        .filteredOn(payment -> payment.get("rule").asText().equals(rule))
        .isNotEmpty()
        .allSatisfy(
            payment -> {
              double error =
                  4 * payment.path("standardError").asDouble() + 2e-3 * Math.abs(expected);
              assertThat(payment.get("mean").asDouble())
                  .as(rule)
                  .isCloseTo(expected, within(error));
              assertThat(payment.at("/sections/0/id").asText()).isEqualTo("span");
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulation", "exact"})
  void theCollectiveRulesMeetSumsOverThePoissonCount(String method) throws IOException {
    JsonNode result = Run.done("run", oneLine(method), "--format=json").json().at("/results/0");

    // An hour of revenue is 1, and k1 to k4 make 6. The dead band is 18 h to 22 h.
    assertPays(result, "saifiPenalty", poissonMean(6, n -> Math.max(0, n / 8.0 - 1) * 20 * 6));
    assertPays(result, "saidiPenalty", poissonMean(6, n -> Math.max(0, 3 * n / 20.0 - 1) * 20 * 6));
    assertPays(
        result,
        "rewardPenalty",
        poissonMean(
            6,
            n ->
                n <= 6
                    ? Math.max(-100, (3 * n - 18) * 10)
                    : Math.min(100, Math.max(0, 3 * n - 22) * 20)));
  }

  @Test
  void compensationMeetsASumOverAMonthsCount() throws IOException {
    JsonNode result =
        Run.done("run", oneLine("simulation"), "--set", "years=50000", "--format=json")
            .json()
            .at("/results/0");

    // From the third fault of a month, all its hours are paid at 73 / 730 x 34.
    assertPays(result, "compensation", 10 * 12 * poissonMean(0.5, n -> n < 3 ? 0 : 3 * n * 3.4));
  }

  @Test
  void theTablesHoldTheResultsFigures() throws IOException {
    JsonNode result =
        Run.done("run", BUS_2, "--set", "years=2000", "--format=json").json().at("/results/0");

    assertThat(Run.done("run", BUS_2, "--set", "years=2000", "--format=csv").out)
        .contains("rbts-bus2,SAIDI (DEC) h/yr," + result.at("/saidiHours/mean").asText());
    assertThat(
            Run.done("run", BUS_2, "--set", "years=2000", "--format=csv", "--table=payments").out)
        .contains(
            result.at("/payments/0/mean").asText(), "FEC penalty", "DEC penalty", "revision 12");
    assertThat(Run.done("run", BUS_4, "--set", "detail=system").out)
        .contains("by the exact method", "Reward and penalty", "[causes]");
  }

  @Test
  void thePageDrawsTheDistributionsAndKeepsNamesAsText() throws IOException {
    assertThat(Run.done("run", oneLine("simulation"), "--format=html").out)
        .contains("Distribution of SAIDI", "&lt;b&gt;town")
        .doesNotContain("<b>town", "NaN");
  }
}
