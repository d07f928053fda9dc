package io.gridrisk.events.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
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
      Logger.getLogger("library").log(Level.WARNING, "A task failed.", new IOException(e));
    }
    Thread.sleep(60_000);
  }

  @Test
  void aProcessThatRanOutOfMemoryEndsAndSaysWhy() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                MemoryWatchTest.class.getName())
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
