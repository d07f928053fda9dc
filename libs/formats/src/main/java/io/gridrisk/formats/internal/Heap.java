package io.gridrisk.formats.internal;

import io.gridrisk.formats.BadInputException;
import org.jspecify.annotations.Nullable;

/** The memory that Java may use, and the words for what is within the limits but does not fit. */
public final class Heap {
  public static final long BYTES = Runtime.getRuntime().maxMemory();

  public static final String REMEDY =
      "Give Java more, as with -Xmx4g in JAVA_OPTS, or in JAVA_TOOL_OPTIONS for the services.";

  private Heap() {}

  /** A sentence about a subject such as "The model". */
  public static String cause(String subject) {
    return subject + " does not fit the " + (BYTES >> 20) + " MB of memory that Java may use.";
  }

  /** Refuses what is estimated to need more than all of it. */
  public static void require(long bytes, @Nullable String file, String subject) {
    if (bytes > BYTES) {
      throw new BadInputException(file, cause(subject), REMEDY);
    }
  }

  /** Whether the fault, or one of its causes, is that the memory ran out. */
  public static boolean ranOut(@Nullable Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }
}
