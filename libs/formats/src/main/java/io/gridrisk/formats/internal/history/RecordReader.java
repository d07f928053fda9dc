package io.gridrisk.formats.internal.history;

import io.gridrisk.engine.internal.history.History;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams files of interruption records into a ledger: CSV, also in a .zip or .gz, and .xlsx. */
public final class RecordReader {
  private static final int TABLES_TRIED = 5;
  private static final int MAX_COLUMNS = 2000;

  private final Spelling spelling;
  private final Map<Field, String> given;
  private final Ledger ledger;
  private final Map<Field, RowParser.Ids> ids = new EnumMap<>(Field.class);

  /**
   * A reader for any number of files.
   *
   * @throws BadInputException if the spelling names a field that records do not have
   */
  public RecordReader(Spelling spelling, Ledger ledger) {
    this.spelling = spelling;
    this.ledger = ledger;
    given = Heading.given(spelling.columns());
  }

  /** Whether the file has a table headed as records are. Only its first rows are read. */
  public static boolean recognises(Path file) {
    return Files.isRegularFile(file)
        && recognises(new Container(file.toString(), file, new byte[0]));
  }

  /** The same, of a file in memory. */
  public static boolean recognises(InputFile file) {
    return recognises(new Container(file.name(), null, file.content()));
  }

  private static boolean recognises(Container container) {
    try (container) {
      container.open(Map.of());
      for (Rows.Table table : container.tables.stream().limit(TABLES_TRIED).toList()) {
        try (Rows rows = table.opener().open()) {
          Heading heading = findHeading(rows, Map.of());
          if (heading != null && heading.isComplete()) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  /** The answer to someone who gives records where a model is wanted. */
  public static BadInputException notAModel(String file) {
    return new BadInputException(
        file,
        "This file holds interruption records, not a network.",
        "Get their DEC, FEC and IEEE 1366 indices with the command gridrisk history FILE;"
            + " its --into MODEL writes them into a model for calibration.");
  }

  /**
   * Enters every row of the file, as an interruption or as refused.
   *
   * @throws BadInputException if it has no records, is damaged, or could be read in two ways
   */
  public void read(Path file) {
    String name = file.toString();
    try (Container container = new Container(name, file, new byte[0])) {
      container.open(given);
      List<String> skipped = new ArrayList<>(container.others);
      Heading nearest = null;
      String nearestIn = name;
      boolean found = false;
      for (Rows.Table table : container.tables) {
        try (Rows rows = table.opener().open()) {
          Heading heading = findHeading(rows, given);
          if (heading != null && heading.isComplete()) {
            found = true;
            read(table, rows, heading);
            continue;
          }
          skipped.add(table.name());
          if (heading != null && (nearest == null || heading.known() > nearest.known())) {
            nearest = heading;
            nearestIn = table.name();
          }
        }
      }
      if (!found) {
        if (nearest != null) {
          nearest.check(nearestIn);
        }
        throw new BadInputException(
            name, "The file has no table with rows.", "Give records as CSV or .xlsx.");
      }
      skipped.forEach(other -> ledger.warn(other + " has no heading of records and was not read."));
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, e.getCause());
    }
  }

  private static BadInputException unreadable(String name, @Nullable IOException e) {
    String reason =
        Objects.requireNonNullElse(e == null ? null : e.getMessage(), "it is cut short");
    return new BadInputException(
        name,
        // A library that wraps a fault takes the name of its class into the message.
        "The file cannot be read to its end: %s."
            .formatted(reason.contains("Exception") ? "it is damaged" : reason),
        "Download or save it again, or unpack it and give its CSV file.");
  }

  /** The first complete heading, with the cursor on it; or else the row that is most like one. */
  private static @Nullable Heading findHeading(Rows rows, Map<Field, String> given)
      throws IOException {
    Heading best = null;
    for (int i = 0; i <= Heading.SEARCHED_ROWS && rows.next(); i++) {
      List<String> cells =
          IntStream.range(0, Math.min(MAX_COLUMNS, rows.width())).mapToObj(rows::text).toList();
      Heading heading = new Heading(rows.line(), cells, given);
      if (heading.isComplete()) {
        return heading;
      }
      if (best == null
          || heading.known() > best.known()
          || (heading.known() == best.known() && heading.width() > best.width())) {
        best = heading;
      }
    }
    return best;
  }

  private void read(Rows.Table table, Rows rows, Heading heading) throws IOException {
    String name = table.name();
    heading.check(name);
    Habits habits = new Habits(table, heading, rows, spelling);
    RowParser parser = new RowParser(rows, heading, habits, ids);
    long count = 0;
    while (rows.next()) {
      count++;
      try {
        ledger.add(parser.parse());
      } catch (Refused e) {
        String value = e.value.isEmpty() ? "" : Words.quote(e.value);
        ledger.refuse(e.reason, e.remedy, new History.Example(name, rows.line(), value));
      } catch (ArithmeticException e) {
        throw habits.stop(
            "The customer-hours up to here are too many to add up.",
            "Check which columns are read as customers and duration.");
      }
    }
    ledger.source(
        new History.Source(name, heading.layout(), count, heading.used(), heading.unused()));
    String guessed = rows.guessedText();
    if (guessed != null && heading.layout().equals("table")) {
      ledger.warn(
          "%s is not UTF-8, so it was read as Windows-1252: %s. If those letters are wrong, save it as UTF-8."
              .formatted(name, Words.quote(guessed)));
    }
    String type = parser.marks.unknownType;
    if (type != null) {
      ledger.warn(
          "In %s, the column %s has values such as %s, which were taken as unplanned."
              .formatted(name, Words.quote(heading.of(Field.PLANNED)), Words.quote(type)));
    }
  }
}
