package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One process of a Quarkus service.
 *
 * @param options the JVM's options from {@link ClassArchives}
 * @param neighbours where the broker, the database and the other services are
 */
record Service(
    String service,
    String name,
    String host,
    int port,
    JavaProgram program,
    List<String> options,
    DataDirectory data,
    Map<String, String> neighbours)
    implements Program {

  static final String WORKER = "contingency-service";

  private static final String CONSUMERS = "-Dmp.messaging.connector.smallrye-kafka.";

  /** What a process asks of its JVM. */
  enum Load {
    /** Starts soonest, in the least memory. */
    LIGHT,
    /**
     * Holds whole networks, whose collection in one pause would outlast a session at the broker.
     */
    LARGE_HEAP,
    /** Repays the optimising compiler. */
    COMPUTING
  }

  /**
   * The start of a Java command. It empties the process's temporary folder, where a worker that was
   * killed leaves 70 MB of the solver's libraries.
   *
   * @param load decides the collector and the compilers
   */
  static List<String> jvm(DataDirectory data, String name, Load load) throws IOException {
    Path temporary = data.temporary().resolve(name);
    Folders.delete(temporary);
    Folders.createPrivate(temporary);
    return List.of(
        Installation.java(),
        "-Xms64m",
        load == Load.LARGE_HEAP ? "-XX:+UseG1GC" : "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=" + (load == Load.COMPUTING ? 4 : 1),
        // As for the command line: code that runs only at the start is not worth optimising.
        "-XX:Tier4InvocationThreshold=100000",
        "-XX:Tier4MinInvocationThreshold=12000",
        "-XX:Tier4CompileThreshold=300000",
        "-XX:Tier4BackEdgeThreshold=800000",
        "-Djava.io.tmpdir=" + temporary);
  }

  @Override
  public Probe probe() {
    return Probe.HEALTH;
  }

  @Override
  public List<String> prepare(Log log) throws IOException {
    List<String> command = new ArrayList<>(jvm(data, name, load()));
    if (service.equals(WORKER)) {
      command.add(CONSUMERS + "session.timeout.ms=" + Kafka.WORKER_SESSION_MILLIS);
      command.add(CONSUMERS + "heartbeat.interval.ms=" + Kafka.WORKER_SESSION_MILLIS / 4);
    }
    command.addAll(options);
    command.addAll(List.of("-jar", program.classPath()));
    return command;
  }

  private Load load() {
    return switch (service) {
      case WORKER -> Load.COMPUTING;
      case "gateway" -> Load.LIGHT;
      default -> Load.LARGE_HEAP;
    };
  }

  @Override
  public Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(neighbours);
    environment.putIfAbsent("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    environment.put("GRIDRISK_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    if (service.equals(WORKER)) {
      environment.put("WORKER_DEATHS_FOLDER", data.jars().resolve(name + "-deaths").toString());
    }
    return environment;
  }
}
