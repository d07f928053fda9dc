package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The current row of a table. Only the columns that are asked for are ever looked at. */
abstract class Row {
  private static final int MAX_TEXT_CHARACTERS = 250;
  private static final Set<String> NOTHING = Set.of("NULL", "<NULL>", "NAN", "N/A", "#N/A", "NONE");
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,3}[ .,]\\d{3}|\\d+)([.,]0{1,2})?");
  private static final Pattern FLOATED = Pattern.compile("\\d+\\.0");

  private final Origin table;

  /** The line of a text file, or else the row's number from 1. */
  int line;

  Row(Origin table) {
    this.table = table;
  }

  /** A string or a number; null if there is no such column or no value. */
  abstract @Nullable Object value(String column);

  abstract @Nullable Geometry geometry();

  /** The number that a text spells, or null. */
  @Nullable Double parse(String column, String text) {
    try {
      return Double.valueOf(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  Origin origin() {
    return table.at(line);
  }

  /** Empty if there is none. BDGD often writes a space for that. */
  String text(String column) {
    Object value = value(column);
    if (value == null) {
      return "";
    }
    String text =
        value instanceof Double number ? Cell.number(number).text() : value.toString().strip();
    if (text.length() > MAX_TEXT_CHARACTERS) {
      throw refusal(column, "is longer than " + MAX_TEXT_CHARACTERS + " characters");
    }
    // A data frame writes 1001.0 for the id 1001, but only in the columns that have a blank.
    if (text.endsWith(".0") && FLOATED.matcher(text).matches()) {
      return text.substring(0, text.length() - 2);
    }
    return text.equals("NULL") || text.equalsIgnoreCase("<null>") ? "" : text;
  }

  /** The column's text, or that of its name in the older layout. */
  String text(String column, String older) {
    String text = text(column);
    return text.isEmpty() ? text(older) : text;
  }

  /** A code in capitals, without the marks that spreadsheets and data frames give to numbers. */
  String code(String column) {
    return withoutMarks(text(column).toUpperCase(Locale.ROOT));
  }

  /** 1001 for 1.001, 1 001 or 1001,00. Any other text stays as it is. */
  static String withoutMarks(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0 && text.indexOf(' ') < 0) {
      return text;
    }
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1).replaceAll("\\D", "") : text;
  }

  /** NaN if there is none. */
  double number(String column) {
    Object value = value(column);
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    String text = value == null ? "" : value.toString().strip();
    if (text.isEmpty() || NOTHING.contains(text.toUpperCase(Locale.ROOT))) {
      return Double.NaN;
    }
    Double number = parse(column, text);
    if (number == null || !Double.isFinite(number)) {
      // Words may be a customer's, slipped in from another column.
      throw refusal(
          column,
          text.matches("[\\d.,+ -]{1,7}") ? "cannot be " + Words.quote(text) : "is not a number");
    }
    return number;
  }

  /** Whether the row says that it is out of use. */
  boolean isDeactivated() {
    String state = code("SIT_ATIV");
    return state.equals("DS") || state.startsWith("DESATIV");
  }

  BadInputException refusal(String column, String fault) {
    return Table.refusal(origin(), column + " " + fault + ".", "Correct it, or leave it empty.");
  }

  BadInputException badGeometry() {
    return Table.refusal(
        origin(), "The geometry cannot be read.", "Export it again, as points or straight lines.");
  }
}
