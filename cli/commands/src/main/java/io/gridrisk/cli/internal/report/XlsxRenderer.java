package io.gridrisk.cli.internal.report;

import io.gridrisk.formats.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Reports as a workbook: a sheet of notes, then a sheet a table. Text is never a formula. */
public final class XlsxRenderer {
  private static final int MAX_CELL_CHARACTERS = 32_767;
  private static final int MAX_COLUMN_WIDTH = 60;

  private XlsxRenderer() {}

  /** Numbers keep their full precision behind their format. */
  public static byte[] render(List<Report> reports) throws IOException {
    List<Table> tables = Table.stacked(reports);
    Table about =
        Table.of(
            "about", "", "", 0, Column.text("subject", "Subject"), Column.text("note", "Note"));
    for (Report report : reports) {
      about.add(report.id(), report.title());
      report.notes().forEach(note -> about.add(report.id(), note));
      report.warnings().forEach(warning -> about.add(report.id(), "Warning: " + warning));
    }
    tables.forEach(table -> about.add("Sheet " + table.id(), table.title() + ". " + table.note()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "GridRisk", "1.0")) {
      write(about, workbook);
      for (Table table : tables) {
        write(table, workbook);
      }
    }
    return bytes.toByteArray();
  }

  private static void write(Table table, Workbook workbook) throws IOException {
    int rows = table.rows().size();
    if (rows >= Worksheet.MAX_ROWS) {
      throw new BadInputException(
          null,
          "The table " + table.id() + " has more rows than a sheet holds.",
          "Choose others with --table, or use --format csv.");
    }
    Worksheet sheet = workbook.newWorksheet(table.id());
    sheet.freezePane(0, 1);
    for (int c = 0; c < table.columns().size(); c++) {
      Column column = table.columns().get(c);
      sheet.value(0, c, column.key());
      sheet.style(0, c).bold().set();
      int width = Math.max(12, column.key().length());
      for (int r = 0; r < rows; r++) {
        Object value = table.rows().get(r).get(c);
        if (value instanceof Number number) {
          sheet.value(r + 1, c, number);
        } else if (value instanceof String text) {
          sheet.value(
              r + 1,
              c,
              text.length() > MAX_CELL_CHARACTERS
                  ? text.substring(0, MAX_CELL_CHARACTERS - 3) + "..."
                  : text);
          width = Math.max(width, text.length());
        }
      }
      sheet.width(c, Math.min(MAX_COLUMN_WIDTH, width + 2));
      if (rows > 0) {
        sheet.range(1, c, rows, c).style().format(format(column.style())).set();
      }
    }
    sheet.finish();
  }

  private static String format(Column.Style style) {
    return switch (style) {
      case PROBABILITY, PROBABILITY_UPPER -> "0.00000E+00";
      case SHARE -> "0.0%";
      case ELASTICITY -> "0.000";
      default -> "General";
    };
  }
}
