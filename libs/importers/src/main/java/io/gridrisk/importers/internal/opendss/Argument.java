package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One word of a command.
 *
 * @param name what stands before its equals sign, in lower case; empty if it has none
 * @param text without its quotes or brackets
 * @param runsOn whether it is a whole number that a comma and a digit follow, as in {@code 1,5}
 */
record Argument(String name, String text, boolean runsOn) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d+)?");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");

  static Argument of(String text) {
    return new Argument("", text, false);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The items of an array. */
  List<Argument> items() {
    return SEPARATORS
        .splitAsStream(text)
        .filter(item -> !item.isEmpty())
        .map(item -> new Argument(name, item.replace("\"", "").replace("'", ""), false))
        .toList();
  }

  /** A number, or the value of an expression in reverse Polish notation. */
  double number() {
    if (runsOn) {
      throw new Mistake(
          shown() + " is followed by a comma and digits, which OpenDSS reads as the next property.",
          "Write a decimal point, or put a space after the comma.");
    }
    double value = isNumber(text) ? Double.parseDouble(text) : Expression.value(items());
    if (!Double.isFinite(value)) {
      throw new Mistake(
          shown() + " is not a number.",
          "Write one such as 0.25, or an expression such as (1 4 /).");
    }
    return value;
  }

  double between(double least, double most) {
    double value = number();
    if (value < least || value > most) {
      throw new Mistake(
          shown() + " is out of range.",
          "Give a number from %s to %s.".formatted(Remarks.number(least), Remarks.number(most)));
    }
    return value;
  }

  int whole(int least, int most) {
    double value = between(least, most);
    if (value != Math.rint(value)) {
      throw new Mistake(shown() + " is not a whole number.", "Round it.");
    }
    return (int) value;
  }

  /** OpenDSS goes by the first letter, and takes all else, even 1, for no. */
  boolean yes() {
    if (!lowerCase().matches("[ytnf].*")) {
      throw new Mistake(shown() + " is neither yes nor no.", "Write yes or no.");
    }
    return lowerCase().matches("[yt].*");
  }

  /** The metres in a unit of length, which OpenDSS tells by two letters; 0 for none. */
  double metres() {
    return switch (lowerCase().substring(0, Math.min(2, text.length()))) {
      case "no" -> 0;
      case "mi" -> 1609.344;
      case "kf" -> 304.8;
      case "km" -> 1000;
      case "m", "me" -> 1;
      case "ft" -> 0.3048;
      case "in" -> 0.0254;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      default ->
          throw new Mistake(
              shown() + " is not a unit that OpenDSS knows.",
              "Use one of: mi, kft, km, m, ft, in, cm, mm, none.");
    };
  }

  String shown() {
    return Words.quote(name.isEmpty() ? text : name + "=" + text);
  }
}
