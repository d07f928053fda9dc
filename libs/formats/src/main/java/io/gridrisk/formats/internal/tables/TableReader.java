package io.gridrisk.formats.internal.tables;

import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Entry;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Shape;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one model from sheets. Each table and each list of numbers is the sheet of its name. The
 * sheet {@code model} has the other fields, one a row, nested ones as {@code defaults.name}.
 */
public final class TableReader {
  /** The sheet of the fields that are not lists. */
  static final String MODEL_SHEET = "model";

  /** The heading of a list of numbers, and of the model sheet's second column. */
  static final String VALUE = "value";

  /** The heading of the model sheet's first column. */
  static final String FIELD = "field";

  private static final Set<String> KNOWN_WORDS = knownWords();

  private final Findings findings;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final BitSet remarkColumns = new BitSet();
  private int nameColumn = 0;
  private int valueColumn = 1;
  private boolean whole = true;

  private TableReader(Findings findings) {
    this.findings = findings;
  }

  /** Adds the model in a workbook or a folder, or its problems, to the findings. */
  public static void read(
      String format, String container, List<Sheet> sheets, List<Kind> kinds, Findings findings) {
    TableReader reader = new TableReader(findings);
    for (Sheet sheet : sheets) {
      Sheet first = reader.sheets.putIfAbsent(Words.key(sheet.name()), sheet);
      if (first != null) {
        findings.error(
            sheet.origin(),
            "The table " + Words.quote(first.name()) + " is given twice.",
            "Keep one of them.");
      }
    }
    reader.model(
        format,
        container.isEmpty() ? sheets.get(0).origin() : Origin.of(container),
        container,
        kinds);
  }

  /** Whether a cell could be a heading or a field of the model sheet. */
  static boolean isKnownWord(String cell) {
    return KNOWN_WORDS.contains(Words.key(cell));
  }

  private static Set<String> knownWords() {
    Set<String> words = new HashSet<>(List.of(FIELD, VALUE, "kind"));
    for (Kind kind : Kind.ALL) {
      words.add(kind.name());
      for (Field field : kind.shape().fields()) {
        if (field.type() == Field.Type.TABLE) {
          field.shape().names().forEach(name -> words.add(Words.key(name)));
        }
      }
    }
    return words;
  }

  private void model(String format, Origin origin, String container, List<Kind> kinds) {
    Sheet modelSheet = sheets.remove(MODEL_SHEET);
    if (modelSheet != null
        && !modelSheet.read(
            findings, (line, cells) -> entry(modelSheet.origin().at(line), cells))) {
      return;
    }
    Kind kind = kind(origin, kinds);
    if (kind == null) {
      return;
    }
    Draft draft =
        new Draft(kind, format, modelSheet == null ? origin : modelSheet.origin(), findings);
    if (modelSheet != null) {
      fields(kind, draft, modelSheet);
    } else {
      String id = FileNames.modelId(container);
      draft.header().set(draft.field("id"), id);
      findings.warning(
          origin,
          "There is no table called model, so this was read as the %s %s."
              .formatted(kind.name(), Words.quote(id)),
          "To name it, add that table with the rows kind, id and name.");
    }
    lists(kind, draft);
    if (whole) {
      draft.finish();
    }
  }

  private void entry(Origin origin, List<Cell> row) {
    List<String> keys = row.stream().map(cell -> Words.key(cell.text())).toList();
    if (keys.contains(FIELD) && keys.contains(VALUE)) {
      if (!entries.isEmpty()) {
        TableRows.warnOfTitle(entries.get(0).origin(), origin.line(), findings);
      }
      entries.clear();
      nameColumn = keys.indexOf(FIELD);
      valueColumn = keys.indexOf(VALUE);
      for (int i = 0; i < row.size(); i++) {
        remarkColumns.set(i, TableRows.skipsRemarks(row.get(i), origin, findings));
      }
      return;
    }
    Cell name = nameColumn < row.size() ? row.get(nameColumn) : Cell.EMPTY;
    Cell value = valueColumn < row.size() ? row.get(valueColumn) : Cell.EMPTY;
    boolean more =
        IntStream.range(0, row.size())
            .anyMatch(
                i ->
                    i != nameColumn
                        && i != valueColumn
                        && !remarkColumns.get(i)
                        && !row.get(i).isEmpty());
    if (more) {
      findings.error(
          origin,
          "The row " + Words.quote(name.text()) + " has more than a field and a value.",
          "Keep two columns, headed field and value. In a CSV file, put quotes round a value that holds the separator.");
    } else if (!name.isEmpty() || !value.isEmpty()) {
      entries.add(new Entry(name.text(), value, origin));
    }
  }

  private @Nullable Entry take(String name) {
    List<Entry> named =
        entries.stream().filter(e -> Words.key(e.name()).equals(Words.key(name))).toList();
    entries.removeAll(named);
    if (named.size() > 1) {
      findings.error(named.get(1).origin(), name + " is given twice.", "Remove one of them.");
    }
    return named.isEmpty() ? null : named.get(0);
  }

  private @Nullable Kind kind(Origin origin, List<Kind> kinds) {
    Entry version = take("formatVersion");
    if (version != null && !Kind.readable(version, findings)) {
      return null;
    }
    Entry stated = take("kind");
    if (stated != null) {
      return Kind.named(stated, kinds, findings);
    }
    // Two kinds may have a table of one name, so a kind fits if it has every table that is known.
    List<String> known =
        kinds.stream()
            .flatMap(kind -> listNames(kind).stream())
            .filter(name -> sheets.containsKey(Words.key(name)))
            .toList();
    List<Kind> fitting =
        kinds.stream()
            .filter(kind -> !known.isEmpty() && listNames(kind).containsAll(known))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    findings.error(
        origin,
        "The tables do not say what kind of model they hold.",
        "Name the sheets or CSV files after a model's tables, and give its kind in one called model: "
            + kinds.stream()
                .map(kind -> "a " + kind.name() + " has " + String.join(", ", listNames(kind)))
                .collect(Collectors.joining("; "))
            + ".");
    return null;
  }

  private static List<String> listNames(Kind kind) {
    return kind.shape().fields().stream().filter(Field::isList).map(Field::name).toList();
  }

  private void fields(Kind kind, Draft draft, Sheet sheet) {
    Map<Field, Binder> nested = new LinkedHashMap<>();
    Set<Field> filled = new HashSet<>();
    for (Entry entry : entries) {
      String[] path = entry.name().split("\\.", 2);
      Field parent = kind.shape().heading(path[0]);
      Binder binder = draft.header();
      Shape shape = kind.shape();
      String name = entry.name();
      if (path.length == 2 && parent != null && parent.type() == Field.Type.RECORD) {
        binder =
            nested.computeIfAbsent(
                parent, f -> new Binder(f.shape(), f.name(), entry.origin(), findings));
        shape = parent.shape();
        name = path[1];
        if (!entry.cell().isEmpty()) {
          filled.add(parent);
        }
      }
      Field known = shape.heading(name);
      Field field = binder.claim(known == null ? name : known.name(), entry.origin());
      if (field != null) {
        TypedCells.bind(binder, field, entry.cell(), sheet, entry.origin());
        if (binder != draft.header()) {
          draft.place(field.name(), entry.origin());
        }
      }
    }
    nested.keySet().retainAll(filled);
    nested.forEach((field, binder) -> draft.header().set(field, binder.build()));
  }

  private void lists(Kind kind, Draft draft) {
    sheets.remove(Guide.SHEET);
    List<String> absent = new ArrayList<>();
    for (String name : listNames(kind)) {
      Field list = draft.field(name);
      Sheet sheet = sheets.remove(Words.key(name));
      if (sheet == null) {
        absent.add(name);
      } else if (list.type() == Field.Type.TABLE) {
        whole &= TableRows.read(list, sheet, draft, findings);
      } else {
        whole &= numbers(list, sheet, draft);
      }
    }
    for (Sheet other : sheets.values()) {
      String meant = Words.nearest(other.name(), absent);
      String cause = Words.quote(other.name()) + " is not a table of a " + kind.name();
      if (meant != null) {
        findings.error(other.origin(), cause + ".", Words.choose(other.name(), absent));
        whole = false;
      } else {
        findings.warning(
            other.origin(),
            cause + ", and was left out.",
            "Its tables are model, " + String.join(", ", listNames(kind)) + ".");
      }
    }
  }

  private boolean numbers(Field list, Sheet sheet, Draft draft) {
    Set<String> headings = new HashSet<>(List.of(VALUE, Words.key(list.name())));
    return sheet.read(
        findings,
        (line, row) -> {
          Origin origin = sheet.origin().at(line);
          List<Cell> cells = row.stream().filter(cell -> !cell.isEmpty()).toList();
          Cell cell = cells.get(0);
          if (cells.size() > 1) {
            findings.error(
                origin,
                "A row of " + list.name() + " has several cells.",
                "Keep one number a row, under the heading value.");
          } else if (TypedCells.isAmbiguous(cell, sheet)) {
            findings.error(
                origin, TypedCells.ambiguity(list.name(), cell), TypedCells.ambiguityRemedy(cell));
          } else if (!headings.remove(Words.key(cell.text()))) {
            draft.addNumber(list, TypedCells.number(list.name(), cell), origin);
          }
        });
  }
}
