package io.gridrisk.formats.internal;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.ReadResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A model being read. It remembers where each row came from, to give problems their lines. */
public final class Draft {
  /** The most rows that one table may have. */
  public static final int MAX_ROWS = 5_000_000;

  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
  private static final Pattern WORD_BREAK = Pattern.compile(" ");

  private final Kind kind;
  private final String format;
  private final Findings findings;
  private final Binder header;
  private final Map<String, Rows> lists = new HashMap<>();
  private final Map<String, String> rowNames = new HashMap<>();
  private final Map<String, Origin> nestedFields = new HashMap<>();
  private boolean damaged;

  private record Rows(List<Object> values, RowOrigins origins, BitSet damaged) {}

  /** Starts a model in the format that {@link ReadResult.Source} will name. */
  public Draft(Kind kind, String format, Origin origin, Findings findings) {
    this.kind = kind;
    this.format = format;
    this.findings = findings;
    header = new Binder(kind.shape(), "a " + kind.name(), origin, findings);
  }

  /** Takes the fields that are not lists. */
  public Binder header() {
    return header;
  }

  /** Whether the model has a field or table of this name. */
  public boolean has(String name) {
    return kind.shape().field(name) != null;
  }

  /** The field or table of this name, which must exist. */
  public Field field(String name) {
    return requireNonNull(kind.shape().field(name));
  }

  /** Starts a row, to be given to {@link #add(Field, Binder)}. */
  public Binder newRow(Field table, Origin origin) {
    String owner = rowNames.computeIfAbsent(table.name(), name -> "a row of " + name);
    return new Binder(table.shape(), owner, origin, findings);
  }

  /** Notes where a field of a nested record stands, for the model's problems that name it. */
  public void place(String nestedField, Origin origin) {
    nestedFields.put(nestedField, origin);
  }

  /** Whether a table's rows may come without ids. */
  public boolean namesRows(Field table) {
    return kind.namedByEnds().contains(table.name());
  }

  /** Finishes a row without adding it. */
  public Object build(Field table, Binder row) {
    if (namesRows(table) && row.get("id") == null) {
      row.set(requireNonNull(table.shape().field("id")), row.get("from") + "-" + row.get("to"));
    }
    return row.build();
  }

  /** Finishes a row and adds it. */
  public void add(Field table, Binder row) {
    Object value = build(table, row);
    keep(table, value, row.origin(), row.damaged());
  }

  /** Adds a row or a number. The model's own problems with a damaged row are not reported. */
  public void add(Field list, Object value, Origin origin, boolean damagedRow) {
    boolean sound = list.type() != Field.Type.TABLE || checkTexts(list.shape(), value, origin);
    keep(list, value, origin, damagedRow || !sound);
  }

  /** Another format may hold a text that ours would refuse to read back. */
  private boolean checkTexts(Shape shape, Object row, Origin origin) {
    int errors = findings.errors();
    for (Field field : shape.fields()) {
      if (field.type() == Field.Type.TEXT
          && field.get(row) instanceof String text
          && text.length() > Binder.MAX_TEXT_CHARACTERS) {
        findings.error(
            origin,
            "%s cannot be %s.".formatted(field.name(), Words.quote(text)),
            Binder.SHORTER_TEXT);
      }
    }
    return findings.errors() == errors;
  }

  private void keep(Field list, Object value, Origin origin, boolean damagedRow) {
    findings.keep(list.type() == Field.Type.TABLE ? 1 : 0, origin);
    Rows rows =
        lists.computeIfAbsent(
            list.name(), name -> new Rows(new ArrayList<>(), new RowOrigins(), new BitSet()));
    if (rows.values.size() == MAX_ROWS) {
      throw new BadInputException(
          origin.file(),
          list.name() + " has more than " + MAX_ROWS + " rows.",
          "Split the network into several models.");
    }
    if (damagedRow) {
      rows.damaged.set(rows.values.size());
    }
    rows.values.add(value);
    rows.origins.add(origin);
    damaged |= damagedRow;
  }

  /** Adds to a list of numbers. */
  public void addNumber(Field list, Cell cell, Origin origin) {
    Double number = Binder.number(cell);
    if (number == null) {
      findings.error(
          origin,
          "A value of %s cannot be %s.".formatted(list.name(), Binder.shown(cell)),
          "Write a finite number such as 0.25.");
    }
    add(list, number == null ? 1.0 : number, origin, number == null);
  }

  /** Builds and validates the model, and hands it to the findings. */
  public void finish() {
    finish(Model::problems);
  }

  /** As {@link #finish()}, with another check in place of the model's own. */
  public void finish(Function<Model, List<Problem>> check) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Field field : kind.shape().fields()) {
      if (field.isList()) {
        Rows rows = lists.get(field.name());
        counts.put(field.name(), rows == null ? 0 : rows.values.size());
        if (rows != null) {
          header.set(field, rows.values);
        }
      }
    }
    if (header.get("id") instanceof String id && !header.damaged() && !ID.matcher(id).matches()) {
      findings.error(
          header.origin(),
          Words.quote(id) + " cannot be a model's id.",
          "Use 1 to 100 unaccented letters, digits, dots, underscores and hyphens, starting with a"
              + " letter or a digit. Any text can go in name.");
    }
    Model model = (Model) header.build();
    checkTexts(kind.shape(), model, header.origin());
    check.apply(model).forEach(this::report);
    String file = String.valueOf(header.origin().file());
    findings.add(model, header.origin(), new ReadResult.Source(format, file, counts));
  }

  private void report(Problem problem) {
    Origin origin = header.origin();
    Rows rows = lists.get(problem.table());
    if (rows != null && problem.row() >= 0 && problem.row() < rows.values.size()) {
      if (rows.damaged.get(problem.row())) {
        return;
      }
      origin = rows.origins.get(problem.row());
    } else if (problem.table() == null) {
      origin =
          WORD_BREAK
              .splitAsStream(problem.cause())
              .filter(word -> !word.equals(header.get("id")))
              .map(nestedFields::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(origin);
    }
    if (problem.severity() == Problem.Severity.ERROR) {
      findings.error(origin, problem.cause(), problem.remedy());
    } else if (!damaged) {
      findings.warning(origin, problem.cause(), problem.remedy());
    }
  }
}
