package io.gridrisk.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks zip archives in memory. One instance holds the limits of one reading. */
public final class Archives {
  private static final int MAX_ENTRIES = 20_000;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_EXPANSION = 200;
  private static final long SMALL_BYTES = 64 << 20;
  private static final long MAX_UNPACKED_BYTES = 4L << 30;
  private static final String UNPACK = "Unpack it, and give only the files of the network.";

  private final long limitBytes;
  private long unpackedBytes;
  private int entries;

  /** Sets the limit by the size of what was given, and by the memory that Java may use. */
  public Archives(List<InputFile> given) {
    long packed = given.stream().mapToLong(file -> file.content().length).sum();
    limitBytes =
        Math.min(
            Math.min(MAX_UNPACKED_BYTES, Runtime.getRuntime().maxMemory() / 2),
            SMALL_BYTES + MAX_EXPANSION * packed);
  }

  /** Whether this is a zip archive that is not an office document. */
  public static boolean isArchive(InputFile file) {
    if (!Text.startsWith(file.content(), 'P', 'K', 3, 4)
        || FileNames.extension(file.name()).matches("xls[xmb]|docx|pptx|od[st]|kmz|qgz")) {
      return false;
    }
    try (ZipFile zip = open(file)) {
      return zip.getEntry("[Content_Types].xml") == null;
    } catch (IOException | RuntimeException e) {
      return true;
    }
  }

  /**
   * The archive's files by name, each named {@code archive/path}, and those of archives within it.
   *
   * @throws BadInputException if it is damaged or past a limit
   */
  public List<InputFile> unpack(InputFile archive) {
    List<InputFile> files = new ArrayList<>();
    unpack(archive, 1, files);
    files.sort(Comparator.comparing(InputFile::name));
    return files;
  }

  private void unpack(InputFile archive, int depth, List<InputFile> files) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          archive.name(), "Archives are nested more than " + MAX_DEPTH + " deep.", UNPACK);
    }
    try (ZipFile zip = open(archive)) {
      Set<String> paths = new HashSet<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (++entries > MAX_ENTRIES) {
          throw new BadInputException(
              archive.name(), "The archive has more than " + MAX_ENTRIES + " entries.", UNPACK);
        }
        String path = path(archive, entry);
        if (entry.isDirectory() || entry.isUnixSymlink() || isClutter(path)) {
          continue;
        }
        if (!paths.add(path)) {
          throw new BadInputException(
              archive.name(), "The archive holds " + Words.quote(path) + " twice.", UNPACK);
        }
        String name = archive.name() + "/" + path;
        InputFile file = new InputFile(name, content(name, zip, entry));
        if (isArchive(file)) {
          unpack(file, depth + 1, files);
        } else {
          files.add(file);
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          archive.name(),
          "The zip archive is damaged or cut short.",
          "Download it or pack it again.");
    }
  }

  private static String path(InputFile archive, ZipArchiveEntry entry) {
    // Many packers write UTF-8 without saying so.
    String utf8 = new String(entry.getRawName(), UTF_8);
    String name = utf8.indexOf(0xFFFD) < 0 ? utf8 : entry.getName();
    String path = name.replace('\\', '/').replaceFirst("^(\\./)+", "");
    if (path.matches("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?|.*\\p{Cntrl}.*")) {
      throw new BadInputException(
          archive.name(),
          "The entry " + Words.quote(path) + " is not a plain path inside the archive.",
          "Pack the files again from their own folder.");
    }
    return path;
  }

  /** What file managers and spreadsheets leave behind. */
  private static boolean isClutter(String path) {
    return path.matches("(?i)(.*/)?(__MACOSX/.*|[.~][^/]*|Thumbs\\.db|desktop\\.ini|)");
  }

  private byte[] content(String name, ZipFile zip, ZipArchiveEntry entry) throws IOException {
    int method = entry.getMethod();
    // Method 9, Deflate64, is what Windows uses for large folders.
    if (!zip.canReadEntryData(entry)
        || (method != ZipEntry.DEFLATED && method != ZipEntry.STORED && method != 9)) {
      throw new BadInputException(name, "The entry has a password or an unusual packing.", UNPACK);
    }
    if (entry.getSize() > InputFile.maxBytes(name)) {
      throw Text.tooLarge(name);
    }
    unpackedBytes += entry.getSize();
    if (unpackedBytes > limitBytes) {
      throw new BadInputException(
          name, "The archive unpacks to more than " + (limitBytes >> 20) + " MB.", UNPACK);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      int length = in.readNBytes(bytes, 0, bytes.length);
      CRC32 crc = new CRC32();
      crc.update(bytes);
      if (length < bytes.length || in.read() >= 0 || crc.getValue() != entry.getCrc()) {
        throw new IOException("An entry is not what the directory declares");
      }
      return bytes;
    }
  }

  /** Names without the UTF-8 flag are in the code page that Windows writes for Latin letters. */
  private static ZipFile open(InputFile file) throws IOException {
    return ZipFile.builder()
        .setCharset("IBM850")
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.content()))
        .get();
  }
}
