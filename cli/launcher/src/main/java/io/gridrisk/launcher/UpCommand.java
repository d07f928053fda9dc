package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk up}: runs the whole stack in the foreground until the JVM is told to end. */
@Command(
    name = "up",
    description = {
      "Starts Kafka, PostgreSQL and the four services on this machine.",
      "Prints the dashboard's URL once it is ready, and runs until Ctrl-C."
    },
    sortOptions = false)
public final class UpCommand extends LauncherCommand {
  private static final int MAX_WORKERS = 64;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Where the gateway listens. Any but loopback needs sign-in (default: 127.0.0.1).")
  private String host = Ports.LOOPBACK;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The gateway's port, or 0 for a free one (default: 8080).")
  private int port = 8080;

  @Mixin private DataOption dataOption = new DataOption();

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many contingency-service processes to run (default: 1).")
  private int workers = 1;

  @Override
  int run() {
    Thread launcher = Thread.currentThread();
    CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    // A signal is how `up` is meant to end, so the exit status is ours and not the signal's.
    Thread onSignal =
        new Thread(
            () -> {
              if (!exitStatus.isDone()) {
                launcher.interrupt();
                Runtime.getRuntime().halt(exitStatus.join());
              }
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      serve();
    } catch (InterruptedException signalled) {
      exitStatus.complete(0);
    } catch (LaunchException e) {
      report(String.valueOf(e.getMessage()));
      exitStatus.complete(e.exitStatus());
    } catch (IOException e) {
      report("Cannot run in %s: %s".formatted(dataOption.folder(), e));
    } finally {
      exitStatus.complete(1);
    }
    return exitStatus.join();
  }

  private void serve() throws IOException, InterruptedException {
    requireBetween("--port", port, 0, 65_535);
    requireBetween("--workers", workers, 1, MAX_WORKERS);
    Entrance entrance = new Entrance(host, System.getenv());
    Installation installation = Installation.current();
    DataDirectory data = DataDirectory.create(dataOption.folder());
    try (FileChannel unusedLock = data.lock();
        Ports ports = new Ports()) {
      // A killed launcher's gateway may still hold the port.
      Optional<ProcessList> killed = ProcessList.read(data);
      killed.ifPresent(previous -> previous.endLeftovers(data));
      int claimed = killed.isPresent() ? ports.claimAfterCrash(port) : ports.claim(port);
      Stack stack = new Stack(data, entrance, claimed, UpCommand::report);
      if (!Files.exists(data.database())) {
        Folders.writePrivate(data.examplesPending(), "");
      }
      report("Starting Kafka, PostgreSQL and the services. Data and logs are in " + data.path());
      try {
        stack.start(installation, ports, workers);
        stack.awaitReady();
        loadExamples(installation, data, new Gateway(stack.url(), entrance.token()));
        report("GridRisk is ready. Ctrl-C stops it.");
        System.out.println(stack.url());
        System.out.flush();
        Thread.currentThread().join();
      } finally {
        // A signal that cut a file operation short must not cut the stop short too.
        Thread.interrupted();
        report("Stopping.");
        stack.stop();
      }
    }
  }

  private static void loadExamples(Installation installation, DataDirectory data, Gateway gateway)
      throws InterruptedException {
    if (!Files.exists(data.examplesPending())) {
      return;
    }
    try {
      report("Loaded " + Examples.load(installation.examples(), gateway) + " examples.");
      Files.delete(data.examplesPending());
    } catch (IOException e) {
      report("The examples were not loaded; the next start tries again. " + e);
    }
  }

  private static void requireBetween(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw LaunchException.usage(
          "%s is %d. Give a number from %d to %d.".formatted(option, value, least, most));
    }
  }

  private static void report(String message) {
    System.err.println(message);
  }
}
