package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One data folder from its first start, through crashes, to Ctrl-C. Starts are slow: hence the
 * order.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleTest {
  private static final String WORKER = "contingency-service";

  private final Path data = Repository.scratch("lifecycle").resolve("my data");
  private RunningStack stack;
  private Gateway gateway;

  @BeforeAll
  void start() {
    stack = RunningStack.start(data, 0, 3);
    gateway = stack.gateway();
  }

  @AfterAll
  void stop() {
    if (stack != null) {
      stack.close();
    }
  }

  @Test
  @Order(1)
  void aNewFolderGetsTheExamplesAndTheirIndices() throws Exception {
    List<String> ids;
    try (Stream<Path> files = Files.walk(Repository.ROOT.resolve("examples"))) {
      ids =
          files
              .filter(file -> file.toString().endsWith(".json"))
              .map(file -> Json.parse(Repository.read(file)))
              .filter(content -> content.has("kind"))
              .map(model -> model.get("id").asText())
              .toList();
    }

    assertThat(ids).contains("ivaipora", "rts79-substations", "rts79-bus-24", "riverside");
    assertThat(gateway.modelIds()).containsExactlyInAnyOrderElementsOf(ids);
    assertOneBusIndices(gateway.awaitIndices("first", gateway.put(oneBus("first", 1))), 1);
    assertThat(gateway.listed("rts79-substations").hasNonNull("indices"))
        .as("a first upload does not wait for the largest example")
        .isFalse();
    ids.forEach(
        id -> assertThat(gateway.awaitIndices(id, 1).get("modelId").asText()).isEqualTo(id));
    assertThat(data.resolve("programs/jars/tmp/topology-service"))
        .as("no folder of a fixed name, which in /tmp could be another user's")
        .isDirectoryNotContaining("glob:**/uploads");
    assertThat(unpackedSolvers()).as("not in /tmp, and one a worker at most").hasSizeBetween(1, 3);
  }

  @Test
  @Order(2)
  void statusListsEveryProcessAndEachListensOnOneAddressOnly() throws Exception {
    JsonNode status = stack.status();

    assertThat(status.get("url").asText()).isEqualTo(stack.url().toString());
    assertThat(status.get("launcherPid").asLong()).isEqualTo(stack.up().process().pid());
    assertThat(status.findValuesAsText("service"))
        .containsExactlyInAnyOrder(
            "postgresql",
            "kafka",
            "topology-service",
            WORKER,
            WORKER,
            WORKER,
            "indices-service",
            "gateway");
    assertThat(pids(status))
        .containsExactlyInAnyOrderElementsOf(
            stack.up().process().children().map(ProcessHandle::pid).toList());
    for (JsonNode process : status.get("processes")) {
      assertThat(Path.of(process.get("log").asText())).isNotEmptyFile();
      // A server bound to all addresses would answer on this other loopback address too.
      InetSocketAddress other =
          new InetSocketAddress(
              InetAddress.getByAddress(new byte[] {127, 0, 0, 2}), process.get("port").asInt());
      assertThatIOException()
          .isThrownBy(
              () -> {
                try (Socket socket = new Socket()) {
                  socket.connect(other, 1000);
                }
              });
    }
  }

  @Test
  @Order(3)
  void theDatabaseWantsItsPasswordAndWritesThroughToTheDisk() throws Exception {
    String url = "jdbc:postgresql://127.0.0.1:" + stack.port("postgresql") + "/gridrisk";
    Path password = data.resolve("postgres.password");

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(password)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> DriverManager.getConnection(url, "gridrisk", "wrong"))
        .hasMessageContaining("password authentication failed");
    try (Connection connection =
            DriverManager.getConnection(url, "gridrisk", Files.readString(password).strip());
        Statement statement = connection.createStatement();
        ResultSet fsync = statement.executeQuery("show fsync")) {
      assertThat(fsync.next()).isTrue();
      assertThat(fsync.getString(1)).isEqualTo("on");
    }
  }

  @Test
  @Order(4)
  void aSecondLauncherMayShareNeitherTheFolderNorThePort() {
    Command sameFolder = Command.start("up", "--port", 0, "--data", data);
    Command samePort =
        Command.start(
            "up", "--port", stack.url().getPort(), "--data", Repository.scratch("second"));

    assertThat(sameFolder.exitStatus()).isEqualTo(2);
    assertThat(sameFolder.stderr()).contains("in use", "--data");
    assertThat(samePort.exitStatus()).isEqualTo(2);
    assertThat(samePort.stderr()).contains("port " + stack.url().getPort(), "--port");
    assertThat(stack.status().get("ready").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  @Order(5)
  void threeWorkersEqualTheCommandLine(LongStudy study) {
    study.assertEqualsCommandLine(gateway.awaitStudy(study.startOn(gateway), "done"));

    for (JsonNode worker : stack.processes(WORKER)) {
      Gateway direct = new Gateway(URI.create("http://127.0.0.1:" + worker.get("port")));
      assertThat(direct.request().get("/q/metrics").asString().lines())
          .as("each worker took part")
          .anyMatch(
              line ->
                  line.startsWith("gridrisk_events_handled") && line.contains(Broker.BATCH_SHARDS));
    }
  }

  @Test
  @Order(6)
  void aStudyOutlivesTheDeathOfAWorker() {
    JsonNode worker = stack.processes(WORKER).get(0);
    String id = LongStudy.ENUMERATED.startOn(gateway);

    kill(worker);

    LongStudy.ENUMERATED.assertEqualsCommandLine(gateway.awaitStudy(id, "done"));
  }

  @Test
  @Order(7)
  void aKilledLauncherLeavesNothingRunningAndLosesNothing() throws Exception {
    JsonNode indices = gateway.awaitIndices("kept", gateway.put(oneBus("kept", 1)));
    assertThat(gateway.request().delete("/api/models/angra").statusCode()).isEqualTo(204);
    int unfinished = gateway.put(oneBus("just-stored", 2));
    List<ProcessHandle> family = stack.up().process().descendants().toList();

    stack.up().process().destroyForcibly();

    Patience.await("the orphans to end")
        .until(() -> family.stream().noneMatch(LifecycleTest::runs));
    assertThat(stack.status().get("running").asBoolean()).isFalse();
    stack = RunningStack.start(data, stack.url().getPort(), 1);
    assertThat(gateway.get("/api/models/kept/indices").get("result")).isEqualTo(indices);
    assertOneBusIndices(gateway.awaitIndices("just-stored", unfinished), 2);
    assertThat(gateway.modelIds()).as("examples are loaded once").doesNotContain("angra");
    assertThat(unpackedSolvers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {WORKER, "topology-service", "indices-service", "gateway", "postgresql", "kafka"})
  @Order(8)
  void aKilledProcessIsRestartedAndReadinessTellsOfIt(String service) throws Exception {
    JsonNode before = stack.processes(service).get(0);

    // A restart can be over before anyone looks, so the launcher is held until we have.
    stack.signal("STOP");
    try {
      kill(before);
      Patience.await("readiness to fail").until(() -> !gateway.isReady());
      if (service.equals(WORKER)) {
        JsonNode status = stack.status();
        assertThat(status.get("ready").asBoolean()).isFalse();
        assertThat(pids(status)).doesNotContain(before.get("pid").asLong());
      }
    } finally {
      stack.signal("CONT");
    }

    Patience.await("readiness").until(gateway::isReady);
    String id = "after-" + service;
    try (EventStream events = new EventStream(gateway, "?model=" + id)) {
      events.awaitIndices(id, gateway.put(oneBus(id, 3)));
    }
    JsonNode after = stack.processes(service).get(0);
    assertThat(after.get("pid")).isNotEqualTo(before.get("pid"));
    assertThat(after.get("port")).isEqualTo(before.get("port"));
    assertThat(after.get("restarts").asInt()).isEqualTo(1);
  }

  @Test
  @Order(9)
  void ctrlCLeavesNoProcess() throws Exception {
    List<ProcessHandle> family = stack.up().process().descendants().toList();
    assertThat(family).hasSizeGreaterThanOrEqualTo(6);

    stack.signal("INT");

    assertThat(stack.up().exitStatus()).isZero();
    assertThat(family).noneMatch(LifecycleTest::runs);
    assertThat(stack.up().stdout()).isEqualTo(stack.url() + "\n");
    assertThat(stack.status().get("processes")).isEmpty();
    assertThat(data.resolve("programs/jars")).doesNotExist();
    assertThat(Repository.read(data.resolve("logs/postgresql.log")).strip())
        .endsWith("database system is shut down");
  }

  private List<Path> unpackedSolvers() throws IOException {
    try (Stream<Path> paths = Files.walk(data.resolve("programs/jars/tmp"), 2)) {
      return paths.filter(path -> path.getFileName().toString().startsWith("ortools")).toList();
    }
  }

  private static List<Long> pids(JsonNode status) {
    return status.findValues("pid").stream().map(JsonNode::asLong).toList();
  }

  private static void kill(JsonNode process) {
    ProcessHandle handle = ProcessHandle.of(process.get("pid").asLong()).orElseThrow();
    handle.destroyForcibly();
    Patience.await("the kill").until(() -> !runs(handle));
  }

  /** A process that has ended but is not yet reaped counts as alive, and has no command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }
}
