package io.gridrisk.formats.internal.tables;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.OutputFile;
import io.gridrisk.formats.internal.Cell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a model as an .xlsx workbook. Text goes into text cells, so it is never a formula. */
public final class WorkbookWriter {
  private static final int ROWS_PER_FLUSH = 10_000;

  private WorkbookWriter() {}

  /** One sheet a table. */
  public static OutputFile write(Model model, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "GridRisk", "1.0")) {
      for (SheetContent content : SheetContent.of(model)) {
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
    }
    for (int row = 1; row <= content.rowCount(); row++) {
      List<Cell> cells = content.row().apply(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        Cell cell = cells.get(column);
        switch (cell.form()) {
          case NUMBER -> sheet.value(row, column, new BigDecimal(cell.text()));
          case BOOLEAN -> sheet.value(row, column, Boolean.valueOf(cell.text()));
          case TEXT -> sheet.value(row, column, cell.text());
          default -> {}
        }
      }
      if (row % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }
}
