package io.gridrisk.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@code ./gridrisk up} that has printed its URL. */
public record RunningStack(Command up, Path data, URI url, Map<String, String> environment)
    implements AutoCloseable {
  /** For JAVA_OPTS. Writing class-data archives costs more than a test's few starts gain. */
  static final String NO_CACHE = "-Dgridrisk.cache=";

  /** Wins back a tenth of a start that has no archives. {@code .ci/install} verifies as usual. */
  private static final String UNVERIFIED =
      "-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

  public static RunningStack start(
      Path data, int port, int workers, Map<String, String> environment) {
    Map<String, String> quick = new HashMap<>(environment);
    if (environment.getOrDefault("JAVA_OPTS", "").contains(NO_CACHE)) {
      quick.put("JDK_JAVA_OPTIONS", UNVERIFIED);
    }
    Command up =
        Command.startWith(quick, "up", "--port", port, "--data", data, "--workers", workers);
    // The launcher gives up by itself, and says why, within this limit.
    Patience.await("the URL")
        .atMost(Duration.ofMinutes(12))
        .until(() -> up.stdout().endsWith("\n") || !up.process().isAlive());
    if (!up.process().isAlive()) {
      throw new AssertionError("./gridrisk up ended:\n" + up.stderr());
    }
    return new RunningStack(up, data, URI.create(up.stdout().strip()), environment);
  }

  Gateway gateway() {
    return new Gateway(url);
  }

  public JsonNode status() {
    return Command.start("status", "--data", data, "--format", "json").json();
  }

  public List<JsonNode> processes(String service) {
    return Json.items(status().get("processes")).stream()
        .filter(process -> process.get("service").asText().equals(service))
        .toList();
  }

  /** The launcher's own list, which spares the start of a JVM. */
  public JsonNode processList() {
    return Json.parse(Repository.read(data.resolve("processes.json")));
  }

  public int port(String service) {
    return Json.items(processList().get("entries")).stream()
        .filter(process -> process.get("service").asText().equals(service))
        .findFirst()
        .orElseThrow()
        .get("port")
        .asInt();
  }

  /** What the services show each other. */
  String secret() {
    return Repository.read(data.resolve("service.secret")).strip();
  }

  /** Sends the launcher a signal. Ctrl-C is INT. */
  public void signal(String name) throws IOException, InterruptedException {
    Signals.send(name, up.process().pid());
  }

  @Override
  public void close() {
    up.process().destroy();
    up.process().onExit().join();
  }
}
