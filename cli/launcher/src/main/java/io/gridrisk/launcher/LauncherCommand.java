package io.gridrisk.launcher;

import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What the launcher's commands share: their help, and how they tell a {@link LaunchException}. */
abstract class LauncherCommand implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Shows this help.")
  boolean help;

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
