package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.arentz;
import static io.gridrisk.formats.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The thesis's files, against reference values that were computed independently by brute force. */
class ArentzDataTest {
  private static List<Substation> read(String name) {
    return ModelReader.read(List.of(file(arentz(name)), file(arentz("models.dat"))))
        .models()
        .stream()
        .map(Substation.class::cast)
        .toList();
  }

  private static NodalResult study(String name, String bus, String order) {
    Substation substation =
        read(name).stream().filter(s -> s.bus().equals(bus)).findFirst().orElseThrow();
    return NodalStudy.run(substation, Map.of("order", order));
  }

  @Test
  void everyReferenceValueIsMet() throws IOException {
    List<String> lines = Files.readAllLines(arentz("expected.csv"));
    assertThat(lines).hasSizeGreaterThan(200);
    Map<List<String>, NodalResult> results = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      NodalResult result =
          results.computeIfAbsent(
              List.of(cells[0], cells[1], cells[2]), key -> study(cells[0], cells[1], cells[2]));
      double probability = Double.parseDouble(cells[4]);
      if (cells[3].equals("unexplored")) {
        // The reference is off by up to 1e-14, as one minus a sum of doubles would be.
        assertThat(result.unexploredProbability())
            .as(line)
            .isCloseTo(probability, within(Math.max(1e-4 * probability, 1e-14)));
        continue;
      }
      EventIndices event =
          cells[3].startsWith("terminal ")
              ? result.terminal(cells[3].substring(9))
              : result.event(cells[3]);
      assertThat(event.probability()).as(line).isCloseTo(probability, withinPercentage(1e-6));
      assertThat(event.frequencyPerYear())
          .as(line)
          .isCloseTo(Double.parseDouble(cells[5]), withinPercentage(1e-6));
    }
  }

  @Test
  void aTinyUnexploredProbabilityKeepsItsDigits() {
    // From the product of the elements' state probabilities, expanded in exact fractions.
    assertThat(study("rts79.dat", "17", "3").unexploredProbability())
        .isCloseTo(7.405588964112727e-12, withinPercentage(1e-6));
  }

  @Test
  void theExamplesAreTheThesisFilesButForTheirNames() throws IOException {
    for (Path example : Fixtures.examples()) {
      Model model = ModelJson.read(file(example));
      assertThat(model)
          .usingRecursiveComparison()
          .ignoringFields("name", "elements.name")
          .isEqualTo(read(model.id() + ".dat").get(0));
    }
  }

  @Test
  void theTwentyRtsSubstationsAreWrittenBackUnchanged() {
    List<Model> models = List.copyOf(read("rts79.dat"));
    assertThat(models)
        .hasSize(20)
        .extracting(Model::id)
        .doesNotHaveDuplicates()
        .contains("rts79-14");
    ModelWriter.Written written = ModelWriter.write(models, "rts79.dat");
    assertThat(written.warnings()).isEmpty();
    assertThat(ModelReader.read(Fixtures.inputs(written.files())).models()).isEqualTo(models);
  }
}
