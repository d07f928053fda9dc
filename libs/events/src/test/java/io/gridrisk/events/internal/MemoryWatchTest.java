package io.gridrisk.events.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.events.internal.tracing.LogLines;
import io.quarkus.runtime.StartupEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jboss.logmanager.ExtLogRecord;
import org.junit.jupiter.api.Test;

class MemoryWatchTest {
  /** A process whose library catches the error, logs it and carries on. */
  public static void main(String[] arguments) throws InterruptedException {
    new MemoryWatch().start(new StartupEvent());
    try {
      List<long[]> kept = new ArrayList<>();
      while (kept.size() < 1000) {
        kept.add(new long[1 << 20]);
      }
    } catch (OutOfMemoryError e) {
      ExtLogRecord entry = new ExtLogRecord(Level.WARNING, "A task failed.", "library");
      entry.setThrown(new IOException(e));
      if (arguments[0].equals("filtered")) {
        new LogLines().isLoggable(entry);
      }
      Logger.getLogger("library").log(entry);
    }
    Thread.sleep(60_000);
  }

  @Test
  void aProcessThatRanOutOfMemoryEndsAndSaysWhy() throws Exception {
    assertEnds("plain");
  }

  @Test
  void theConsolesFilterDoesNotHideTheFault() throws Exception {
    assertEnds("filtered");
  }

  private static void assertEnds(String logging) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                MemoryWatchTest.class.getName(),
                logging)
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("The service stops", "-Xmx");
    assertThat(process.waitFor()).isEqualTo(3);
  }

  @Test
  void runningOutOfMemoryIsNotTriedAgainAsIfAServiceWereDown() {
    var fault =
        new Faults.UnavailableException("No answer.", new IOException(new OutOfMemoryError()));

    assertThat(Faults.willPass(fault)).isFalse();
    assertThat(Faults.reason(fault)).contains("does not fit");
  }
}
