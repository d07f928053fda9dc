package io.gridrisk.formats.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.text.Normalizer;

/** One value as a file gives it, before it is bound to a field. */
public record Cell(Form form, String text) {
  /** No value. */
  public static final Cell EMPTY = new Cell(Form.EMPTY, "");

  /** What the file says that the value is. */
  public enum Form {
    EMPTY,
    TEXT,
    /** The text is a number as JSON spells it. */
    NUMBER,
    BOOLEAN,
    /** Something that no field takes. The text describes it, as in "a list". */
    OTHER
  }

  /** Text without the spaces around it, no-break ones included, and with its accents composed. */
  public static Cell text(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return EMPTY;
    }
    String inner = text.substring(start, end);
    for (int i = 0; i < inner.length(); i++) {
      if (inner.charAt(i) >= 0x80) {
        return new Cell(
            Form.TEXT, Normalizer.normalize(inner.replace((char) 0xA0, ' '), Normalizer.Form.NFC));
      }
    }
    return new Cell(Form.TEXT, inner);
  }

  /** The shortest digits that read back as this number, the same on every JDK. */
  public static Cell number(double value) {
    String text = NumberOutput.toString(value, true);
    if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15 && text.contains("E")) {
      text = new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return new Cell(Form.NUMBER, text.endsWith(".0") ? text.substring(0, text.length() - 2) : text);
  }

  /** Whether there is no value. */
  public boolean isEmpty() {
    return form == Form.EMPTY;
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0
        || c == 0x200B
        || c == 0xFEFF;
  }
}
