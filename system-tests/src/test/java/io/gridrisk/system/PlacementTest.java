package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The placement study through the services. */
class PlacementTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void theFrontIsTheCommandLinesToTheBit(@TempDir Path folder) throws Exception {
    Map<String, ?> options =
        Map.of(
            "remove", "all",
            "policy", "patrol",
            "method", "pearson",
            "saidiLimitHours", 4,
            "rewardPenaltyBase", 100_000,
            "evaluations", 1000,
            "maxPlans", 10,
            "seed", 7);
    JsonNode model = Feeders.bus4("placement");
    Files.writeString(folder.resolve("model.json"), model.toString());
    Path file = folder.resolve("study.json");
    Json.MAPPER.writeValue(
        file.toFile(), Map.of("type", "placement", "model", "model.json", "options", options));
    Command command = Command.start("run", file, "--format", "json");

    gateway.put(model);
    JsonNode study =
        gateway.awaitStudy(gateway.startStudy("placement", "placement", options), "done");

    LongStudy.assertIdentical("", study.get("result"), command.json().at("/results/0"));
    assertThat(study.get("shardsDone").asInt()).isGreaterThan(4);
    assertThat(study.at("/result/front")).hasSizeGreaterThan(3);
  }
}
