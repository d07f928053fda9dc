package io.gridrisk.formats.internal;

import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
  private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\\t\\r]");

  private SpreadsheetText() {}

  /** Puts an apostrophe before text that starts like a formula. */
  public static String guard(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}
