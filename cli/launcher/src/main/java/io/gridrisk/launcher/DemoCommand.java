package io.gridrisk.launcher;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk demo}: replays edits against a running stack. */
@Command(
    name = "demo",
    description = {
      "Replays edits of a small network, so that you can watch the dashboard follow them.",
      "Needs `up` to be running. It uses a model of its own, and takes about a minute."
    },
    sortOptions = false)
public final class DemoCommand extends LauncherCommand {
  private static final int MAX_PAUSE_SECONDS = 600;

  @Mixin private DataOption dataOption = new DataOption();

  @Option(
      names = "--pause",
      paramLabel = "SECONDS",
      description = "The wait before each edit (default: 5).")
  private double pauseSeconds = 5;

  @Override
  int run() throws InterruptedException {
    try {
      if (!(pauseSeconds >= 0 && pauseSeconds <= MAX_PAUSE_SECONDS)) {
        throw LaunchException.usage(
            "--pause is %s. Give 0 to %d seconds.".formatted(pauseSeconds, MAX_PAUSE_SECONDS));
      }
      Demo.on(runningGateway())
          .play(
              Installation.current().examples(), Duration.ofMillis(Math.round(1e3 * pauseSeconds)));
      return 0;
    } catch (IOException e) {
      System.err.println(
          "The demo stopped: %s. `gridrisk status` says whether GridRisk is still ready."
              .formatted(e.getMessage() == null ? "the gateway does not answer" : e.getMessage()));
      return 1;
    }
  }

  private Gateway runningGateway() throws IOException {
    Status status = Status.of(DataDirectory.at(dataOption.folder()));
    if (!status.running()) {
      throw LaunchException.usage(
          ("GridRisk is not running on %s. Start `./gridrisk up` in another terminal, or give"
                  + " the --data of one that is running.")
              .formatted(status.data()));
    }
    String url = status.url();
    if (!status.ready() || url == null) {
      throw LaunchException.failure(
          "GridRisk is not ready on %s. Try again once `./gridrisk up` has printed its URL."
              .formatted(status.data()));
    }
    return new Gateway(URI.create(url));
  }
}
