package io.gridrisk.formats.internal.tables;

import static java.util.Objects.requireNonNull;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Reads a model from an .xlsx workbook. */
public final class WorkbookReader {
  private static final long MAX_UNPACKED_BYTES = 2L << 30;

  /** Real sheets unpack to some 20 times their size. */
  private static final int MAX_EXPANSION = 200;

  private static final long SMALL_BYTES = 16 << 20;

  private WorkbookReader() {}

  /** Adds the workbook's model, or its problems, to the findings. */
  public static void read(InputFile file, List<Kind> kinds, Findings findings) {
    read(file, kinds, findings, sheets -> false);
  }

  /** The same, unless another reader takes the sheets, which it may then read at any time. */
  public static void read(
      InputFile file, List<Kind> kinds, Findings findings, Predicate<List<Sheet>> taken) {
    Origin origin = Origin.of(file.name());
    ReadableWorkbook workbook;
    try {
      long limit =
          Math.min(MAX_UNPACKED_BYTES, SMALL_BYTES + (long) MAX_EXPANSION * file.content().length);
      if (unpacksPast(file.content(), limit)) {
        findings.error(
            origin,
            "The file unpacks to more than " + (limit >> 20) + " MB.",
            "Save the tables as CSV files.");
        return;
      }
      workbook = open(file);
      workbook.getSheets().forEach(tab -> requireNonNull(tab.getName()));
    } catch (IOException | RuntimeException e) {
      findings.error(
          origin,
          "The file is a zip archive, but not an .xlsx workbook that can be read.",
          "Save it again as .xlsx, or unpack it and give its files.");
      return;
    }
    try (workbook) {
      List<Sheet> sheets =
          workbook.getSheets().<Sheet>map(tab -> new WorkbookSheet(file.name(), tab)).toList();
      if (!taken.test(sheets.stream().<Sheet>map(sheet -> new Reopened(file, sheet)).toList())) {
        TableReader.read("xlsx", file.name(), sheets, kinds, findings);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a cell with this number format shows a date or a time. */
  public static boolean isDateOrTime(String format) {
    return WorkbookSheet.isDateOrTime(format);
  }

  private static ReadableWorkbook open(InputFile file) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(file.content()), new ReadingOptions(true, true));
  }

  /** A sheet that outlives its workbook's closing. */
  private record Reopened(InputFile file, Sheet closed) implements Sheet {
    @Override
    public String name() {
      return closed.name();
    }

    @Override
    public Origin origin() {
      return closed.origin();
    }

    @Override
    public boolean read(Findings findings, RowSink sink) {
      try (ReadableWorkbook workbook = open(file)) {
        return new WorkbookSheet(file.name(), workbook.findSheet(name()).orElseThrow())
            .read(findings, sink);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public boolean isDecimalMark(char mark) {
      return closed.isDecimalMark(mark);
    }
  }

  /** Counts real bytes, since the sizes that an archive declares can be false. */
  private static boolean unpacksPast(byte[] content, long limit) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
          throw new IOException("No workbook is packed by method " + entry.getMethod());
        }
        try (InputStream in = zip.getInputStream(entry)) {
          for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
            total += n;
            if (total > limit) {
              return true;
            }
          }
        }
      }
      return false;
    }
  }
}
