package io.gridrisk.formats.internal.history;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Text;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The tables in a file: itself, what it unpacks to, or its sheets. Nothing is written to disk. */
final class Container implements Closeable {
  /** ANEEL's files unpack to some 20 times their size. */
  private static final int MAX_EXPANSION = 400;

  private static final long SMALL_BYTES = 16 << 20;
  private static final long MAX_WORKBOOK_BYTES = 2L << 30;
  private static final Set<String> TABLES = Set.of("csv", "tsv", "txt");

  final List<Rows.Table> tables = new ArrayList<>();

  /** The files of an archive that are not tables. */
  final List<String> others = new ArrayList<>();

  private final String name;
  private final @Nullable Path path;
  private final byte[] content;
  private final List<Closeable> opened = new ArrayList<>();

  /** A file on disk, or failing a path its content. */
  Container(String name, @Nullable Path path, byte[] content) {
    this.name = name;
    this.path = path;
    this.content = content;
  }

  void open(Map<Field, String> given) throws IOException {
    byte[] start;
    long limit;
    try (SeekableByteChannel channel = channel()) {
      limit = SMALL_BYTES + MAX_EXPANSION * channel.size();
      start = Channels.newInputStream(channel).readNBytes(4);
    }
    if (Text.startsWith(start, 'P', 'K', 3, 4)) {
      openArchive(given, limit);
      return;
    }
    boolean packed = Text.startsWith(start, 0x1F, 0x8B);
    tables.add(
        new Rows.Table(
            name,
            () -> {
              InputStream in = Channels.newInputStream(channel());
              opened.add(in);
              return new CsvRows(
                  name,
                  packed ? new Unpacked(new GZIPInputStream(in, 1 << 16), limit, -1) : in,
                  given);
            }));
  }

  private void openArchive(Map<Field, String> given, long limit) throws IOException {
    SeekableByteChannel channel = channel();
    opened.add(channel);
    ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    opened.add(zip);
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    boolean workbook = zip.getEntry("[Content_Types].xml") != null;
    long allowed = workbook ? Math.min(limit, MAX_WORKBOOK_BYTES) : limit;
    if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > allowed) {
      throw new BadInputException(
          name,
          "The file unpacks to more than " + (allowed >> 20) + " MB.",
          "Give the records as a CSV file.");
    }
    for (ZipArchiveEntry entry : entries) {
      if (entry.isDirectory() || entry.getName().startsWith("__MACOSX/")) {
        continue;
      }
      String inner = name + "/" + entry.getName();
      if (workbook) {
        try (InputStream in = unpack(zip, entry)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      } else if (TABLES.contains(FileNames.extension(inner))) {
        tables.add(new Rows.Table(inner, () -> new CsvRows(inner, unpack(zip, entry), given)));
      } else {
        others.add(inner);
      }
    }
    if (workbook) {
      openWorkbook();
    }
  }

  private static InputStream unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (!zip.canReadEntryData(entry) || entry.getMethod() > 9) {
      throw new IOException("it has a password, or is packed by an unusual method");
    }
    return new Unpacked(zip.getInputStream(entry), entry.getSize(), entry.getCrc());
  }

  private void openWorkbook() throws IOException {
    ReadingOptions options = new ReadingOptions(true, true);
    try {
      ReadableWorkbook workbook =
          path == null
              ? new ReadableWorkbook(new ByteArrayInputStream(content), options)
              : new ReadableWorkbook(path.toFile(), options);
      opened.add(workbook);
      workbook
          .getSheets()
          .forEach(
              sheet ->
                  tables.add(
                      new Rows.Table(
                          name + " [" + sheet.getName() + "]", () -> new SheetRows(sheet))));
    } catch (RuntimeException e) {
      throw new IOException("it is not an .xlsx workbook", e);
    }
  }

  private SeekableByteChannel channel() throws IOException {
    return path == null ? new SeekableInMemoryByteChannel(content) : Files.newByteChannel(path);
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : opened) {
      each.close();
    }
  }

  /** Holds a stream to a size, since a declared one can be false, and to a checksum if not -1. */
  private static final class Unpacked extends CheckedInputStream {
    private final long limit;
    private final long crc;
    private long total;

    Unpacked(InputStream in, long limit, long crc) {
      super(in, new CRC32());
      this.limit = limit;
      this.crc = crc;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += Math.max(0, count);
      if (total > limit) {
        throw new IOException("it unpacks to more than " + (limit >> 20) + " MB");
      }
      if (count < 0 && crc != -1 && crc != getChecksum().getValue()) {
        throw new IOException("its checksum is wrong");
      }
      return count;
    }
  }
}
