package io.gridrisk.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A JVM that a test starts without the launcher. */
record JavaProcess(Process process, Path log) implements AutoCloseable {
  private static final Set<Integer> GIVEN_PORTS = ConcurrentHashMap.newKeySet();

  static JavaProcess start(String name, Map<String, String> environment, String... arguments)
      throws IOException {
    Path folder = Repository.scratch(name);
    List<String> command =
        new ArrayList<>(
            List.of(
                tool("java"),
                "-Xms64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                // A fifth of a start. The stacks of .ci/install verify the same classes.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Djava.io.tmpdir=" + folder));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("GRIDRISK_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    return new JavaProcess(process, log);
  }

  /** A packaged service, as it is. */
  static JavaProcess service(String name, Map<String, String> environment) throws IOException {
    Path jar = Repository.ROOT.resolve(name).resolve("target/quarkus-app/quarkus-run.jar");
    return start(name, environment, "-jar", jar.toString());
  }

  /** A program of the JDK that runs the tests. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return GIVEN_PORTS.add(free.getLocalPort()) ? free.getLocalPort() : freePort();
    }
  }

  void assertAlive() {
    if (!process.isAlive()) {
      throw new AssertionError("The process ended:\n" + Repository.read(log));
    }
  }

  int exitStatus() {
    Patience.await("the end of the process of " + log).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Kills it. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
