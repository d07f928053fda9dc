package io.gridrisk.formats.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.gridrisk.engine.Model;
import io.gridrisk.formats.OutputFile;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.SpreadsheetText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Writes a model as a folder of CSV files. */
public final class CsvFiles {
  private CsvFiles() {}

  /** UTF-8 with a byte-order mark, without which Excel garbles accents. */
  public static List<OutputFile> write(Model model, String folder) {
    List<OutputFile> files = new ArrayList<>();
    for (SheetContent sheet : SheetContent.of(model)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.writeBytes(new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF});
      try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(bytes, UTF_8))) {
        csv.writeRecord(sheet.heading());
        for (int i = 0; i < sheet.rowCount(); i++) {
          csv.writeRecord(sheet.row().apply(i).stream().map(CsvFiles::text).toList());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      String name = folder.replaceFirst("[/\\\\]$", "") + "/" + sheet.name() + ".csv";
      files.add(new OutputFile(name, bytes.toByteArray()));
    }
    return files;
  }

  private static String text(Cell cell) {
    return cell.form() == Cell.Form.TEXT ? SpreadsheetText.guard(cell.text()) : cell.text();
  }
}
