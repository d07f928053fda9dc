package io.gridrisk.formats.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Entry;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Applies a list of upserts and deletes to a model of any kind. */
public final class JsonChanges {
  private static final List<String> KEYS = List.of("op", "table", "row", "id");
  private static final String FORM =
      "Write {\"op\":\"upsert\",\"table\":...,\"row\":{...}} or"
          + " {\"op\":\"delete\",\"table\":...,\"id\":...}.";

  private final Model model;
  private final Shape shape;
  private final Draft draft;
  private final Findings findings;
  private final Map<String, Map<String, Placed>> changedTables = new HashMap<>();

  private final Map<String, Object> changedRecords = new HashMap<>();

  /** Null unless the changes are only read, and not applied. */
  private @Nullable Map<List<String>, Located> lastByRow;

  /** A change, and where it was read. */
  public record Located(RowChange change, Origin origin) {}

  private record Placed(Object row, Origin origin, boolean damaged) {}

  private JsonChanges(Model model, Findings findings) {
    this.model = model;
    this.findings = findings;
    shape = Kind.of(model).shape();
    draft = new Draft(Kind.of(model), "json", Origin.of("changes"), findings);
  }

  /** Adds the changed model, or the problems, to the findings. */
  public static void apply(Model model, InputFile file, Findings findings) {
    JsonChanges changes = new JsonChanges(model, findings);
    if (JsonInput.parse(file.name(), Text.of(file, findings), findings, changes::document)) {
      changes.finish();
    }
  }

  /**
   * Reads changes without applying them: the last of each row, in the place of its first.
   *
   * @param model gives the kind and the fields that are not tables
   * @throws io.gridrisk.formats.BadInputException if a change or its row is at fault by itself
   */
  public static List<Located> read(Model model, byte[] json) {
    Findings findings = new Findings();
    JsonChanges changes = new JsonChanges(model, findings);
    Map<List<String>, Located> lastByRow = new LinkedHashMap<>();
    changes.lastByRow = lastByRow;
    InputFile file = new InputFile("changes", json);
    if (JsonInput.parse(file.name(), Text.of(file, findings), findings, changes::document)) {
      changes.finish();
    }
    findings.warningsOrThrow();
    return List.copyOf(lastByRow.values());
  }

  /** The document that {@link #read} takes. */
  public static byte[] write(List<RowChange> changes) {
    StringJoiner items = new StringJoiner(",\n", "{\"changes\": [", "]}");
    for (RowChange change : changes) {
      Object row = change.row();
      String table = JsonModelWriter.json(new Cell(Cell.Form.TEXT, change.table()));
      items.add(
          row == null
              ? "{\"op\": \"delete\", \"table\": %s, \"id\": %s}"
                  .formatted(table, JsonModelWriter.json(new Cell(Cell.Form.TEXT, change.id())))
              : "{\"op\": \"upsert\", \"table\": %s, \"row\": %s}"
                  .formatted(table, JsonModelWriter.row(Shape.of(row.getClass()), row)));
    }
    return items.toString().getBytes(UTF_8);
  }

  private void note(Field table, String id, @Nullable Object row, Origin origin) {
    if (lastByRow != null) {
      lastByRow.put(
          List.of(table.name(), id), new Located(new RowChange(table.name(), id, row), origin));
    }
  }

  private void document(JsonInput in) throws IOException {
    String remedy = "Send one list, as {\"changes\":[...]}.";
    boolean found = false;
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      if (name.equals("changes") && in.atList() && !found) {
        found = true;
        for (int index = 0; in.nextItem(); index++) {
          findings.keep(1, in.origin());
          change(in, in.origin("changes", index));
        }
      } else {
        findings.error(in.origin(), Words.quote(name) + " is not the list of changes.", remedy);
        in.parser().skipChildren();
      }
    }
    if (!found && findings.errors() == 0) {
      findings.error(in.origin(), "There is no list of changes.", remedy);
    }
  }

  private void change(JsonInput in, Origin origin) throws IOException {
    if (!in.atObject()) {
      findings.error(origin, "A change cannot be " + Binder.shown(in.cell()) + ".", FORM);
      return;
    }
    Map<String, String> given = new HashMap<>();
    List<Entry> row = new ArrayList<>();
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      if (!KEYS.contains(name)) {
        findings.error(
            origin, Words.quote(name) + " is not a field of a change.", Words.choose(name, KEYS));
      } else if (given.containsKey(name)) {
        findings.error(origin, name + " is given twice in a change.", "Remove one of them.");
      }
      if (name.equals("row") && in.atObject()) {
        in.entries(origin, row::add);
        given.put(name, "");
      } else {
        given.put(name, in.cell().text());
      }
    }
    String op = given.getOrDefault("op", "");
    String id = given.getOrDefault("id", "");
    Field table = table(given.getOrDefault("table", ""), origin);
    if (op.equals("upsert") && !row.isEmpty() && id.isEmpty()) {
      if (table != null) {
        upsert(table, row, origin);
      }
    } else if (op.equals("delete") && !id.isEmpty() && row.isEmpty()) {
      if (table != null && table.type() == Field.Type.TABLE && lastByRow != null) {
        rows(table).remove(id);
        note(table, id, null, origin);
      } else if (table != null
          && (table.type() == Field.Type.RECORD || rows(table).remove(id) == null)) {
        findings.error(
            origin,
            "There is no row %s in %s to delete.".formatted(Words.quote(id), table.name()),
            "Check the id against the model's newest version.");
      }
    } else {
      findings.error(
          origin, "The change is neither an upsert of a row nor a delete of an id.", FORM);
    }
  }

  private @Nullable Field table(String name, Origin origin) {
    List<String> tables =
        shape.fields().stream()
            .filter(f -> f.type() == Field.Type.TABLE || f.type() == Field.Type.RECORD)
            .map(Field::name)
            .toList();
    if (!tables.contains(name)) {
      findings.error(
          origin,
          "A %s has no table %s.".formatted(model.kind(), Words.quote(name)),
          Words.choose(name, tables));
      return null;
    }
    return shape.field(name);
  }

  private void upsert(Field table, List<Entry> entries, Origin origin) {
    Binder binder = draft.newRow(table, origin);
    entries.forEach(binder::bind);
    Object row = draft.build(table, binder);
    if (table.type() == Field.Type.RECORD) {
      changedRecords.put(table.name(), row);
      note(table, "", row, origin);
    } else {
      note(table, id(table, row), row, origin);
      rows(table).put(id(table, row), new Placed(row, origin, binder.damaged()));
    }
  }

  private Map<String, Placed> rows(Field table) {
    return changedTables.computeIfAbsent(
        table.name(),
        name -> {
          Map<String, Placed> rows = new LinkedHashMap<>();
          for (Object row : lastByRow == null ? table.list(model) : List.of()) {
            rows.put(id(table, row), new Placed(row, Origin.NOWHERE.in(name), false));
          }
          return rows;
        });
  }

  private static String id(Field table, Object row) {
    return requireNonNull(table.shape().field("id")).cell(row).text();
  }

  private void finish() {
    for (Field field : shape.fields()) {
      Map<String, Placed> changed = changedTables.get(field.name());
      Object value =
          changedRecords.containsKey(field.name())
              ? changedRecords.get(field.name())
              : field.get(model);
      if (changed != null) {
        changed.values().forEach(p -> draft.add(field, p.row, p.origin, p.damaged));
      } else if (value != null && (lastByRow == null || field.type() != Field.Type.TABLE)) {
        draft.header().set(field, value);
      }
    }
    draft.finish(lastByRow == null ? Model::problems : Model::valueProblems);
  }
}
