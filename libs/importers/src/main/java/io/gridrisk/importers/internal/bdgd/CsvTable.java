package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.tables.CsvSheet;
import io.gridrisk.formats.internal.tables.TypedCells;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A layer as CSV, with its geometry as WKT or as X and Y. */
final class CsvTable implements Table {
  private static final List<String> GEOMETRY_COLUMNS =
      List.of("WKT", "GEOMETRY", "GEOM", "THE_GEOM", "WKT_GEOM", "SHAPE");
  private static final int MAX_TITLE_LINES = 20;

  private final InputFile file;
  private final Set<String> telling;
  private final Findings findings;

  /** The heading is the first row with one of the telling names. */
  CsvTable(InputFile file, Set<String> telling, Findings findings) {
    this.file = file;
    this.telling = telling;
    this.findings = findings;
  }

  @Override
  public Origin origin() {
    return Origin.of(file.name());
  }

  @Override
  public Set<String> scan(Consumer<Row> rows) {
    // The warning of a guessed encoding quotes the file, and so perhaps a customer's name.
    Findings quoting = new Findings();
    CsvSheet sheet = new CsvSheet(file.name(), Text.of(file, quoting));
    if (!quoting.warningsOrThrow().isEmpty()) {
      findings.warning(
          origin(),
          "The file is not UTF-8, so it was read as Windows-1252.",
          "If the names of feeders or sets come out wrong, save it as UTF-8.");
    }
    CsvRow row = new CsvRow(sheet);
    Findings syntax = new Findings();
    sheet.read(
        syntax,
        (line, cells) -> {
          if (row.moveTo(line, cells)) {
            rows.accept(row);
          }
        });
    syntax.warningsOrThrow();
    if (row.columns.isEmpty()) {
      throw noHeading();
    }
    return row.columns.keySet();
  }

  private BadInputException noHeading() {
    return Table.refusal(
        origin(),
        "No row has a heading such as " + Collections.min(telling) + ".",
        "Export the table with the names of its columns.");
  }

  private final class CsvRow extends Row {
    private final Map<String, Integer> columns = new HashMap<>();
    private final Set<String> doubled = new HashSet<>();
    private final CsvSheet sheet;
    private final WKTReader wkt = new WKTReader();
    private List<Cell> heading = List.of();
    private List<Cell> cells = List.of();

    CsvRow(CsvSheet sheet) {
      super(sheet.origin());
      this.sheet = sheet;
    }

    /** Whether this is a row of data. */
    boolean moveTo(int number, List<Cell> next) {
      line = number;
      cells = next;
      if (columns.isEmpty()) {
        findHeading();
        return false;
      }
      if (cells.size() > heading.size()
          && !cells.subList(heading.size(), cells.size()).stream().allMatch(Cell::isEmpty)) {
        throw misshapen();
      }
      if (cells.get(0).text().equalsIgnoreCase("total")) {
        findings.warning(origin(), "This row of totals was passed over.", "Remove it.");
        return false;
      }
      return !cells.equals(heading);
    }

    private void findHeading() {
      if (cells.stream().anyMatch(cell -> telling.contains(Table.key(cell.text())))) {
        heading = cells;
        for (int i = 0; i < cells.size(); i++) {
          String key = Table.key(cells.get(i).text());
          if (columns.put(key, i) != null) {
            doubled.add(key);
          }
          // So that "repair hours" answers to REPAIRHOURS.
          columns.putIfAbsent(key.replace("_", ""), i);
        }
      } else if (line > MAX_TITLE_LINES) {
        throw noHeading();
      }
    }

    private BadInputException misshapen() {
      return Table.refusal(
          origin(),
          "The row has %d cells, and the heading %d.".formatted(cells.size(), heading.size()),
          "Remove it if it is no row of the table. A cell with the separator in it needs quotes.");
    }

    @Override
    @Nullable String value(String column) {
      Integer index = columns.get(column);
      if (index == null) {
        return null;
      } else if (doubled.contains(column)) {
        throw Table.refusal(
            sheet.origin(), "There are two columns " + column + ".", "Remove one of them.");
      } else if (index >= cells.size()) {
        throw misshapen();
      }
      return cells.get(index).text();
    }

    @Override
    @Nullable Double parse(String column, String text) {
      if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
        return (double) (text.charAt(0) - '0');
      }
      Findings problems = new Findings();
      Double number =
          TypedCells.read(column, new Cell(Cell.Form.TEXT, text), false, sheet, origin(), problems);
      if (number == null && text.matches("[+-]?\\d{1,3}[.,]\\d{3}")) {
        problems.warningsOrThrow();
      }
      return number;
    }

    @Override
    @Nullable Geometry geometry() {
      for (String column : GEOMETRY_COLUMNS) {
        String text = value(column);
        if (text != null && !text.isEmpty()) {
          try {
            return wkt.read(text.replaceFirst("(?i)^SRID=\\d+;", ""));
          } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw badGeometry();
          }
        }
      }
      double x = number("X");
      double y = number("Y");
      return Double.isNaN(x + y) ? null : Shapes.point(x, y);
    }
  }
}
