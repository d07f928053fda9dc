package io.gridrisk.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Damages a file of any format. Bytes are held as Latin-1 text, one character each. */
final class Mutator {
  private static final String MARKS = "0919 -.,;\"'\t\r\n{}[]()<>/\\:=%!~|&*+eE\0";
  private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
  private static final Pattern VALUE = Pattern.compile("\"[^\"\n]*\"|[\\w.+-]+");
  private static final List<String> AWKWARD =
      List.of(
          "",
          "0",
          "-0.0",
          "-1",
          "1",
          "0.5",
          "1,5",
          "999",
          "65536",
          "2147483647",
          "-2147483648",
          "9223372036854775807",
          "9".repeat(30),
          "1e308",
          "-1e308",
          "1e-320",
          "1e999999999",
          "NaN",
          "Inf",
          "null",
          "true",
          "\"\"",
          "[]",
          "[null]",
          "{}",
          "%s",
          "\\u0000",
          "\\ud800",
          "x".repeat(20_000),
          "[".repeat(5_000),
          "(".repeat(5_000),
          "<a>".repeat(5_000));

  /** Extremes of the lengths and offsets in binary formats. */
  private static final List<String> INTEGERS =
      List.of("\0\0\0\0", "\377\377\377\377", "\177\377\377\377", "\377\377\377\177");

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  /** Most damage to a packed file goes inside it, where no checksum gives it away. */
  byte[] damage(byte[] sound) throws IOException {
    String text = new String(sound, ISO_8859_1);
    if (text.startsWith("PK\3\4") && random.nextInt(5) > 0) {
      return damageEntry(sound);
    }
    if (text.startsWith("\037\213") && random.nextInt(5) > 0) {
      return gzip(damage(new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes()));
    }
    for (int hits = random.nextBoolean() ? 1 : 2 + random.nextInt(3); hits > 0; hits--) {
      text = text.isEmpty() ? text : hit(text);
    }
    return text.getBytes(ISO_8859_1);
  }

  private String hit(String text) {
    int at = random.nextInt(text.length());
    String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
    return switch (random.nextInt(16)) {
      case 0 -> splice(text, at, 1, mark);
      case 1 -> splice(text, at, 0, mark);
      case 2 -> splice(text, at, 1, String.valueOf((char) random.nextInt(256)));
      case 3 -> splice(text, at, 1 + random.nextInt(20), "");
      case 4 -> splice(text, at, 4, any(INTEGERS));
      case 5 -> text.substring(0, at);
      case 6, 7, 8 -> hitLine(text);
      default -> hitWord(text, random.nextBoolean() ? WORD : VALUE);
    };
  }

  private String hitLine(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int line = random.nextInt(lines.size());
    switch (random.nextInt(3)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, any(lines));
      default -> Collections.swap(lines, line, random.nextInt(lines.size()));
    }
    return String.join("\n", lines);
  }

  /** Another word of the same file makes the loops, repeats and loose ends that noise does not. */
  private String hitWord(String text, Pattern pattern) {
    List<MatchResult> words = pattern.matcher(text).results().toList();
    if (words.isEmpty()) {
      return text;
    }
    MatchResult word = any(words);
    int length = word.group().length();
    String other = random.nextBoolean() ? any(AWKWARD) : any(words).group();
    boolean keepColumns = random.nextInt(3) == 0 && other.length() < length;
    return splice(
        text,
        word.start(),
        length,
        keepColumns ? " ".repeat(length - other.length()) + other : other);
  }

  private byte[] damageEntry(byte[] zip) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile in =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(zip)).get()) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        entries.put(entry.getName(), in.getInputStream(entry).readAllBytes());
      }
    }
    String name = any(List.copyOf(entries.keySet()));
    if (random.nextInt(20) == 0) {
      entries.remove(name);
    } else {
      entries.put(name, damage(entries.get(name)));
    }
    return zip(entries);
  }

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static String splice(String text, int at, int length, String inserted) {
    return text.substring(0, at) + inserted + text.substring(Math.min(text.length(), at + length));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
