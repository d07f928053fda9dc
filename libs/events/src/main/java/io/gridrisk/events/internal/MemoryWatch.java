package io.gridrisk.events.internal;

import io.gridrisk.formats.internal.Heap;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Ends a service that has run out of memory, which may have cost it any of its threads. The JVM's
 * own option for this would end it before the record at fault became a dead letter, and that record
 * would then end every restart.
 */
@Singleton
public final class MemoryWatch {
  private static final int EXIT_STATUS = 3;
  private static final long GRACE_MILLIS = 3000;
  private static final String LAST_WORDS =
      Heap.cause("The service stops, because its work") + " " + Heap.REMEDY;
  private static final CountDownLatch RAN_OUT = new CountDownLatch(1);

  /** For a fault that is caught and not logged whole. */
  public static void notice(@Nullable Throwable fault) {
    if (Heap.ranOut(fault)) {
      RAN_OUT.countDown();
    }
  }

  void start(@Observes StartupEvent event) {
    Thread thread = new Thread(MemoryWatch::await, "memory-watch");
    thread.setDaemon(true);
    thread.start();
    Logger root = Logger.getLogger("");
    root.addHandler(new LoggedFaults());
    Thread.setDefaultUncaughtExceptionHandler(
        (dying, fault) -> {
          notice(fault);
          root.log(Level.SEVERE, "Thread " + dying.getName() + " died.", fault);
        });
  }

  private static void await() {
    try {
      RAN_OUT.await();
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException stopping) {
      return;
    }
    try {
      System.err.println(LAST_WORDS);
    } finally {
      Runtime.getRuntime().halt(EXIT_STATUS);
    }
  }

  /** Kafka's, Netty's and Vert.x's threads catch everything, and only log it. */
  private static final class LoggedFaults extends Handler {
    @Override
    public void publish(LogRecord entry) {
      notice(entry.getThrown());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
