package io.gridrisk.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.SpreadsheetText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The main table of reports as one rectangle of CSV, at full precision. */
public final class CsvRenderer {
  private CsvRenderer() {}

  /** UTF-8, with commas and decimal points. */
  public static void render(List<Report> reports, OutputStream out) throws IOException {
    List<Report> ofModels = reports.stream().filter(report -> !report.id().isEmpty()).toList();
    List<Table> tables =
        Table.stacked(
            (ofModels.isEmpty() ? reports : ofModels)
                .stream().map(r -> r.only(List.of(r.mainTable()))).toList());
    if (tables.size() > 1) {
      throw new BadInputException(
          null,
          "These results have different columns, and a CSV file holds one table.",
          "Study one kind of model at a time, or use --format xlsx.");
    }
    Table table = tables.get(0);
    Writer text = new OutputStreamWriter(out, UTF_8);
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
    try {
      csv.writeRecord(table.columns().stream().map(column -> cell(column.key())).toList());
      table.rows().forEach(row -> csv.writeRecord(row.stream().map(CsvRenderer::cell).toList()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
    text.flush();
  }

  private static String cell(@Nullable Object value) {
    return value instanceof String text ? SpreadsheetText.guard(text) : Objects.toString(value, "");
  }
}
