package io.gridrisk.formats.internal.grids;

import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.formats.internal.tables.Sheet;
import io.gridrisk.formats.internal.tables.TypedCells;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that is known by its columns, whatever its name. */
final class GridTable {
  private static final int MAX_TITLE_ROWS = 20;

  /** What a table holds. */
  enum Role {
    BUSES,
    BRANCHES,
    GENERATORS,
    /** Outage data by id, for generators and branches alike. */
    OUTAGES,
    LOAD,
    DC_LINES,
    STORAGE,
    UNKNOWN
  }

  final Sheet sheet;
  private final Findings findings;
  private final Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
  private final BitSet used = new BitSet();
  private List<Cell> headings = List.of();
  private Role role = Role.UNKNOWN;
  private int headingLine;
  private int rowsAbove;

  GridTable(Sheet sheet, Findings findings) {
    this.sheet = sheet;
    this.findings = findings;
    sheet.read(new Findings(), this::tryHeading);
  }

  private void tryHeading(int line, List<Cell> cells) {
    if (role != Role.UNKNOWN || rowsAbove > MAX_TITLE_ROWS) {
      return;
    }
    headings = cells;
    headingLine = line;
    columns.clear();
    for (int i = 0; i < cells.size(); i++) {
      Heading heading = Heading.named(cells.get(i).text());
      if (heading != null) {
        columns.putIfAbsent(heading, i);
      }
    }
    role = recognise();
    rowsAbove += role == Role.UNKNOWN ? 1 : 0;
  }

  private Role recognise() {
    boolean outages = has(Heading.FAILURES, Heading.MTTF, Heading.OUTAGE_RATE, Heading.REPAIR);
    String name = Words.key(sheet.name());
    if (has(Heading.CONTROL_MODE) && has(Heading.FROM)) {
      return Role.DC_LINES;
    } else if (has(Heading.VOLUME)) {
      return Role.STORAGE;
    } else if ((has(Heading.FROM) && has(Heading.TO) && (outages || has(Heading.REACTANCE)))
        || (outages && has(Heading.BRANCH_ROW, Heading.BRANCH))) {
      return Role.BRANCHES;
    } else if ((has(Heading.BUS) && has(Heading.CAPACITY))
        || (outages && has(Heading.GENERATOR_ROW, Heading.GENERATOR, Heading.BUS))) {
      return Role.GENERATORS;
    } else if (outages
        && has(Heading.ROW)
        && name.matches(".*(gen|unit).*") != name.matches(".*(branch|line).*")) {
      return name.matches(".*(gen|unit).*") ? Role.GENERATORS : Role.BRANCHES;
    } else if (outages && has(Heading.ROW, Heading.ID)) {
      return Role.OUTAGES;
    } else if (has(Heading.BUS) && has(Heading.PEAK, Heading.COST)) {
      return Role.BUSES;
    } else if (name.equals("loadshape") && Words.key(headings.get(0).text()).equals("value")) {
      columns.put(Heading.LOAD_FRACTION, 0);
    }
    boolean regional = has(Heading.PERIOD) && !regions().isEmpty();
    return regional || (has(Heading.LOAD_FRACTION, Heading.LOAD_MW) && !has(Heading.BUS))
        ? Role.LOAD
        : Role.UNKNOWN;
  }

  Role role() {
    return role;
  }

  /** The line of the heading. */
  Origin origin() {
    return sheet.origin().at(headingLine);
  }

  /** Whether it has any of these columns. */
  boolean has(Heading... any) {
    return Stream.of(any).anyMatch(columns::containsKey);
  }

  /** Whether it has all of these columns. Those missing are reported. */
  boolean require(Heading... all) {
    for (Heading heading : all) {
      if (!has(heading)) {
        findings.error(
            origin(),
            "The table has no column " + heading.names().get(0) + ".",
            "Add it, under one of these names: " + String.join(", ", heading.names()) + ".");
      }
    }
    return Stream.of(all).allMatch(columns::containsKey);
  }

  /** The columns headed by an area's number. */
  List<Integer> regions() {
    return IntStream.range(0, headings.size())
        .filter(i -> heading(i).matches("\\d{1,9}"))
        .boxed()
        .toList();
  }

  String heading(int column) {
    return whole(headings.get(column).text());
  }

  /** A whole number loses its decimals. */
  private static String whole(String text) {
    return text.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
  }

  boolean isEmpty() {
    return headings.isEmpty();
  }

  /**
   * Gives each row to the reader, notes the columns that it never asked for, and says whether all
   * went well.
   */
  boolean read(Consumer<Row> reader) {
    int errors = findings.errors();
    if (rowsAbove > 0) {
      findings.warning(
          sheet.origin().at(1),
          "What is above the heading in line "
              + headingLine
              + " was taken as a title and left out.",
          "If it is data, move it below the heading.");
    }
    for (int i = 0; i < headings.size(); i++) {
      Heading known = Heading.named(heading(i));
      Integer first = known == null ? null : columns.get(known);
      if (first != null && first != i) {
        findings.error(
            origin(),
            "The columns %s and %s mean the same."
                .formatted(Words.quote(heading(first)), Words.quote(heading(i))),
            "Keep one of them.");
      }
    }
    sheet.read(
        findings,
        (line, cells) -> {
          Row row = new Row(sheet.origin().at(line), cells);
          if (line > headingLine && row.fits()) {
            reader.accept(row);
          }
        });
    List<String> unused =
        IntStream.range(0, headings.size())
            .filter(i -> !used.get(i) && !heading(i).isEmpty())
            .mapToObj(this::heading)
            .toList();
    if (!unused.isEmpty()) {
      findings.note(
          "These columns of %s are not used: %s."
              .formatted(origin().file(), String.join(", ", unused)));
    }
    return findings.errors() == errors;
  }

  /** A row of data. A value that cannot be read is reported, and taken as absent. */
  final class Row {
    final Origin origin;
    private final List<Cell> cells;
    private final int errorsBefore = findings.errors();

    private Row(Origin origin, List<Cell> cells) {
      this.origin = origin;
      this.cells = cells;
    }

    private boolean fits() {
      for (int i = 0; i < cells.size(); i++) {
        if (!cells.get(i).isEmpty() && (i >= headings.size() || heading(i).isEmpty())) {
          error(
              "Column %d has no heading, but holds %s."
                  .formatted(i + 1, Words.quote(cells.get(i).text())),
              "Name the column or empty it. Put quotes round a value that holds the separator.");
          return false;
        }
      }
      return true;
    }

    /** The first of these columns that is filled, or nothing. */
    String text(Heading... any) {
      List<String> texts =
          Stream.of(any).map(h -> cell(columns.getOrDefault(h, -1)).text()).toList();
      return whole(texts.stream().filter(each -> !each.isEmpty()).findFirst().orElse(""));
    }

    /** Reports an empty cell. */
    String name(Heading heading) {
      String text = text(heading);
      if (text.isEmpty()) {
        error(
            heading(columns.getOrDefault(heading, 0)) + " is empty.",
            "Fill it in, or remove the row.");
      }
      return text;
    }

    @Nullable Double number(Heading heading) {
      return number(columns.getOrDefault(heading, -1), heading == Heading.OUTAGE_RATE);
    }

    private @Nullable Double number(int column, boolean probability) {
      Cell cell = cell(column);
      if (cell.isEmpty() || cell.text().equalsIgnoreCase("NA")) {
        return null;
      }
      return TypedCells.read(heading(column), cell, probability, sheet, origin, findings);
    }

    double numberOrZero(Heading heading) {
      return Objects.requireNonNullElse(number(heading), 0.0);
    }

    double required(Heading heading) {
      return required(columns.getOrDefault(heading, 0));
    }

    double required(int column) {
      int errors = findings.errors();
      Double number = number(column, false);
      if (number == null && errors == findings.errors()) {
        error(heading(column) + " has no value.", "Give a number.");
      }
      return number == null ? Double.NaN : number;
    }

    boolean isSound() {
      return findings.errors() == errorsBefore;
    }

    void error(String cause, String remedy) {
      findings.error(origin, cause, remedy);
    }

    void warning(String cause, String remedy) {
      findings.warning(origin, cause, remedy);
    }

    private Cell cell(int column) {
      if (column < 0) {
        return Cell.EMPTY;
      }
      used.set(column);
      return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }
  }
}
