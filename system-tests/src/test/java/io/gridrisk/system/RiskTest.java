package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The risk study through the services gives the command line's result, to the bit. */
class RiskTest {
  private static final Map<String, ?> MONEY =
      Map.of(
          "saifiLimit",
          2,
          "saidiLimitHours",
          4,
          "annualRevenue",
          8_760_000,
          "rewardPenaltyBase",
          1000);

  private final Gateway gateway = SharedStack.get().gateway();

  @TempDir Path folder;

  @Test
  void aSimulationOfManyShardsIsTheCommandLines() throws Exception {
    JsonNode study =
        sameAsCommandLine(
            "risk-simulated",
            Map.of(
                "years",
                100_000,
                "seed",
                7,
                "monthlyCharge",
                40,
                "repairTimes",
                "weibull",
                "stormDaysPerYear",
                5,
                "stormShare",
                0.2));

    assertThat(study.get("shardsDone").asInt()).isGreaterThan(4);
    assertThat(study.get("convergence").size()).isGreaterThan(1);
    assertThat(study.at("/result/payments").findValuesAsText("rule"))
        .contains("saidiPenalty", "rewardPenalty", "compensation", "compensationRevision12");
  }

  @Test
  void theExactDistributionIsTheCommandLines() throws Exception {
    JsonNode study = sameAsCommandLine("risk-exact", Map.of("method", "exact"));

    assertThat(study.at("/result/payments")).isNotEmpty();
  }

  private JsonNode sameAsCommandLine(String id, Map<String, ?> own) throws Exception {
    Map<String, Object> options = new HashMap<>(MONEY);
    options.putAll(own);
    JsonNode model = Feeders.twoSets(id);
    Files.writeString(folder.resolve("model.json"), model.toString());
    Path file = folder.resolve("study.json");
    Json.MAPPER.writeValue(
        file.toFile(), Map.of("type", "risk", "model", "model.json", "options", options));
    Command command = Command.start("run", file, "--format", "json");

    gateway.put(model);
    JsonNode study = gateway.awaitStudy(gateway.startStudy("risk", id, options), "done");

    LongStudy.assertIdentical("", study.get("result"), command.json().at("/results/0"));
    return study;
  }
}
