package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release promised, as far as that can be checked with no stack. */
class ReleasedFilesTest {
  private static final String RELEASES = "io.gridrisk.system.Release#all";

  @ParameterizedTest
  @MethodSource(RELEASES)
  void noRouteOrEventIsRemovedOrNarrowed(Release release) throws IOException {
    YAMLMapper yaml = new YAMLMapper();
    for (Path now : List.of(Release.OPEN_API, Release.ASYNC_API)) {
      JsonNode then = yaml.readTree(release.file(now.getFileName().toString()).toFile());

      assertThat(then.path("paths").size() + then.path("channels").size()).isPositive();
      assertThat(Narrowing.between(then, yaml.readTree(now.toFile()))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void noMigrationIsChanged(Release release) throws Exception {
    Map<String, String> released = new TreeMap<>();
    release
        .json("migrations.json")
        .properties()
        .forEach(one -> released.put(one.getKey(), one.getValue().asText()));

    assertThat(released).isNotEmpty();
    assertThat(Release.migrations()).containsAllEntriesOf(released);
  }

  /**
   * The expected figures are the release's own. ValidationTest and its like hold them to papers.
   */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void modelFilesOfEachKindAndSpellingGiveTheirResults(Release release) {
    JsonNode then = release.json("models/results.json");
    List<Command> runs = new ArrayList<>();
    for (String spelling : Release.SPELLINGS) {
      List<Object> arguments = new ArrayList<>(List.of("analyze", "--format", "json"));
      then.fieldNames()
          .forEachRemaining(kind -> arguments.add(release.file("models/" + kind + spelling)));
      runs.add(Command.start(arguments.toArray()));
    }

    for (Command run : runs) {
      Map<String, JsonNode> byModel = new TreeMap<>();
      run.json().get("results").forEach(one -> byModel.put(one.get("modelId").asText(), one));
      assertThat(byModel).hasSize(then.size()).isNotEmpty();
      for (JsonNode result : then) {
        String id = result.get("modelId").asText();
        Release.assertKeeps(id, byModel.get(id), result, 1e-9);
      }
    }
  }
}
