package io.gridrisk.importers.gis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The model that a feed changes, as it is now.
 *
 * @param model its newest version, or null if it is not stored
 * @param held the changes that wait on top of that version
 */
public record Target(String id, @Nullable Model model, List<? extends JsonNode> held) {
  /** Those of some rows of a table that exist once the held changes apply, by id. */
  Map<String, ObjectNode> rows(String table, Predicate<String> wanted) {
    Map<String, ObjectNode> rows = new LinkedHashMap<>();
    Field field = model == null ? null : Kind.of(model).shape().field(table);
    if (model != null && field != null) {
      Field idField = requireNonNull(field.shape().field("id"));
      for (Object row : field.list(model)) {
        String rowId = String.valueOf(idField.get(row));
        if (wanted.test(rowId)) {
          rows.put(rowId, json(field.shape(), row));
        }
      }
    }
    for (JsonNode change : held) {
      if (change.path("table").asText().equals(table)) {
        if (change.path("row") instanceof ObjectNode row) {
          rows.put(row.path("id").asText(), row.deepCopy());
        } else {
          rows.remove(change.path("id").asText());
        }
      }
    }
    return rows;
  }

  private static ObjectNode json(Shape shape, Object row) {
    ObjectNode json = Nodes.object();
    for (Field field : shape.fields()) {
      Cell cell = field.cell(row);
      switch (cell.form()) {
        case TEXT -> json.put(field.name(), cell.text());
        case NUMBER -> json.set(field.name(), Nodes.number(Double.parseDouble(cell.text())));
        case BOOLEAN -> json.put(field.name(), Boolean.parseBoolean(cell.text()));
        default -> {}
      }
    }
    return json;
  }
}
