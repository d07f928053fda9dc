package io.gridrisk.system;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waiting on a condition, with a limit that only a real fault reaches on a busy machine. */
public final class Patience {
  public static final Duration LIMIT = Duration.ofMinutes(3);

  private Patience() {}

  public static ConditionFactory await(String what) {
    return Awaitility.await(what)
        .atMost(LIMIT)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .pollInSameThread();
  }
}
