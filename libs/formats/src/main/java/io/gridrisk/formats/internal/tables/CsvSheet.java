package io.gridrisk.formats.internal.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.SpreadsheetText;
import io.gridrisk.formats.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file, with whichever separator it was saved. */
public final class CsvSheet implements Sheet {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?\\R");
  private static final Pattern WORD = Pattern.compile("\\h*\"?\\h*[\\w .-]+\\h*\"?\\h*");

  private final String file;
  private final Text text;
  private final boolean declared;
  private final char separator;
  private @Nullable Set<Character> provenMarks;

  /** Detects the separator. */
  public CsvSheet(String file, Text text) {
    this.file = file;
    this.text = text;
    Matcher declaration = DECLARATION.matcher(text.head());
    declared = declaration.lookingAt();
    separator = declared ? declaration.group(1).charAt(0) : separator(text.head());
  }

  /** The one that cuts some early line, the heading, into the most plain words. */
  private static char separator(String head) {
    char best = ',';
    long most = 1;
    for (String line : head.lines().filter(line -> !line.isBlank()).limit(20).toList()) {
      for (char candidate : SEPARATORS) {
        long words =
            Pattern.compile(String.valueOf(candidate), Pattern.LITERAL)
                .splitAsStream(line)
                .filter(
                    cell ->
                        cell.length() < 100
                            && WORD.matcher(cell).matches()
                            && TableReader.isKnownWord(cell))
                .count();
        if (words > most) {
          most = words;
          best = candidate;
        }
      }
    }
    return most > 1 ? best : commonest(head);
  }

  /** With no heading to go by, a comma may be a decimal one, so any other separator wins. */
  private static char commonest(String head) {
    for (char candidate : SEPARATORS.subList(1, SEPARATORS.size())) {
      if (head.lines().filter(line -> line.indexOf(candidate) >= 0).count() * 2
          > head.lines().count()) {
        return candidate;
      }
    }
    return head.lines().limit(3).anyMatch(line -> line.strip().equalsIgnoreCase("value"))
        ? ';'
        : ',';
  }

  @Override
  public String name() {
    return FileNames.stem(file);
  }

  @Override
  public Origin origin() {
    return Origin.of(file);
  }

  @Override
  public boolean read(Findings findings, RowSink sink) {
    int line = 0;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .ofCsvRecord(text.reader())) {
      for (CsvRecord record : csv) {
        line = (int) record.getStartingLineNumber();
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        boolean filled = false;
        for (int i = 0; i < record.getFieldCount(); i++) {
          String field = record.getField(i).replace((char) 0x1A, ' ');
          cells.add(Cell.text(SpreadsheetText.unguard(field)));
          filled |= !cells.get(i).isEmpty();
        }
        if (filled && !(declared && line == 1)) {
          sink.row(line, cells);
        }
      }
      return true;
    } catch (CsvParseException e) {
      findings.error(
          origin().at(line + 1),
          "The row that starts here cannot be split into cells.",
          "Look for a quote that is not closed. A quote inside a quoted cell is written twice.");
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Goes by the file's other numbers, or failing those by the custom for its separator. */
  @Override
  public boolean isDecimalMark(char mark) {
    Set<Character> marks = provenMarks;
    if (marks == null) {
      Set<Character> found = new HashSet<>();
      read(
          new Findings(),
          (line, cells) -> cells.forEach(c -> found.add(TypedCells.provenMark(c.text()))));
      found.remove((char) 0);
      marks = found;
      provenMarks = marks;
    }
    return marks.isEmpty()
        ? (separator == ',' && mark == '.') || (separator == ';' && mark == ',')
        : marks.equals(Set.of(mark));
  }
}
