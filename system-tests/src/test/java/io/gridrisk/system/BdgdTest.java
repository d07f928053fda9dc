package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mux Energia's files, as a planner uploads them. */
class BdgdTest {
  private static final String MUX = "data/public/bdgd/mux-2024/";

  private final Gateway gateway = SharedStack.get().gateway();

  @ParameterizedTest
  @ValueSource(strings = {"mux-2024.gpkg", "Mux_Energia_401_2024-12-31_V11_20250806-1857.gdb.zip"})
  void anUploadGetsItsIndicesWithTheRepairsListed(String name) {
    assumeTrue(
        name.endsWith(".gpkg")
            || "true".equals(System.getenv("CI"))
            || Stream.of(System.getenv("PATH").split(":", -1))
                .anyMatch(folder -> Files.exists(Path.of(folder, "ogr2ogr"))),
        "GDAL is missing");
    JsonNode stored = Json.body(gateway.upload(Repository.shared(MUX + name)), 200);

    JsonNode result = gateway.awaitIndices(stored.at("/models/0/id").asText(), 1);

    // The active customer rows, as SOURCE.md counts them.
    assertThat(result.at("/system/customers").asInt()).isEqualTo(12_977);
    assertThat(result.get("feeders")).hasSize(2);
    assertThat(result.get("warnings").toString()).contains("typical values", "within 2 m (22)");
  }
}
