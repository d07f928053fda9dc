package io.gridrisk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A {@code ./gridrisk up} with no examples, on a free port and a temporary folder. */
record EmbeddedStack(Process up, Path folder, URI url) {

  /** Returns once the stack is ready. The launcher gives up by itself if it never is. */
  static EmbeddedStack start() throws IOException {
    return start(1, Map.of());
  }

  static EmbeddedStack start(int workers, Map<String, String> environment) throws IOException {
    // Not a private folder: as root, PostgreSQL runs as another user, who must enter it.
    Path folder =
        Files.createDirectory(
            Path.of(System.getProperty("java.io.tmpdir"), "gridrisk-live-" + System.nanoTime()));
    ProcessBuilder builder =
        new ProcessBuilder(
                "./gridrisk",
                "up",
                "--workers",
                Integer.toString(workers),
                "--port",
                "0",
                "--data",
                folder.resolve("data").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Dgridrisk.examples=" + folder.resolve("none"));
    builder.environment().putIfAbsent("GRIDRISK_MAX_UPLOAD_MEGABYTES", "256");
    builder.environment().putAll(environment);
    Process up = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(up)));
    String url = up.inputReader(UTF_8).readLine();
    if (url == null) {
      throw new IOException("./gridrisk up ended before it was ready. See " + folder + ".");
    }
    return new EmbeddedStack(up, folder, URI.create(url));
  }

  /** One of its processes, as {@code gridrisk status} tells it. */
  record Member(String service, ProcessHandle process) {}

  List<Member> members() throws IOException {
    String status =
        Programs.run("./gridrisk", "status", "--data", data().toString(), "--format", "json");
    List<Member> members = new ArrayList<>();
    for (JsonNode one : Gateway.parse(status.getBytes(UTF_8)).path("processes")) {
      members.add(
          new Member(
              one.path("service").asText(),
              ProcessHandle.of(one.path("pid").asLong()).orElseThrow()));
    }
    return members;
  }

  Path data() {
    return folder.resolve("data");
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
