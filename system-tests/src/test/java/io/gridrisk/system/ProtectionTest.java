package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The protection study through the services. */
class ProtectionTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void aSweepIsTheCommandLinesToTheBit(@TempDir Path folder) throws Exception {
    Map<String, ?> options = Map.of("budget", "2799 7464", "generation", "steps");
    JsonNode model = Feeders.withGenerator("protection");
    Files.writeString(folder.resolve("model.json"), model.toString());
    Path file = folder.resolve("study.json");
    Json.MAPPER.writeValue(
        file.toFile(), Map.of("type", "protection", "model", "model.json", "options", options));
    Command command = Command.start("run", file, "--format", "json");

    gateway.put(model);
    JsonNode study =
        gateway.awaitStudy(gateway.startStudy("protection", "protection", options), "done");

    LongStudy.assertIdentical("", study.get("result"), command.json().at("/results/0"));
    assertThat(study.get("shardsDone").asInt()).isEqualTo(4);
    assertThat(study.at("/result/cases")).hasSize(4);
  }
}
