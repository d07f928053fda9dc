package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static String shown(boolean screen, long millisPerShard) {
    StringWriter messages = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressBar bar =
        new ProgressBar(
            new Terminal(
                OutputStream.nullOutputStream(), new PrintWriter(messages, true), screen, screen),
            clock::get)) {
      bar.start("yard", 0, 1);
      for (int done = 1; done <= 10; done++) {
        clock.addAndGet(millisPerShard);
        bar.shardsDone(done, 10);
      }
    }
    return messages.toString();
  }

  @Test
  void quickWorkShowsNothing() {
    assertThat(shown(true, 10)).isEmpty();
  }

  @Test
  void aScreenGetsABarThatIsWipedAndALogGetsAFewLines() {
    assertThat(shown(true, 1000))
        .contains("[###############---------------]  50% yard\r")
        .endsWith("   \r")
        .doesNotContain("\n");
    assertThat(shown(false, 1000)).hasLineCount(2).contains(" 10% yard", " 60% yard");
  }
}
