package io.gridrisk.formats.internal.history;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one table writes its dates and numbers. At the first value that could be read in two ways, a
 * second cursor looks through the table for one that cannot.
 */
final class Habits {
  private static final List<Field> DATES =
      List.of(Field.START, Field.START_DATE, Field.END, Field.END_DATE);

  private final Rows.Table table;
  private final Heading heading;
  private final Rows current;
  private final Spelling spelling;
  private final Map<Field, Boolean> decimalCommas = new EnumMap<>(Field.class);
  private @Nullable Boolean dayFirst;

  Habits(Rows.Table table, Heading heading, Rows current, Spelling spelling) {
    this.table = table;
    this.heading = heading;
    this.current = current;
    this.spelling = spelling;
    dayFirst = spelling.dayFirst();
  }

  boolean dayFirst(String date) {
    Boolean order = dayFirst == null ? search(DATES, Dates::provenOrder) : dayFirst;
    if (order == null) {
      throw stop(
          "The date %s could have its day or its month first, and no date in the table settles it."
              .formatted(Words.quote(date)),
          "Give --dates dmy or --dates mdy.");
    }
    dayFirst = order;
    Boolean proven = Dates.provenOrder(date);
    if (proven != null && !proven.equals(order)) {
      throw stop(
          "The date %s has its %s first, against %s."
              .formatted(
                  Words.quote(date),
                  proven ? "day" : "month",
                  spelling.dayFirst() == null ? "earlier dates in the table" : "--dates"),
          "Write all dates in one order, best as 2024-01-31.");
    }
    return order;
  }

  /** Whether the mark in a number such as 1,500 or 1.500 is to be read with a decimal comma. */
  boolean decimalComma(Field field, boolean whole, String number) {
    Boolean comma = spelling.decimalComma();
    if (comma != null) {
      return comma;
    }
    boolean groupedByPoint = number.contains(".");
    if (whole && !number.endsWith("000")) {
      return groupedByPoint;
    }
    comma = decimalCommas.get(field);
    if (comma == null) {
      // Counts that are padded with decimals all have them, so a bare one proves a group.
      comma =
          search(
              List.of(field),
              text ->
                  (whole && Numbers.isDigits(text))
                      ? Boolean.valueOf(groupedByPoint)
                      : Numbers.provenComma(text));
    }
    if (comma == null && !whole && current.usualDecimalMark() == (groupedByPoint ? '.' : ',')) {
      comma = !groupedByPoint;
    }
    if (comma == null) {
      throw stop(
          "In the column %s, %s could have a decimal mark or a thousands mark."
              .formatted(Words.quote(heading.of(field)), Words.quote(number)),
          "Give --decimal point or --decimal comma.");
    }
    decimalCommas.put(field, comma);
    return comma;
  }

  /** An error at the current row that ends the reading. */
  BadInputException stop(String cause, String remedy) {
    return new BadInputException(
        List.of(
            new Diagnostic(
                Diagnostic.ERROR, table.name(), (int) current.line(), null, cause, remedy)));
  }

  private @Nullable Boolean search(List<Field> fields, Function<String, @Nullable Boolean> proof) {
    try (Rows rows = table.opener().open()) {
      while (rows.next()) {
        for (Field field : fields) {
          int column = heading.column(field);
          if (rows.line() > heading.line && column >= 0 && !rows.isNumber(column)) {
            Boolean proven = proof.apply(rows.text(column));
            if (proven != null) {
              return proven;
            }
          }
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
