package io.gridrisk.engine.distribution.internal;

import java.util.Locale;

/** What ends an interruption. */
public enum Step {
  /** The device that tripped is closed again, with nothing to find or isolate. */
  RECLOSING,
  /** The fault is isolated, and the usual supply is back. */
  ISOLATION,
  /** A tie brings power from the same feeder. */
  BACKFEED,
  /** A tie brings power from another feeder. */
  TRANSFER,
  REPAIR;

  /** As results spell it. */
  public final String word = name().toLowerCase(Locale.ROOT);
}
