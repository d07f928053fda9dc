package io.gridrisk.optimization.protection.internal.solver;

/** The end of a time limit that several solves share. */
final class Deadline {
  private final long startNanos = System.nanoTime();
  private final double seconds;

  Deadline(double seconds) {
    this.seconds = seconds;
  }

  double secondsLeft() {
    return seconds - (System.nanoTime() - startNanos) / 1e9;
  }
}
