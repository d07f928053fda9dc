package io.gridrisk.launcher;

/** Why the stack cannot start, in words for the user, with the exit status that goes with it. */
final class LaunchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitStatus;

  private LaunchException(String message, int exitStatus) {
    super(message);
    this.exitStatus = exitStatus;
  }

  /** Other arguments would mend it. */
  static LaunchException usage(String message) {
    return new LaunchException(message, 2);
  }

  static LaunchException failure(String message) {
    return new LaunchException(message, 1);
  }

  int exitStatus() {
    return exitStatus;
  }
}
