package io.gridrisk.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.formats.internal.EditableModel;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.json.JsonChanges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Its twin is {@link ModelJson#applyChanges}, which builds and checks the whole model each time.
 */
class EditableModelTest {
  @ParameterizedTest
  @ValueSource(strings = {"distribution", "grid", "substation"})
  void editsRevertsAndReplaysAgreeWithTheWholeModel(String kind) throws IOException {
    Model settled = ModelJson.template(kind);
    JsonNode template = new ObjectMapper().readTree(ModelJson.write(settled));
    EditableModel model = new EditableModel(settled);
    EditableModel replayed = new EditableModel(settled);
    List<byte[]> deltas = new ArrayList<>();
    Random random = new Random(1);
    int accepted = 0;
    int refused = 0;
    for (int step = 0; step < 250; step++) {
      Model before = model.model();
      List<RowChange> changes =
          model.read(randomChange(template, random)).stream()
              .map(JsonChanges.Located::change)
              .filter(
                  change -> change.row() != null || model.row(change.table(), change.id()) != null)
              .toList();
      Model expected = twin(before, changes);
      if (expected == null) {
        refused++;
        assertThatThrownBy(() -> model.apply(changes, change -> Origin.NOWHERE))
            .isInstanceOf(BadInputException.class);
        assertThat(model.model()).isEqualTo(before);
      } else {
        List<RowChange> real = model.apply(changes, change -> Origin.NOWHERE);
        accepted += real.size();
        assertThat(real.isEmpty()).isEqualTo(expected.equals(before));
        assertThat(model.model()).isEqualTo(expected);
        deltas.add(JsonChanges.write(real));
      }
      if (step % 5 == 4) {
        if (random.nextBoolean()) {
          model.revert();
        } else {
          model.settle();
          settled = model.model();
          deltas.forEach(replayed::replay);
        }
        deltas.clear();
        assertThat(model.model()).isEqualTo(settled).isEqualTo(replayed.model());
      }
    }
    assertThat(accepted).isGreaterThan(20);
    assertThat(refused).isGreaterThan(10);
  }

  private static Model twin(Model model, List<RowChange> changes) {
    try {
      return ModelJson.applyChanges(model, JsonChanges.write(changes));
    } catch (BadInputException e) {
      return null;
    }
  }

  /** Deletes or writes one of the template's rows, under its own id or another. */
  private static byte[] randomChange(JsonNode template, Random random) {
    var tables =
        template.properties().stream()
            .filter(table -> table.getValue().path(0).isObject())
            .toList();
    var table = tables.get(random.nextInt(tables.size()));
    ObjectNode row = table.getValue().get(random.nextInt(table.getValue().size())).deepCopy();
    row.put("id", row.get("id").asText() + (random.nextInt(3) == 0 ? "b" : ""));
    String change =
        random.nextBoolean()
            ? "\"op\": \"upsert\", \"row\": " + row
            : "\"op\": \"delete\", \"id\": " + row.get("id");
    return "{\"changes\": [{\"table\": \"%s\", %s}]}"
        .formatted(table.getKey(), change)
        .getBytes(UTF_8);
  }
}
