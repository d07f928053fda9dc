package io.gridrisk.formats.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.SpreadsheetText;
import io.gridrisk.formats.internal.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV stream. No start of a stream can prove that it is all UTF-8, so bytes pass
 * through as Latin-1, and each cell that is asked for is decoded by itself.
 */
final class CsvRows implements Rows {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int MAX_ROW_CHARACTERS = 1 << 20;
  private static final int MAX_REMEMBERED = 20_000;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern SPACED_QUOTE = Pattern.compile("[,;\t|] +\"");

  private final String file;
  private final boolean bytewise;
  private final char separator;
  private final Cells cells = new Cells();
  private final CsvReader<Cells> csv;
  private final Iterator<Cells> records;
  private final Map<String, String> decoded = new HashMap<>();
  private @Nullable String guessed;

  CsvRows(String file, InputStream stream, Map<Field, String> given) throws IOException {
    this.file = file;
    InputStream in = new BufferedInputStream(stream, HEAD_BYTES);
    in.mark(HEAD_BYTES);
    byte[] bytes = in.readNBytes(HEAD_BYTES);
    in.reset();
    if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0) || Text.isBinary(bytes)) {
      throw new BadInputException(
          file,
          "The file is neither text nor an .xlsx workbook.",
          "Give the records as CSV or .xlsx. Parquet and .xls files are not read.");
    }
    Charset charset = charsetOf(bytes);
    bytewise = charset.equals(ISO_8859_1);
    int mark =
        bytewise ? (Text.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0) : markOf(bytes, charset);
    in.skipNBytes(mark);
    String head = new String(bytes, mark, bytes.length - mark, charset);
    separator = separator(head, given);
    // That decoded whole lines, whose unread cells may hold a customer's name or address.
    guessed = null;
    csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(MAX_ROW_CHARACTERS)
            // This makes the parser several times slower.
            .trimWhitespacesAroundQuotes(SPACED_QUOTE.matcher(head).find())
            .build(cells, new InputStreamReader(in, charset));
    records = csv.iterator();
  }

  private static Charset charsetOf(byte[] bytes) {
    if (Text.startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (Text.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (bytes.length < 4) {
      return ISO_8859_1;
    } else if (Text.startsWith(bytes, 0xFF, 0xFE) || (bytes[1] == 0 && bytes[3] == 0)) {
      return UTF_16LE;
    }
    return Text.startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[2] == 0)
        ? UTF_16BE
        : ISO_8859_1;
  }

  private static int markOf(byte[] bytes, Charset charset) {
    byte[] mark = String.valueOf((char) 0xFEFF).getBytes(charset);
    return Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)) ? mark.length : 0;
  }

  /** The one that cuts some early line into the most known headings, or else the most cells. */
  private char separator(String head, Map<Field, String> given) {
    char best = ',';
    long most = 0;
    for (String line :
        head.lines().filter(l -> !l.isBlank()).limit(Heading.SEARCHED_ROWS).toList()) {
      for (char candidate : ",;\t|".toCharArray()) {
        List<String> parts =
            Stream.of(line.split(Pattern.quote(String.valueOf(candidate)), -1))
                .map(this::decode)
                .toList();
        long score = new Heading(0, parts, given).known() * 100_000L + parts.size();
        if (parts.size() > 1 && score > most) {
          most = score;
          best = candidate;
        }
      }
    }
    return best;
  }

  @Override
  public boolean next() throws IOException {
    try {
      while (records.hasNext()) {
        if (records.next().width > 0) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      throw unclosed();
    }
  }

  private BadInputException unclosed() {
    return new BadInputException(
        List.of(
            new Diagnostic(
                Diagnostic.ERROR,
                file,
                (int) line(),
                null,
                "The row that starts here cannot be split into cells, or is longer than 1 MB.",
                "Look for a quote that is not closed, or for a download that was cut short.")));
  }

  @Override
  public long line() {
    return cells.line();
  }

  @Override
  public int width() {
    return cells.width;
  }

  @Override
  public String text(int column) {
    if (column < 0 || column >= cells.width) {
      return "";
    }
    int start = cells.bounds[2 * column];
    int end = cells.bounds[2 * column + 1];
    int bits = 0;
    for (int i = start; i < end; i++) {
      bits |= cells.characters[i];
    }
    String raw = new String(cells.characters, start, end - start);
    if (bits < 0x80) {
      return SpreadsheetText.unguard(raw);
    }
    if (decoded.size() > MAX_REMEMBERED) {
      decoded.clear();
    }
    return decoded.computeIfAbsent(raw, this::decode);
  }

  private String decode(String raw) {
    if (!bytewise) {
      return Cell.text(raw).text();
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    if (!Arrays.equals(text.getBytes(UTF_8), bytes)) {
      text = new String(bytes, WINDOWS_1252);
      guessed = guessed == null ? text : guessed;
    }
    return Cell.text(text).text();
  }

  @Override
  public char usualDecimalMark() {
    return switch (separator) {
      case ',' -> '.';
      case ';' -> ',';
      default -> 0;
    };
  }

  @Override
  public @Nullable String guessedText() {
    return guessed;
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  /** The current row's trimmed cells, end to end, so that unread columns cost no strings. */
  private static final class Cells extends AbstractBaseCsvCallbackHandler<Cells> {
    char[] characters = new char[1024];
    int[] bounds = new int[64];
    int width;
    private int used;

    long line() {
      return getStartingLineNumber();
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
      width = 0;
      used = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      int start = offset;
      int end = offset + length;
      while (start < end && buffer[start] <= ' ') {
        start++;
      }
      while (start < end && buffer[end - 1] <= ' ') {
        end--;
      }
      int size = end - start;
      if (used + size + index > MAX_ROW_CHARACTERS) {
        throw new CsvParseException("The row is too long");
      }
      if (used + size > characters.length) {
        characters = Arrays.copyOf(characters, 2 * (used + size));
      }
      if (2 * index == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * index);
      }
      System.arraycopy(buffer, start, characters, used, size);
      bounds[2 * index] = used;
      used += size;
      bounds[2 * index + 1] = used;
      if (size > 0) {
        width = index + 1;
      }
    }

    @Override
    protected Cells buildRecord() {
      return this;
    }
  }
}
