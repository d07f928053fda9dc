package io.gridrisk.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.Patience;
import io.gridrisk.system.RunningStack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** The stack under test, with two workers, through all its launchers. */
public final class Target implements AutoCloseable {
  public static final int WORKERS = 2;

  static final String WORKER = "contingency-service";
  static final String TOPOLOGY = "topology-service";
  static final String INDICES = "indices-service";
  static final String GATEWAY = "gateway";
  static final String BROKER = "kafka";
  static final String DATABASE = "postgresql";

  /** A living child of the launcher. */
  record Server(String service, ProcessHandle process, int port, int restarts) {
    boolean listens() {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        return socket.isConnected();
      } catch (IOException refused) {
        return false;
      }
    }
  }

  private final Client client;
  private volatile RunningStack stack;
  private volatile Topics topics;

  /** Takes the stack over, and stops it when it is closed. */
  public Target(RunningStack stack) {
    this.stack = stack;
    this.client = new Client(stack.url());
    this.topics = new Topics(servers(BROKER).get(0).port());
  }

  /** As the present launcher runs it. */
  public RunningStack stack() {
    return stack;
  }

  /** A process that has ended but is not yet reaped counts as alive, and has no command. */
  public static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }

  Client client() {
    return client;
  }

  Topics topics() {
    return topics;
  }

  ProcessHandle launcher() {
    return stack.up().process().toHandle();
  }

  void store(JsonNode model) {
    Client.Answer answer = client.send("PUT", "/api/models/" + model.path("id").asText(), model);
    assertThat(answer.call().succeeded()).as(answer::body).isTrue();
  }

  List<Server> servers(String service) {
    JsonNode list = stack.processList();
    long launcher = list.path("launcherPid").asLong();
    return Json.items(list.path("entries")).stream()
        .filter(entry -> entry.path("service").asText().equals(service) && entry.hasNonNull("pid"))
        .flatMap(
            entry ->
                ProcessHandle.of(entry.path("pid").asLong())
                    .filter(child -> child.parent().filter(up -> up.pid() == launcher).isPresent())
                    .filter(Target::runs)
                    .map(
                        child ->
                            new Server(
                                service,
                                child,
                                entry.path("port").asInt(),
                                entry.path("restarts").asInt()))
                    .stream())
        .toList();
  }

  /** Whether a process of each service and server listens. If not, no model can get indices. */
  boolean isManned() {
    return Stream.of(DATABASE, BROKER, TOPOLOGY, INDICES, WORKER, GATEWAY)
        .allMatch(service -> servers(service).stream().anyMatch(Server::listens));
  }

  /** Waits until it is ready, and every process holds its share of the partitions again. */
  void awaitWhole() {
    for (Topics.Group group : Topics.GROUPS) {
      Patience.await("all the members of " + group.id())
          .ignoreExceptions()
          .until(() -> topics.isSharedAmong(group, group.service().equals(WORKER) ? WORKERS : 1));
    }
    Patience.await("readiness").until(() -> client.get("/q/health/ready").call().succeeded());
  }

  /** Runs {@code up} again on the same folder and port. The broker's port will be another. */
  Future<?> relaunch() {
    topics.close();
    return CompletableFuture.runAsync(
        () -> {
          stack =
              RunningStack.start(stack.data(), stack.url().getPort(), WORKERS, stack.environment());
          topics = new Topics(servers(BROKER).get(0).port());
        },
        task -> new Thread(task).start());
  }

  @Override
  public void close() {
    topics.close();
    stack.close();
  }
}
