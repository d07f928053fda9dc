package io.gridrisk.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interrupt of the studies, and holds the exit while their best is written.
 */
final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 30;

  private final Thread studying = Thread.currentThread();
  private final Thread hook = new Thread(this::stop);
  private final CountDownLatch written = new CountDownLatch(1);
  private boolean armed;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Until this, Ctrl-C ends the process at once. */
  synchronized void studiesBegin() {
    armed = true;
  }

  /**
   * Says whether they were stopped. Clears the interrupt, which would close a file being written.
   */
  synchronized boolean studiesEnd() {
    armed = false;
    return Thread.interrupted();
  }

  private void stop() {
    synchronized (this) {
      if (!armed) {
        return;
      }
      studying.interrupt();
    }
    try {
      written.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and has just been let go.
    }
  }
}
