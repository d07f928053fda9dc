package io.gridrisk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A {@code ./gridrisk up} with no examples, on a free port and a temporary folder. */
record EmbeddedStack(Process up, Path folder, URI url) {

  /** Returns once the stack is ready. The launcher gives up by itself if it never is. */
  static EmbeddedStack start() throws IOException {
    // Not a private folder: as root, PostgreSQL runs as another user, who must enter it.
    Path folder =
        Files.createDirectory(
            Path.of(System.getProperty("java.io.tmpdir"), "gridrisk-live-" + System.nanoTime()));
    ProcessBuilder builder =
        new ProcessBuilder(
                "./gridrisk", "up", "--port", "0", "--data", folder.resolve("data").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Dgridrisk.examples=" + folder.resolve("none"));
    builder.environment().putIfAbsent("GRIDRISK_MAX_UPLOAD_MEGABYTES", "256");
    Process up = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(up)));
    String url = up.inputReader(UTF_8).readLine();
    if (url == null) {
      throw new IOException("./gridrisk up ended before it was ready. See " + folder + ".");
    }
    return new EmbeddedStack(up, folder, URI.create(url));
  }

  void stop(boolean keepLogs) throws IOException {
    stop(up);
    if (keepLogs) {
      System.err.println("The logs are in " + folder.resolve("data/logs") + ".");
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static void stop(Process up) {
    up.destroy();
    up.onExit().join();
  }
}
