package io.gridrisk.cli;

import static io.gridrisk.cli.Run.done;
import static io.gridrisk.cli.Run.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
  @TempDir Path folder;

  private record Grid(String id, String name, List<String> references) implements Model {
    @Override
    public String kind() {
      return "grid";
    }

    @Override
    public List<Problem> problems() {
      return List.of();
    }
  }

  @Test
  void aModelComesBackThroughAWorkbookAndAFolder() {
    done("convert", "xingo", "--output", folder.resolve("x.xlsx"));
    done("convert", folder.resolve("x.xlsx"), "--output", folder.resolve("tables"));
    done("convert", folder.resolve("tables"), "--output", folder.resolve("x.json"));
    assertThat(folder.resolve("x.json"))
        .hasSameBinaryContentAs(
            Path.of(System.getProperty("gridrisk.root"), "examples/substations/xingo.json"));
  }

  @Test
  void severalModelsNeedAChoiceOrAPattern() {
    Path both = folder.resolve("both.dat");
    Path models = folder.resolve("both-models.dat");
    assertThat(done("convert", "xingo", "angra", "--output", both).err)
        .contains("lost their accents");
    assertThat(refused("convert", both, models, "--output", folder.resolve("one.json")))
        .contains("both-111, both-3000", "--model");
    done("convert", models, both, "--model", "both-111", "--output", folder.resolve("one.json"));
    done("convert", both, models, "--output", folder.resolve("each/{id}.json"));
    assertThat(folder.resolve("each/both-111.json"))
        .hasSameBinaryContentAs(folder.resolve("one.json"));
    assertThat(done("check", folder.resolve("each")).out)
        .contains("substation both-111", "substation both-3000");
  }

  @Test
  void generatesFromAListOfTerminals() throws IOException {
    JsonNode ring = done("generate", "Ring", "--terminals", "North:circuit,2xloads").json();
    assertThat(ring.get("elements").findValuesAsText("id")).endsWith("North", "load1", "load2");
    assertThat(ring.get("elements").findValuesAsText("type"))
        .filteredOn("breaker"::equals)
        .hasSize(3);
    assertThat(refused("generate", "ring", "--terminals", "circuit,bus"))
        .contains("\"bus\" is not a terminal");
    assertThat(refused("generate", "ring", "--terminals", "2xcircuit", "--id", "a b"))
        .contains("cannot be a model's id");
    assertThat(refused("generate", "star", "--terminals", "2xcircuit"))
        .contains("breaker-and-a-half");
  }

  @Test
  void referencesAreFoundAmongTheListedFilesBeforeTheExamples() {
    done("generate", "ring", "--terminals", "3xcircuit", "--output", folder.resolve("xingo.json"));
    Inputs inputs = new Inputs(warnings -> {});
    inputs.read(List.of(folder.resolve("xingo.json").toString()));
    assertThat(inputs.referencedBy(new Grid("g", "", List.of("xingo", "angra"))).values())
        .extracting(Model::name)
        .containsExactly("Ring", "Angra dos Reis 500 kV");
    assertThatThrownBy(() -> inputs.referencedBy(new Grid("g", "", List.of("nowhere"))))
        .hasMessageContaining("nowhere, which was not found");
  }
}
