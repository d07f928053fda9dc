package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's own mapping, in which each row of the GIS gives a row of the model for each rule. */
final class TableMapping extends Mapping {
  private static final int MAX_RULES = 200;

  /** By rule and row of the GIS, the id that it gave; empty if it gave none. */
  private static final String GAVE = "gave/";

  /** By table and id of the model, the row of the GIS that gave it. */
  private static final String OWNER = "owner/";

  private final List<TableRule> rules = new ArrayList<>();
  private final String kind;

  private record Wanted(TableRule rule, Mirror.Entry row, String id) {}

  TableMapping(JsonNode json, @Nullable String kind) {
    super(json);
    requireKeys(json, "mapping", List.of("topicPrefix", "tables", "preset"));
    if (kind == null) {
      throw refusal(
          "tables", "The model is not stored.", "Store it first, with what the GIS does not hold.");
    }
    this.kind = kind;
    Shape shape =
        Kind.ALL.stream().filter(one -> one.name().equals(kind)).findFirst().orElseThrow().shape();
    JsonNode tables = json.path("tables");
    if (!tables.isArray() || tables.isEmpty() || tables.size() > MAX_RULES) {
      throw refusal(
          "tables",
          "A mapping needs a list of 1 to " + MAX_RULES + " tables.",
          "List them, or write \"preset\":\"bdgd\".");
    }
    for (JsonNode table : tables) {
      rules.add(new TableRule(table, shape, "tables[" + rules.size() + "]"));
    }
  }

  static List<String> tablesOf(Shape model) {
    return model.fields().stream()
        .filter(field -> field.type() == Field.Type.TABLE)
        .map(Field::name)
        .toList();
  }

  @Override
  public String footprint() {
    return Nodes.write(List.of(topicPrefix(), rules.stream().map(TableRule::footprint).toList()));
  }

  @Override
  void distrustModel(Ledger ledger) {
    ledger.under(GAVE).forEach((name, id) -> ledger.put(GAVE + name, id.isEmpty() ? null : id));
  }

  @Override
  boolean reads(String table) {
    return rules.stream().anyMatch(rule -> rule.from.equals(table));
  }

  @Override
  boolean needs(String table, String column) {
    return rules.stream().anyMatch(rule -> rule.from.equals(table) && rule.needs(column));
  }

  @Override
  boolean isGeometry(String table, String column) {
    return rules.stream().anyMatch(rule -> rule.from.equals(table) && rule.isGeometry(column));
  }

  @Override
  Feed.Batch batch(Mirror mirror, Ledger ledger, Target model, boolean hadSnapshot) {
    if (!kind.equals(model.kind())) {
      throw new UnmappableException(
          "The mapping is for a stored " + kind + " model. Store one, or replace the mapping.");
    }
    Map<String, @Nullable String> entries = mirror.followed();
    Map<String, Function<ModelRows, JsonNode>> changes = new LinkedHashMap<>();
    List<Wanted> wanted = new ArrayList<>();
    // Every changed row first gives up its id, so that two rows may swap theirs.
    for (Mirror.Entry row : mirror.changed()) {
      for (TableRule rule : rules) {
        if (!rule.from.equals(row.table())) {
          continue;
        }
        try {
          String old = formerId(rule, row, ledger, model, hadSnapshot);
          if (!old.isEmpty()) {
            changes.put(rule.to + "/" + old, rows -> Nodes.delete(rule.to, old));
            entries.put(OWNER + rule.to + "/" + old, null);
          }
          entries.put(gave(rule, row), "");
          if (!row.deleted() && rule.takes(row.columns())) {
            wanted.add(new Wanted(rule, row, rule.id(row.columns(), model)));
          }
        } catch (UnmappableException e) {
          throw e.at(row.place());
        }
      }
    }
    for (Wanted one : wanted) {
      String table = one.rule.to;
      try {
        claim(one, ledger, entries);
        ObjectNode fields = one.rule.fields(one.row.columns(), model);
        changes.put(
            table + "/" + one.id, rows -> Nodes.upsert(table, one.rule.merge(fields, rows)));
      } catch (UnmappableException e) {
        throw e.at(one.row.place());
      }
    }
    return new Feed.Batch(
        rows -> changes.values().stream().map(change -> change.apply(rows)).toList(),
        null,
        entries);
  }

  private String gave(TableRule rule, Mirror.Entry row) {
    return GAVE + rules.indexOf(rule) + "/" + row.name();
  }

  /** A row that is new to the feed may be in the model already, from a file. */
  private String formerId(
      TableRule rule, Mirror.Entry row, Ledger ledger, Target model, boolean hadSnapshot) {
    String given = ledger.get(gave(rule, row));
    if (given != null) {
      return given;
    } else if (row.deleted() && !hadSnapshot && !rule.identifies(row.columns())) {
      throw new UnmappableException(
          "It was deleted, and its key does not tell its id in the model. Take a snapshot.");
    }
    try {
      String id = rule.id(row.columns(), model);
      return ledger.get(OWNER + rule.to + "/" + id) == null ? id : "";
    } catch (UnmappableException noId) {
      // Then no model has it. If the row is still wanted, its id is asked for again.
      return "";
    }
  }

  private void claim(Wanted one, Ledger ledger, Map<String, @Nullable String> entries) {
    String name = OWNER + one.rule.to + "/" + one.id;
    String owner = entries.containsKey(name) ? entries.get(name) : ledger.get(name);
    if (owner != null) {
      throw new UnmappableException(
          "%s also has the id %s in %s. Change one, or give the id a \"prefix\" in the mapping."
              .formatted(owner, Words.quote(one.id), one.rule.to));
    }
    entries.put(name, one.row.place());
    entries.put(gave(one.rule, one.row), one.id);
  }
}
