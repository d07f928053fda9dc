package io.gridrisk.formats.internal.history;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers that are not negative, with either decimal mark and with groups or an exponent. */
final class Numbers {
  private static final Pattern SPACES = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3})");
  private static final Pattern POINT =
      Pattern.compile(
          "\\+?(?:\\d+|[1-9]\\d{0,2}(?:,\\d{3})+(?!.*[eE])|(?=\\.\\d))(?:\\.\\d*)?(?:[eE][+-]?\\d+)?");
  private static final Pattern COMMA =
      Pattern.compile(
          "\\+?(?:\\d+|[1-9]\\d{0,2}(?:\\.\\d{3})+(?!.*[eE])|(?=,\\d))(?:,\\d*)?(?:[eE][+-]?\\d+)?");

  private Numbers() {}

  /** NaN if it is no such number. The predicate is asked only of one like 1,500. */
  static double parse(String text, Predicate<String> decimalComma) {
    if (isDigits(text)) {
      return Integer.parseInt(text);
    }
    String bare = SPACES.matcher(text).replaceAll("");
    boolean point = POINT.matcher(bare).matches();
    boolean comma = COMMA.matcher(bare).matches();
    if (!point && !comma) {
      return Double.NaN;
    }
    boolean marked = bare.indexOf('.') >= 0 || bare.indexOf(',') >= 0;
    return Double.parseDouble(
        comma && (!point || (marked && decimalComma.test(bare)))
            ? bare.replace(".", "").replace(',', '.')
            : bare.replace(",", ""));
  }

  /** Whether the decimal mark is a comma, if this number can be read in only one way. */
  static @Nullable Boolean provenComma(String text) {
    boolean comma = COMMA.matcher(text).matches();
    return comma == POINT.matcher(text).matches() ? null : comma;
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }
}
