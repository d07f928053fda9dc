package io.gridrisk.formats.internal.tables;

import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.List;

/** A CSV file or a sheet of a workbook. */
public interface Sheet {
  /** Takes a row that is not empty. */
  @FunctionalInterface
  interface RowSink {
    /** The line counts from 1. */
    void row(int line, List<Cell> cells);
  }

  /** The file's stem or the sheet's tab. */
  String name();

  /** The whole sheet. */
  Origin origin();

  /** Streams the rows, and says whether it got to the end; if not, it has reported why. */
  boolean read(Findings findings, RowSink sink);

  /** Whether this mark in a text such as 1,234 is surely the decimal one. */
  boolean isDecimalMark(char mark);
}
