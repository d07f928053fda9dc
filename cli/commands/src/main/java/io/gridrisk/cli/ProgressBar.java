package io.gridrisk.cli;

import io.gridrisk.engine.StudyRunner;
import java.util.function.LongSupplier;

/** Shows how far a study is: a bar on a screen, a line now and then in a log, nothing if quick. */
final class ProgressBar implements StudyRunner.Progress, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long QUIET_MILLIS = 500;
  private static final long REDRAW_MILLIS = 100;
  private static final long LOG_MILLIS = 5000;

  private final Terminal terminal;
  private final LongSupplier clockMillis;
  private long nextMillis;
  private String label = "";
  private int drawn;

  ProgressBar(Terminal terminal) {
    this(terminal, () -> System.nanoTime() / 1_000_000);
  }

  ProgressBar(Terminal terminal, LongSupplier clockMillis) {
    this.terminal = terminal;
    this.clockMillis = clockMillis;
    nextMillis =
        clockMillis.getAsLong() + (terminal.errIsScreen() ? QUIET_MILLIS : 2 * QUIET_MILLIS);
  }

  void start(String modelId, int position, int models) {
    label = models == 1 ? modelId : "%s (%d of %d)".formatted(modelId, position + 1, models);
  }

  @Override
  public void shardsDone(int done, int planned) {
    long now = clockMillis.getAsLong();
    if (now < nextMillis) {
      return;
    }
    int filled = (int) ((long) WIDTH * done / planned);
    String line =
        "[%s%s] %3d%% %s"
            .formatted(
                "#".repeat(filled), "-".repeat(WIDTH - filled), 100L * done / planned, label);
    if (terminal.errIsScreen()) {
      draw(line);
    } else {
      terminal.tell(line);
    }
    nextMillis = now + (terminal.errIsScreen() ? REDRAW_MILLIS : LOG_MILLIS);
  }

  @Override
  public void close() {
    if (drawn > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.err().print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    terminal.err().flush();
    drawn = line.length();
  }
}
