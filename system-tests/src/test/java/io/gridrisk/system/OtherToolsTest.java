package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenDSS, XIIDM and CGMES files, read inside the packaged topology service. */
class OtherToolsTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @TempDir Path folder;

  private JsonNode firstIndices(int models, Path... files) {
    JsonNode stored = Json.body(gateway.upload(files), 200).get("models");
    assertThat(stored).hasSize(models);
    return gateway.awaitIndices(stored.at("/0/id").asText(), 1);
  }

  @Test
  void anOpenDssCircuitIsReadFromTheUploadAlone() throws IOException {
    Path lines =
        Files.writeString(folder.resolve("Lines.dss"), "New Line.L sourcebus a length=5 units=km");
    Path master =
        Files.writeString(
            folder.resolve("Master.dss"),
            "New Circuit.Uploaded-DSS\nRedirect " + lines + "\nNew Load.A bus1=a");

    assertThat(ProblemDocuments.of(gateway.upload(master), 422).toString())
        .contains("was not found");
    // By hand: 5 km x 0.1 faults x 20% permanent.
    assertThat(firstIndices(1, master, lines).at("/system/saifi").asDouble())
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void nodeBreakerFilesGiveAModelForEachVoltageLevel() throws IOException {
    Path files = Repository.shared("data/public/node-breaker");
    // Level C has a line and a transformer.
    assertThat(firstIndices(2, files.resolve("xiidm/fictitiousSwitchRef.xml")).get("terminals"))
        .hasSize(2);
    try (Stream<Path> profiles = Files.list(files.resolve("cgmes-minigrid"))) {
      JsonNode result =
          firstIndices(
              9, profiles.filter(file -> file.toString().endsWith(".xml")).toArray(Path[]::new));
      assertThat(result.at("/events/total/probability").asDouble()).isPositive();
    }
  }
}
