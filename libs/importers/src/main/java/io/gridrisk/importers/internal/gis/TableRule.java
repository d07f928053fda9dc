package io.gridrisk.importers.internal.gis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.formats.internal.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** How the rows of one table of the GIS give rows of one table of a model. */
final class TableRule {
  private static final List<String> KEYS = List.of("from", "to", "where", "columns", "defaults");

  final String from;
  final String to;
  private final Field table;
  private final Map<String, ColumnRule> columns = new LinkedHashMap<>();
  private final Map<String, Set<String>> where = new LinkedHashMap<>();
  private final JsonNode defaults;
  private final ColumnRule id;

  TableRule(JsonNode json, Shape model, String place) {
    Mapping.requireKeys(json, place, KEYS);
    from = json.path("from").asText("").toLowerCase(Locale.ROOT);
    to = json.path("to").asText("");
    if (!from.matches("[^.\\p{Cntrl}]+\\.[^.\\p{Cntrl}]+")) {
      throw Mapping.refusal(
          place + ".from", Words.quote(from) + " names no table.", "Write it as schema.table.");
    }
    Field table = model.field(to);
    if (table == null || table.type() != Field.Type.TABLE) {
      throw Mapping.refusal(
          place + ".to",
          "The model has no table " + Words.quote(to) + ".",
          Words.choose(to, TableMapping.tablesOf(model)));
    }
    this.table = table;
    Mapping.requireKeys(json.path("columns"), place + ".columns", table.shape().names());
    for (Map.Entry<String, JsonNode> entry : json.path("columns").properties()) {
      Field field = requireNonNull(table.shape().field(entry.getKey()));
      columns.put(
          field.name(),
          new ColumnRule(field, entry.getValue(), place + ".columns." + field.name()));
    }
    ColumnRule idRule = columns.get("id");
    if (idRule == null) {
      throw Mapping.refusal(place + ".columns", "No column gives the id.", "Add \"id\".");
    }
    id = idRule;
    defaults = json.has("defaults") ? json.path("defaults") : Nodes.object();
    Mapping.requireKeys(defaults, place + ".defaults", table.shape().names());
    if (json.has("where")) {
      readFilter(json.path("where"), place + ".where");
    }
  }

  private void readFilter(JsonNode json, String place) {
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      Set<String> allowed = new HashSet<>();
      entry.getValue().forEach(value -> allowed.add(Nodes.text(value)));
      where.put(entry.getKey().toLowerCase(Locale.ROOT), allowed);
    }
    if (!json.isObject() || where.containsValue(Set.<String>of())) {
      throw Mapping.refusal(
          place, "This must list each column's values.", "Write {\"status\":[\"in service\"]}.");
    }
  }

  List<Object> footprint() {
    Map<String, Boolean> drawn = new TreeMap<>();
    where.keySet().forEach(column -> drawn.put(column, false));
    columns.values().forEach(rule -> drawn.put(rule.column, isGeometry(rule.column)));
    return List.of(from, to, drawn);
  }

  boolean needs(String column) {
    return where.containsKey(column)
        || columns.values().stream().anyMatch(rule -> rule.column.equals(column));
  }

  boolean isGeometry(String column) {
    return columns.values().stream().anyMatch(rule -> rule.draws() && rule.column.equals(column));
  }

  /** Whether the row passes the filter. */
  boolean takes(ObjectNode row) {
    for (Map.Entry<String, Set<String>> filter : where.entrySet()) {
      JsonNode value = row.path(filter.getKey());
      if (value.isMissingNode()) {
        throw new UnmappableException(
            "The event has no column " + filter.getKey() + ". Correct the mapping.");
      } else if (!filter.getValue().contains(Nodes.text(Values.scalar(value, null)).strip())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the columns are enough to tell the id. A delete's may not be. */
  boolean identifies(ObjectNode row) {
    return row.has(id.column);
  }

  String id(ObjectNode row, Target model) {
    JsonNode value = id.apply(row, model);
    if (Nodes.isAbsent(value)) {
      throw new UnmappableException("The id in column " + id.column + " is empty. Fill it in.");
    }
    return value.asText();
  }

  /** The mapped fields that the event gives. A null clears one. */
  ObjectNode fields(ObjectNode row, Target model) {
    ObjectNode fields = Nodes.object();
    for (ColumnRule rule : columns.values()) {
      String name = rule.field.name();
      JsonNode value = rule.apply(row, model);
      if (!value.isMissingNode()) {
        fields.set(name, value.isNull() && defaults.has(name) ? defaults.path(name) : value);
      }
    }
    return fields;
  }

  /** The model's row with some fields set. The others keep their values. */
  ObjectNode merge(ObjectNode fields, ModelRows rows) {
    ObjectNode present = rows.row(table, fields.path("id").asText());
    ObjectNode merged = present == null ? defaults.deepCopy() : present;
    merged.setAll(fields);
    merged.properties().removeIf(field -> field.getValue().isNull());
    return merged;
  }
}
