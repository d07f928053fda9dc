package io.gridrisk.system;

import java.net.URI;
import java.util.Map;

/**
 * One {@code ./gridrisk up} with one worker and the 13 Brazilian substations, started on first use
 * and stopped when the run ends. Tests leave the examples as they are, and give their own models
 * ids of their own.
 */
public final class SharedStack {
  /** The most users' studies that may run or wait at once. */
  static final int STUDIES = 12;

  private static final Map<String, String> SETTINGS =
      Map.of(
          "JAVA_OPTS",
          "-Dgridrisk.examples=examples/substations " + RunningStack.NO_CACHE,
          "GRIDRISK_MAX_QUEUED_STUDIES",
          Integer.toString(STUDIES));

  private static RunningStack stack;
  private static String failure;

  private SharedStack() {}

  /** Where the gateway listens, with no trailing slash. */
  public static URI gateway() {
    return get().url();
  }

  static synchronized RunningStack get() {
    if (stack == null && failure == null) {
      try {
        stack = RunningStack.start(Repository.scratch("shared-stack"), 0, 1, SETTINGS);
        Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
      } catch (AssertionError e) {
        failure = e.getMessage();
      }
    }
    if (failure != null) {
      throw new AssertionError(failure);
    }
    return stack;
  }
}
