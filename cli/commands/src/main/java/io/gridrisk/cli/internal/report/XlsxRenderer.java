package io.gridrisk.cli.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Reports as a workbook: a sheet of notes, then a sheet a table. Text is never a formula. */
public final class XlsxRenderer {
  private static final String ABOUT = "about";
  private static final int MAX_CELL_CHARACTERS = 32_767;
  private static final int MAX_COLUMN_WIDTH = 60;
  private static final int NOTE_WIDTH = 120;
  private static final int ROWS_PER_FLUSH = 10_000;

  private XlsxRenderer() {}

  /** Numbers keep their full precision behind their format. A long table goes on in more sheets. */
  public static void render(List<Report> reports, OutputStream out) throws IOException {
    render(reports, Worksheet.MAX_ROWS - 1, out);
  }

  static void render(List<Report> reports, int rowsPerSheet, OutputStream out) throws IOException {
    List<Table> tables = new ArrayList<>();
    Table.stacked(reports).forEach(table -> tables.addAll(split(table, rowsPerSheet)));
    Table about =
        Table.of(ABOUT, "", "", 0, Column.text("subject", "Subject"), Column.text("note", "Note"));
    for (Report report : reports) {
      about.add(report.id(), report.title());
      report.notes().forEach(note -> about.add(report.id(), note));
      report.warnings().forEach(warning -> about.add(report.id(), "Warning: " + warning));
    }
    for (Table table : tables) {
      about.add("Sheet " + table.id(), table.title() + ". " + table.note() + legend(table));
    }
    try (Workbook workbook = new Workbook(out, "GridRisk", "1.0")) {
      write(about, workbook);
      for (Table table : tables) {
        write(table, workbook);
      }
    }
  }

  private static List<Table> split(Table table, int rowsPerSheet) {
    int rows = table.rows().size();
    if (rows <= rowsPerSheet) {
      return List.of(table);
    }
    List<Table> parts = new ArrayList<>();
    for (int from = 0; from < rows; from += rowsPerSheet) {
      int to = Math.min(rows, from + rowsPerSheet);
      parts.add(
          new Table(
              table.id() + " part " + (parts.size() + 1),
              String.format(
                  Locale.ROOT, "%s, rows %,d to %,d of %,d", table.title(), from + 1, to, rows),
              table.note(),
              table.briefRows(),
              table.columns(),
              table.rows().subList(from, to)));
    }
    return parts;
  }

  /** The sheets are headed by keys, for formulas and scripts; this says them in words. */
  private static String legend(Table table) {
    String pairs =
        table.columns().stream()
            .filter(column -> !column.key().equalsIgnoreCase(column.heading()))
            .map(column -> column.key() + ": " + column.heading())
            .collect(Collectors.joining("; "));
    return pairs.isEmpty() ? "" : "\n" + pairs + ".";
  }

  private static void write(Table table, Workbook workbook) throws IOException {
    int rows = table.rows().size();
    boolean notes = table.id().equals(ABOUT);
    Worksheet sheet = workbook.newWorksheet(table.id());
    sheet.freezePane(0, 1);
    int[] widths = new int[table.columns().size()];
    for (int c = 0; c < widths.length; c++) {
      Column column = table.columns().get(c);
      sheet.value(0, c, column.key());
      sheet.style(0, c).bold().set();
      widths[c] = Math.max(column.style() == Column.Style.LETTER ? 2 : 12, column.key().length());
    }
    int from = 0;
    do {
      int to = Math.min(rows, from + ROWS_PER_FLUSH);
      for (int r = from; r < to; r++) {
        write(table.rows().get(r), r + 1, widths, sheet);
      }
      for (int c = 0; c < widths.length; c++) {
        sheet.width(c, Math.min(notes ? NOTE_WIDTH : MAX_COLUMN_WIDTH, widths[c] + 2));
        String format = format(table.columns().get(c).style());
        if (notes) {
          sheet.range(from + 1, c, to, c).style().wrapText(true).verticalAlignment("top").set();
        } else if (format != null && to > from) {
          sheet.range(from + 1, c, to, c).style().format(format).set();
        }
      }
      sheet.flush();
      from = to;
    } while (from < rows);
    sheet.finish();
  }

  private static void write(List<@Nullable Object> values, int row, int[] widths, Worksheet sheet) {
    for (int c = 0; c < widths.length; c++) {
      Object value = values.get(c);
      if (value instanceof Number number) {
        sheet.value(row, c, number);
      } else if (value instanceof String text) {
        sheet.value(
            row,
            c,
            text.length() > MAX_CELL_CHARACTERS
                ? text.substring(0, MAX_CELL_CHARACTERS - 3) + "..."
                : text);
        widths[c] = Math.max(widths[c], text.length());
      }
    }
  }

  private static @Nullable String format(Column.Style style) {
    return switch (style) {
      case PROBABILITY, PROBABILITY_UPPER -> "0.00000E+00";
      case SHARE -> "0.0%";
      case ELASTICITY -> "0.000";
      default -> null;
    };
  }
}
