package io.gridrisk.formats.internal;

import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
  /** What OWASP's page on CSV injection lists, with the full-width forms. */
  private static final String SIGN = "[=+\\-@＝＋－＠]";

  private static final Pattern RISKY = Pattern.compile("'*+(\\s*" + SIGN + "|[\\t\\r\\n])");

  /** A spreadsheet set to Portuguese splits at semicolons, and so starts cells inside ours. */
  private static final String INNER_START = "([;\\t\\r\\n]\"*+)";

  private static final Pattern INNER = Pattern.compile(INNER_START + "(?='*+" + SIGN + ")");
  private static final Pattern GUARDED = Pattern.compile(INNER_START + "'(?='*+" + SIGN + ")");

  private SpreadsheetText() {}

  /** Puts an apostrophe wherever a cell could start like a formula. */
  public static String guard(String text) {
    String inner = INNER.matcher(text).replaceAll("$1'");
    return RISKY.matcher(inner).lookingAt() ? "'" + inner : inner;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    if (text.indexOf('\'') < 0) {
      return text;
    }
    boolean guarded = text.startsWith("'") && RISKY.matcher(text).lookingAt();
    return GUARDED.matcher(guarded ? text.substring(1) : text).replaceAll("$1");
  }
}
