package io.gridrisk.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A file's bytes with the encoding that they were found to have. */
public final class Text {
  private final byte[] bytes;
  private final int start;
  private final Charset charset;

  private Text(byte[] bytes, int start, Charset charset) {
    this.bytes = bytes;
    this.start = start;
    this.charset = charset;
  }

  /** Goes by a byte-order mark, else by zero bytes, else UTF-8 if valid, else Windows-1252. */
  public static Text of(InputFile file, Findings findings) {
    byte[] bytes = file.content();
    if (bytes.length > InputFile.MAX_BYTES) {
      throw tooLarge(file.name());
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new Text(bytes, 4, Charset.forName("UTF-32LE"));
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new Text(bytes, 4, Charset.forName("UTF-32BE"));
    } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new Text(bytes, 0, StandardCharsets.UTF_16);
    } else if (bytes.length > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
      return new Text(bytes, 0, StandardCharsets.UTF_16LE);
    } else if (bytes.length > 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) {
      return new Text(bytes, 0, StandardCharsets.UTF_16BE);
    }
    int start = 0;
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      start = 3;
    }
    int bad = firstNotUtf8(bytes);
    if (bad < 0) {
      return new Text(bytes, start, UTF_8);
    }
    Text text = new Text(bytes, start, Charset.forName("windows-1252"));
    text.warnOfGuess(file.name(), bad, findings);
    return text;
  }

  /** The refusal of a file past the limit. */
  public static BadInputException tooLarge(String file) {
    return new BadInputException(
        file,
        "The file is larger than " + (InputFile.maxBytes(file) >> 20) + " MB.",
        "Split the network into several models.");
  }

  /** Whether the first bytes have control codes that text in any encoding rarely has. */
  public static boolean isBinary(byte[] bytes) {
    return !startsWith(bytes, 0xFF, 0xFE)
        && !startsWith(bytes, 0xFE, 0xFF)
        && IntStream.range(0, Math.min(bytes.length, 1024))
                .filter(i -> bytes[i] > 0 && bytes[i] < 8)
                .count()
            > 2;
  }

  /** Whether the bytes open with these. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
  }

  /** The characters from the start. */
  public Reader reader() {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
  }

  /** Enough of the start to tell the format by. */
  public String head() {
    return new String(bytes, start, Math.min(bytes.length - start, 1 << 16), charset);
  }

  private void warnOfGuess(String file, int position, Findings findings) {
    int line = 1 + (int) IntStream.range(0, position).filter(i -> bytes[i] == '\n').count();
    int from = Math.max(start, position - 10);
    String sample = new String(bytes, from, Math.min(bytes.length - from, 20), charset);
    findings.warning(
        Origin.of(file).at(line),
        "The file is not UTF-8, so it was read as Windows-1252: " + Words.quote(sample) + ".",
        "If those letters are wrong, save it as UTF-8.");
  }

  private static int firstNotUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }
}
