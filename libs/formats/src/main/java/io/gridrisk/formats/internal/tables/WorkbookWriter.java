package io.gridrisk.formats.internal.tables;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.OutputFile;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a model as an .xlsx workbook. Text goes into text cells, so it is never a formula. */
public final class WorkbookWriter {
  private static final int ROWS_PER_FLUSH = 10_000;
  private static final int MEASURED_ROWS = 200;
  private static final int MIN_WIDTH = 10;
  private static final int MAX_WIDTH = 70;
  private static final String TEXT_FORMAT = "@";

  private WorkbookWriter() {}

  /** One sheet a table. */
  public static OutputFile write(Model model, String name) {
    return write(SheetContent.of(model), name);
  }

  /** The same after a sheet that explains every column. */
  public static OutputFile template(Model example, String name) {
    List<SheetContent> sheets = new ArrayList<>(List.of(Guide.of(Kind.of(example))));
    sheets.addAll(SheetContent.of(example));
    return write(sheets, name);
  }

  private static OutputFile write(List<SheetContent> sheets, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "GridRisk", "1.0")) {
      for (SheetContent content : sheets) {
        if (content.rowCount() >= Worksheet.MAX_ROWS) {
          throw new BadInputException(
              name,
              content.name() + " has more rows than a sheet holds.",
              "Write JSON or CSV files instead.");
        }
        write(content, workbook.newWorksheet(content.name()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new OutputFile(name, bytes.toByteArray());
  }

  private static void write(SheetContent content, Worksheet sheet) throws IOException {
    sheet.freezePane(0, 1);
    for (int column = 0; column < content.heading().size(); column++) {
      sheet.value(0, column, content.heading().get(column));
      sheet.style(0, column).bold().set();
      layOut(content, column, sheet);
    }
    for (int row = 1; row <= content.rowCount(); row++) {
      List<Cell> cells = content.row().apply(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        Cell cell = cells.get(column);
        switch (cell.form()) {
          case NUMBER -> sheet.value(row, column, new BigDecimal(cell.text()));
          case BOOLEAN -> sheet.value(row, column, Boolean.valueOf(cell.text()));
          case TEXT -> {
            sheet.value(row, column, cell.text());
            styleText(content, row, column, sheet);
          }
          default -> {}
        }
      }
      if (row % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** A column of names is formatted as text, lest a spreadsheet turn a typed 1-2 into a date. */
  private static void layOut(SheetContent content, int column, Worksheet sheet) {
    int width = content.heading().get(column).length();
    for (int row = 0; row < Math.min(content.rowCount(), MEASURED_ROWS); row++) {
      width = Math.max(width, content.row().apply(row).get(column).text().length());
    }
    sheet.width(column, Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width + 2)));
    if (content.columns().isEmpty()) {
      return;
    }
    Field field = content.columns().get(column);
    if (field.type() == Field.Type.TEXT) {
      sheet.style(column).format(TEXT_FORMAT).set();
    } else if (field.type() == Field.Type.CHOICE) {
      sheet
          .range(1, column, Worksheet.MAX_ROWS - 1, column)
          .validateWithListByFormula('"' + String.join(",", field.choices()) + '"')
          .allowBlank(true)
          .showDropdown(true);
    }
  }

  private static void styleText(SheetContent content, int row, int column, Worksheet sheet) {
    if (content.name().equals(Guide.SHEET)) {
      sheet.style(row, column).wrapText(true).verticalAlignment("top").set();
    } else if (row <= MEASURED_ROWS && !content.columns().isEmpty()) {
      sheet.style(row, column).format(TEXT_FORMAT).set();
    }
  }
}
