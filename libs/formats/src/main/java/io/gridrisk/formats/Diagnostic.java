package io.gridrisk.formats;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in a file.
 *
 * @param severity {@code error} or {@code warning}
 * @param line from 1; in a workbook, the row
 * @param place the field, sheet or columns
 * @param cause a sentence that says what is wrong
 * @param remedy a sentence that says what to do
 */
public record Diagnostic(
    String severity,
    @Nullable String file,
    @Nullable Integer line,
    @Nullable String place,
    String cause,
    String remedy) {

  /** The severity of what must be mended. */
  public static final String ERROR = "error";

  /** The severity of what should be looked at. */
  public static final String WARNING = "warning";

  /** All of it on one line, as {@code file:line: severity: cause remedy (place)}. */
  public String message() {
    String where = file == null ? "" : file + (line == null ? "" : ":" + line) + ": ";
    return where
        + severity
        + ": "
        + cause
        + " "
        + remedy
        + (place == null ? "" : " (" + place + ")");
  }
}
