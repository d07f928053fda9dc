package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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

  @Test
  void aStudyWithNoSolvableCaseFailsWithItsReasonAndNoDeadLetter() {
    // Keeping a fuse or removing it costs more than either budget.
    ObjectNode model = Feeders.withGenerator("unprotectable");
    model
        .withArray("devices")
        .addObject()
        .put("id", "F")
        .put("type", "fuse")
        .put("section", "L")
        .put("node", "n1");
    gateway.put(model);

    String id = gateway.startStudy("protection", "unprotectable", Map.of("budget", "1 2"));

    JsonNode study = gateway.awaitStudy(id, "failed");
    assertThat(study.get("shardsDone").asInt()).as("it is the merge that refuses").isEqualTo(2);
    assertThat(study.get("error").asText()).contains("A budget of 1 is too small");
    // A letter would have come before the failure, as its cause.
    try (Broker broker = new Broker(SharedStack.get())) {
      assertThat(broker.about(Broker.DEAD_LETTERS, id)).isEmpty();
    }
  }
}
