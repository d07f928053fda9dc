package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static io.gridrisk.system.faults.Target.WORKERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.faults.Fault;
import io.gridrisk.system.faults.FaultRun;
import io.gridrisk.system.faults.Report;
import io.gridrisk.system.faults.Target;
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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * One data folder from its first start, through crashes, to Ctrl-C. Starts are slow: hence the
 * order. Its traffic flows for as long as it lasts, so it would cost more beside other tests. It
 * comes first, since even an idle shared stack takes its share.
 */
@Order(1)
@ResourceLock(OwnStack.LOCK)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleTest {
  private static final String WORKER = "contingency-service";
  private static final long SEED = 1;

  private final Path data = Repository.scratch("lifecycle").resolve("my data");
  private RunningStack stack;
  private Target target;
  private Gateway gateway;

  @BeforeAll
  void start() {
    stack = RunningStack.start(data, 0, WORKERS, Map.of("JAVA_OPTS", RunningStack.NO_CACHE));
    target = new Target(stack);
    gateway = stack.gateway();
  }

  @AfterAll
  void stop() {
    if (target != null) {
      target.close();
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
    // Their sampling would take half a minute, and GridTest studies a grid with substations.
    for (String id : List.of("rts79-substations", "rts79", "rbts-rings")) {
      assertThat(gateway.request().delete("/api/models/" + id).statusCode()).isEqualTo(204);
    }
    gateway
        .modelIds()
        .forEach(
            id -> assertThat(gateway.awaitIndices(id, 1).get("modelId").asText()).isEqualTo(id));
    assertThat(data.resolve("programs/jars/tmp/topology-service"))
        .as("no folder of a fixed name, which in /tmp could be another user's")
        .isDirectoryNotContaining("glob:**/uploads");
    assertThat(unpackedSolvers())
        .as("not in /tmp, and one a worker at most")
        .hasSizeBetween(1, WORKERS);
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

  @Test
  @Order(5)
  void aStudyThatWorkersShareEqualsTheCommandLine() {
    LongStudy study = LongStudy.SAMPLED;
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
  void statusLeavesOutAProcessThatHasDied() throws Exception {
    JsonNode before = stack.processes("postgresql").get(0);
    ProcessHandle database = ProcessHandle.of(before.get("pid").asLong()).orElseThrow();

    // A restart can be over before anyone looks, so the launcher is held until we have.
    stack.signal("STOP");
    try {
      database.destroyForcibly();
      Patience.await("readiness to fail").until(() -> !gateway.isReady());
      JsonNode status = stack.status();
      assertThat(status.get("ready").asBoolean()).isFalse();
      assertThat(pids(status)).doesNotContain(database.pid());
    } finally {
      stack.signal("CONT");
    }

    Patience.await("readiness").until(gateway::isReady);
    assertThat(stack.processes("postgresql").get(0).get("restarts").asInt()).isEqualTo(1);
  }

  /**
   * The short run of docs/faults.md. ReplicasTest kills each service, and the last test the
   * database.
   */
  @Test
  @Order(7)
  void noFaultBreaksAPromise() throws Exception {
    JsonNode indices = gateway.awaitIndices("kept", gateway.put(oneBus("kept", 1)));
    assertThat(gateway.request().delete("/api/models/angra").statusCode()).isEqualTo(204);
    List<Fault> kinds = List.of(Fault.WORKER, Fault.BROKER, Fault.LAUNCHER);
    List<Fault> faults = Fault.deal(kinds, kinds.size(), SEED);

    Report report;
    try {
      report = FaultRun.run(target, faults, SEED, data.resolveSibling("faults.md"));
    } finally {
      stack = target.stack();
    }

    assertThat(report.violations()).isEmpty();
    assertThat(gateway.get("/api/models/kept/indices").get("result")).isEqualTo(indices);
    assertThat(gateway.modelIds()).as("examples are loaded once").doesNotContain("angra");
    assertThat(unpackedSolvers()).as("none of a killed worker").hasSizeLessThanOrEqualTo(WORKERS);
  }

  @Test
  @Order(8)
  void ctrlCLeavesNoProcess() throws Exception {
    List<ProcessHandle> family = stack.up().process().descendants().toList();
    assertThat(family).hasSizeGreaterThanOrEqualTo(6);

    stack.signal("INT");

    assertThat(stack.up().exitStatus()).isZero();
    assertThat(family).noneMatch(Target::runs);
    assertThat(stack.up().stdout()).isEqualTo(stack.url() + "\n");
    JsonNode status = stack.status();
    assertThat(status.get("running").asBoolean()).isFalse();
    assertThat(status.get("processes")).isEmpty();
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
}
