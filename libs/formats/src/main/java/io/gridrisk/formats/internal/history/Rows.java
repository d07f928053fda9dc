package io.gridrisk.formats.internal.history;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A cursor over the filled rows of a table. */
interface Rows extends Closeable {
  /** A CSV file or a sheet, which can be read from its start any number of times. */
  record Table(String name, Opener opener) {}

  /** Starts a cursor before the first row. */
  @FunctionalInterface
  interface Opener {
    Rows open() throws IOException;
  }

  /** Moves on; false at the end. */
  boolean next() throws IOException;

  long line();

  /** The number of cells, up to the last that is filled. */
  int width();

  /** Trimmed; empty for a column that the row lacks, or for -1. */
  String text(int column);

  /** Whether the cell is stored as a number, so that its text has a decimal point. */
  default boolean isNumber(int column) {
    return false;
  }

  /** The decimal mark that is usual in a table saved like this one, or 0. */
  default char usualDecimalMark() {
    return 0;
  }

  /** The first text that was not UTF-8, if there was one. */
  default @Nullable String guessedText() {
    return null;
  }
}
