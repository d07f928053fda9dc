package io.gridrisk.engine;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a model or an option. Readers turn the table and row into a file and line.
 *
 * @param table the table at fault, or null for the model as a whole
 * @param row the position in that table from 0, or -1 for none
 * @param cause a sentence that opens by naming the equipment at fault
 * @param remedy a sentence that says what to do
 */
public record Problem(
    Severity severity, @Nullable String table, int row, String cause, String remedy) {

  /** An error stops a study; a warning is repeated in its result. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** An error in one row. */
  public static Problem error(String table, int row, String cause, String remedy) {
    return new Problem(Severity.ERROR, table, row, cause, remedy);
  }

  /** An error that belongs to no row. */
  public static Problem error(String cause, String remedy) {
    return new Problem(Severity.ERROR, null, -1, cause, remedy);
  }

  /** A warning about one row. */
  public static Problem warning(String table, int row, String cause, String remedy) {
    return new Problem(Severity.WARNING, table, row, cause, remedy);
  }

  /** The cause followed by the remedy. */
  public String message() {
    return cause + " " + remedy;
  }
}
