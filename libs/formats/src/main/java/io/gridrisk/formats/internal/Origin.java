package io.gridrisk.formats.internal;

import io.gridrisk.formats.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Where something was read.
 *
 * @param line from 1, or 0 for none
 * @param part a table, a sheet or a range of columns
 * @param index a position in that part from 0, or -1 for none
 */
public record Origin(@Nullable String file, int line, @Nullable String part, int index) {
  /** Not from a file. */
  public static final Origin NOWHERE = new Origin(null, 0, null, -1);

  /** A whole file. */
  public static Origin of(String file) {
    return new Origin(file, 0, null, -1);
  }

  /** The same part at another line. */
  public Origin at(int otherLine) {
    return otherLine == line ? this : new Origin(file, otherLine, part, index);
  }

  /** The same line in another part. */
  public Origin in(String otherPart) {
    return new Origin(file, line, otherPart, -1);
  }

  /** The file and line, for a message that points at a second place. */
  public String describe() {
    return line > 0 ? "line " + line + " of " + file : String.valueOf(file);
  }

  /** A finding at this place. */
  public Diagnostic diagnostic(String severity, String cause, String remedy) {
    String place = index < 0 ? part : part + "[" + index + "]";
    return new Diagnostic(severity, file, line > 0 ? line : null, place, cause, remedy);
  }
}
