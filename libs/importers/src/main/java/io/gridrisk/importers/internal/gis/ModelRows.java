package io.gridrisk.importers.internal.gis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a model as they will be once its held changes apply. */
public final class ModelRows {
  private final Supplier<Model> model;
  private final BiFunction<String, String, @Nullable Object> stored;
  private final Map<String, Map<String, JsonNode>> held = new HashMap<>();

  /**
   * A view of a model.
   *
   * @param model all of it, which is asked for only when a whole table is replaced
   * @param stored one row, by its table and id
   */
  public ModelRows(
      Supplier<Model> model,
      BiFunction<String, String, @Nullable Object> stored,
      Iterable<JsonNode> heldChanges) {
    this.model = model;
    this.stored = stored;
    for (JsonNode change : heldChanges) {
      JsonNode row = change.path("row");
      held.computeIfAbsent(change.path("table").asText(), table -> new HashMap<>())
          .put((row.isObject() ? row : change).path("id").asText(), row);
    }
  }

  /** A table's rows as the engine has them, by id. */
  public static Map<String, Object> byId(Model model, String table) {
    Field field = requireNonNull(Kind.of(model).shape().field(table));
    Field id = requireNonNull(field.shape().field("id"));
    Map<String, Object> rows = new LinkedHashMap<>();
    field.list(model).forEach(row -> rows.put(String.valueOf(id.get(row)), row));
    return rows;
  }

  @Nullable ObjectNode row(Field table, String id) {
    JsonNode waiting = held.getOrDefault(table.name(), Map.of()).get(id);
    if (waiting != null) {
      return waiting instanceof ObjectNode row ? row.deepCopy() : null;
    }
    Object row = stored.apply(table.name(), id);
    return row == null ? null : json(table.shape(), row);
  }

  /** The ids of a table's rows, stored or held. */
  Set<String> ids(String table) {
    Set<String> ids = new LinkedHashSet<>(byId(model.get(), table).keySet());
    ids.addAll(held.getOrDefault(table, Map.of()).keySet());
    return ids;
  }

  static ObjectNode json(Shape shape, Object row) {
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
