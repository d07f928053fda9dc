package io.gridrisk.events.internal;

import io.gridrisk.formats.internal.Heap;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a fault that will pass, such as a database that is down, from one that will come again. */
public final class Faults {
  private static final int MAX_REASON_LENGTH = 2000;

  /** SQLSTATE classes: data exception, broken constraint, bad statement, limit exceeded. */
  private static final Pattern LASTING_SQL_STATE = Pattern.compile("(22|23|42|54)...");

  private Faults() {}

  /** The broker or another service did not answer. */
  public static final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  /** Whether the same work may succeed later. */
  public static boolean willPass(Throwable fault) {
    boolean passing = false;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql
          && LASTING_SQL_STATE.matcher(String.valueOf(sql.getSQLState())).matches()) {
        return false;
      }
      passing |=
          cause instanceof UnavailableException
              || cause instanceof SQLException
              || cause instanceof RollbackException
              || cause instanceof SystemException;
    }
    return passing && !Heap.ranOut(fault);
  }

  /** The fault in words, short and clean enough for an event and a text column. */
  public static String reason(Throwable fault) {
    if (Heap.ranOut(fault)) {
      return Heap.cause("The work of a service") + " " + Heap.REMEDY;
    }
    String message = fault.getMessage();
    String reason =
        (message == null || fault instanceof Error ? fault.toString() : message).replace('\0', ' ');
    return reason.length() > MAX_REASON_LENGTH
        ? reason.substring(0, MAX_REASON_LENGTH) + "..."
        : reason;
  }

  /** Waits before another attempt. */
  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** Keeps the thread's interrupt, and gives the exception that ends its work. */
  public static UnavailableException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new UnavailableException("The service is stopping.", cause);
  }
}
