package io.gridrisk.launcher;

import java.util.concurrent.Callable;

/** A command that tells a {@link LaunchException} in its own words and exit status. */
abstract class LauncherCommand implements Callable<Integer> {
  /** Gives the exit status. */
  abstract int run() throws InterruptedException;

  @Override
  public final Integer call() throws InterruptedException {
    try {
      return run();
    } catch (LaunchException e) {
      System.err.println(e.getMessage());
      return e.exitStatus();
    }
  }
}
