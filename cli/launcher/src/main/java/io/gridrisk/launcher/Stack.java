package io.gridrisk.launcher;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Kafka, PostgreSQL and the four services on one data folder, whose lock the caller holds. */
final class Stack {
  private static final Duration START_LIMIT = Duration.ofMinutes(10);
  private static final int DEATHS_THAT_FAIL_A_START = 4;

  private final DataDirectory data;
  private final Consumer<String> report;
  private final Entrance entrance;
  private final URI url;
  private final ClassArchives archives;
  private final List<Supervisor> servers = new ArrayList<>();
  private final List<Supervisor> services = new ArrayList<>();
  private boolean wasReady;

  Stack(DataDirectory data, Entrance entrance, int gatewayPort, Consumer<String> report) {
    this.entrance = entrance;
    this.data = data;
    this.report = report;
    this.archives = ClassArchives.forThisJvm(data);
    this.url = Probe.url(entrance.host(), gatewayPort);
  }

  URI url() {
    return url;
  }

  /** Starts every process at once: the services wait for the broker and the database. */
  void start(Installation installation, Ports ports, int workers) throws IOException {
    Folders.createPrivate(data.logs());
    Folders.delete(data.jars());
    Files.createDirectories(data.jars());
    Folders.createPrivate(data.temporary());

    Postgres postgres = new Postgres(installation.postgresJar(), data, ports.claimAny());
    JavaProgram broker = installation.kafka(data);
    Kafka kafka =
        new Kafka(
            broker,
            archives.options(broker, broker.name()),
            data,
            ports.claimAny(),
            ports.claimAny());
    servers.add(supervisor(postgres));
    servers.add(supervisor(kafka));

    int topologyPort = ports.claimAny();
    int indicesPort = ports.claimAny();
    Map<String, String> stateless =
        Map.of(
            "GRIDRISK_SERVICE_SECRET", Folders.writeSecret(data.serviceSecret()),
            "KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers(),
            "GRIDRISK_TOPOLOGY_URL", Probe.url(topologyPort).toString(),
            "GRIDRISK_INDICES_URL", Probe.url(indicesPort).toString());
    Map<String, String> stateful = new HashMap<>(stateless);
    stateful.putAll(postgres.clientEnvironment());

    add(installation, "topology-service", "", topologyPort, stateful);
    List<String> workerUrls = new ArrayList<>();
    for (int worker = 1; worker <= workers; worker++) {
      int port = ports.claimAny();
      workerUrls.add(Probe.url(port).toString());
      add(installation, Service.WORKER, "-" + worker, port, stateless);
    }
    add(installation, "indices-service", "", indicesPort, stateful);
    Map<String, String> gateway = new HashMap<>(stateless);
    gateway.put("GRIDRISK_WORKER_URLS", String.join(",", workerUrls));
    gateway.putAll(entrance.gatewayEnvironment());
    add(installation, "gateway", "", url.getPort(), gateway);

    record();
    all().forEach(Supervisor::start);
  }

  /** Returns once every process is ready, and throws if one of them cannot get there. */
  void awaitReady() throws InterruptedException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    for (Supervisor awaited : all()) {
      while (!awaited.isReady()) {
        all().forEach(Stack::requireHope);
        if (System.nanoTime() - deadline > 0) {
          throw LaunchException.failure(
              "%s was not ready after %d minutes. %s"
                  .formatted(
                      awaited.program().name(), START_LIMIT.toMinutes(), awaited.log().tail()));
        }
        Thread.sleep(200);
      }
    }
    wasReady = true;
  }

  /** Stops the services, and only then the servers that they write to. */
  void stop() throws InterruptedException, IOException {
    for (List<Supervisor> tier : List.of(services, servers)) {
      tier.forEach(Supervisor::requestStop);
      for (Supervisor supervisor : tier) {
        supervisor.awaitStop();
      }
    }
    Files.deleteIfExists(data.processList());
    keepClassArchives();
    Folders.delete(data.jars());
  }

  /** Only from a process that loaded all that a start needs, and had the time to write it. */
  private void keepClassArchives() throws InterruptedException {
    for (Supervisor supervisor : all()) {
      try {
        if (wasReady && supervisor.stoppedInOrder()) {
          archives.keep(supervisor.program().name());
        }
      } catch (IOException e) {
        report.accept("The next start will be slower: " + e);
      }
    }
  }

  private static void requireHope(Supervisor supervisor) {
    LaunchException failure = supervisor.failure();
    if (failure != null) {
      throw failure;
    }
    if (supervisor.deaths() >= DEATHS_THAT_FAIL_A_START) {
      throw LaunchException.failure(
          supervisor.program().name() + " does not start. " + supervisor.log().tail());
    }
  }

  private void add(
      Installation installation,
      String service,
      String instance,
      int port,
      Map<String, String> neighbours)
      throws IOException {
    JavaProgram program = installation.service(service, data);
    services.add(
        supervisor(
            new Service(
                service,
                service + instance,
                service.equals("gateway") ? entrance.host() : Ports.LOOPBACK,
                port,
                program,
                archives.options(program, service + instance),
                data,
                neighbours)));
  }

  private Supervisor supervisor(Program program) {
    return new Supervisor(program, data, report, this::record);
  }

  private List<Supervisor> all() {
    List<Supervisor> all = new ArrayList<>(servers);
    all.addAll(services);
    return all;
  }

  private synchronized void record() {
    List<ProcessList.Entry> entries = all().stream().map(Supervisor::entry).toList();
    try {
      new ProcessList(ProcessHandle.current().pid(), url.toString(), entries).write(data);
    } catch (IOException e) {
      if (!Thread.currentThread().isInterrupted()) {
        report.accept("`gridrisk status` will be out of date: " + e);
      }
    }
  }
}
