package io.gridrisk.formats.internal.confnod;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line, read field by field. It notices text that lies outside every field that was read. */
final class Line {
  private static final Pattern FORTRAN_REAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(E[+-]?\\d+)?");

  private final String text;
  private final Origin origin;
  private final Findings findings;
  private final BitSet read = new BitSet();
  private final List<Runnable> errors = new ArrayList<>();

  Line(String text, Origin origin, Findings findings) {
    this.text = text;
    this.origin = origin;
    this.findings = findings;
  }

  Origin origin() {
    return origin;
  }

  /** The whole line without the spaces around it. */
  String whole() {
    return text.strip();
  }

  /** The line as a mnemonic or a flag. */
  String keyword() {
    return whole().toUpperCase(Locale.ROOT);
  }

  @Nullable String text(Columns columns) {
    read.set(columns.first() - 1, columns.last());
    int end = Math.min(text.length(), columns.last());
    String field = text.substring(Math.min(end, columns.first() - 1), end).strip();
    return field.isEmpty() ? null : field;
  }

  /** A one-letter code in upper case, or a space. */
  char letter(Columns columns) {
    String field = text(columns);
    return field == null ? ' ' : Character.toUpperCase(field.charAt(0));
  }

  @Nullable Integer integer(Columns columns) {
    String field = text(columns);
    if (field != null && !field.matches("\\d+")) {
      error(
          columns,
          "The " + columns.what() + " cannot be " + Words.quote(field) + ".",
          "Write a whole number.");
      return null;
    }
    return field == null ? null : Integer.valueOf(field);
  }

  @Nullable Double real(Columns columns) {
    String field = text(columns);
    if (field == null) {
      return null;
    }
    String plain = field.toUpperCase(Locale.ROOT).replace('D', 'E').replace(',', '.');
    if (!FORTRAN_REAL.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
      error(
          columns,
          "The " + columns.what() + " cannot be " + Words.quote(field) + ".",
          "Write a number such as 0.25.");
      return null;
    }
    return Double.valueOf(plain);
  }

  /** A whole number that must be there; null after an error. */
  @Nullable Integer required(Columns columns) {
    if (text(columns) == null) {
      error(
          columns,
          "The " + columns.what() + " is missing.",
          "Write it in " + columns.place() + ".");
    }
    return integer(columns);
  }

  /** Holds an error until {@link #finish}. */
  void error(Columns columns, String cause, String remedy) {
    errors.add(() -> findings.error(origin.in(columns.place()), cause, remedy));
  }

  /**
   * Reports what was wrong, and says whether all was well. A value that strays from its columns
   * would be read as another number, so stray text is an error, and the only one worth giving.
   */
  boolean finish(String layout) {
    int stray = text.indexOf('\t');
    for (int i = 0; stray < 0 && i < text.length(); i++) {
      if (!read.get(i) && text.charAt(i) != ' ') {
        stray = i;
      }
    }
    if (stray >= 0) {
      findings.error(
          origin.in("column " + (stray + 1)),
          text.charAt(stray) == '\t'
              ? "The line has a tab, so its columns cannot be counted."
              : Words.quote(text.substring(stray).split(" ", 2)[0])
                  + " is outside the columns of any field.",
          "Line the fields up with spaces: " + layout + ".");
      return false;
    }
    errors.forEach(Runnable::run);
    return errors.isEmpty();
  }
}
