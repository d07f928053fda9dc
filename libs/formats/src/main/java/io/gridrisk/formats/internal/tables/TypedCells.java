package io.gridrisk.formats.internal.tables;

import io.gridrisk.formats.internal.Binder;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Field;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers and truth values in cells that are text, as people type them. */
public final class TypedCells {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");
  private static final int MAX_NUMBER_CHARACTERS = 100;
  private static final Set<String> TRUE =
      Set.of("true", "yes", "y", "1", "x", "verdadeiro", "sim", "verdadero", "wahr", "vrai");
  private static final Set<String> FALSE =
      Set.of("false", "no", "n", "0", "falso", "nao", "falsch", "faux");

  private TypedCells() {}

  /** The decimal mark that a text proves, or 0 if it proves none. */
  static char provenMark(String text) {
    char mark = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    return mark == 0
            || text.length() > MAX_NUMBER_CHARACTERS
            || !isPlain(text)
            || mayBeGrouped(text)
        ? 0
        : mark;
  }

  /** Digits with at most one mark between them, as nearly all numbers are, need no pattern. */
  private static boolean isPlain(String text) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      if (!digit && (i == 0 || (c != '.' && c != ',') || ++marks > 1)) {
        return PLAIN.matcher(text).matches();
      }
    }
    return !text.isEmpty();
  }

  private static boolean mayBeGrouped(String text) {
    return text.length() > 4
        && text.charAt(0) != '0'
        && !Character.isDigit(lastMark(text))
        && AMBIGUOUS.matcher(text).matches();
  }

  /** What stands before the last three characters. */
  private static char lastMark(String text) {
    return text.charAt(text.length() - 4);
  }

  /** Binds a cell to a field, reading text as the field's type. */
  static void bind(Binder binder, Field field, Cell cell, Sheet sheet, Origin origin) {
    if (cell.isEmpty()) {
      return;
    }
    Cell typed = cell;
    if (field.type() == Field.Type.NUMBER || field.type() == Field.Type.INTEGER) {
      if (isAmbiguous(cell, sheet)) {
        binder.reject(field, origin, ambiguity(field.name(), cell), ambiguityRemedy(cell));
        return;
      }
      typed = number(field.name(), cell);
    } else if (field.type() == Field.Type.BOOLEAN) {
      String word = Words.unaccented(cell.text()).toLowerCase(Locale.ROOT);
      if (TRUE.contains(word) || FALSE.contains(word)) {
        typed = new Cell(Cell.Form.BOOLEAN, String.valueOf(TRUE.contains(word)));
      }
    } else if (cell.form() == Cell.Form.BOOLEAN) {
      typed = Cell.text(cell.text());
    }
    binder.bind(field, typed, origin);
  }

  /** The number in a cell, or null after an error. A probability may be written in per cent. */
  public static @Nullable Double read(
      String column,
      Cell cell,
      boolean probability,
      Sheet sheet,
      Origin origin,
      Findings findings) {
    if (isAmbiguous(cell, sheet)) {
      findings.error(origin, ambiguity(column, cell), ambiguityRemedy(cell));
      return null;
    }
    Double number = Binder.number(number(probability ? "Probability" : "", cell));
    if (number == null) {
      findings.error(
          origin,
          "%s cannot be %s.".formatted(column, Binder.shown(cell)),
          "Write a finite number such as 0.25.");
    }
    return number;
  }

  static boolean isAmbiguous(Cell cell, Sheet sheet) {
    return cell.form() == Cell.Form.TEXT
        && mayBeGrouped(cell.text())
        && !sheet.isDecimalMark(lastMark(cell.text()));
  }

  static String ambiguity(String field, Cell cell) {
    String text = cell.text();
    return "%s %s could mean %s or %s."
        .formatted(
            field,
            Words.quote(text),
            text.replaceAll("[.,]", ""),
            Double.valueOf(text.replace(',', '.')));
  }

  static String ambiguityRemedy(Cell cell) {
    return "Write it without a thousands separator, or as " + cell.text() + "0 if it has decimals.";
  }

  /** The cell as a number, or unchanged if it is not one. */
  static Cell number(String field, Cell cell) {
    if (cell.form() != Cell.Form.TEXT || cell.text().length() > MAX_NUMBER_CHARACTERS) {
      return cell;
    }
    String text = cell.text().replace('−', '-');
    boolean fraction = text.endsWith("%") && field.endsWith("Probability");
    if (fraction || (text.endsWith("%") && field.endsWith("Percent"))) {
      text = Cell.text(text.substring(0, text.length() - 1)).text();
    }
    if (!isPlain(text)) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        return cell;
      }
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.');
    if (fraction && Double.isFinite(Double.parseDouble(text))) {
      text = BigDecimal.valueOf(Double.parseDouble(text)).scaleByPowerOfTen(-2).toString();
    }
    return new Cell(Cell.Form.NUMBER, text);
  }
}
