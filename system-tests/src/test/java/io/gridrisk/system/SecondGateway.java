package io.gridrisk.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/** Another replica of a stack's gateway. */
record SecondGateway(Process process, Gateway gateway) implements AutoCloseable {

  static SecondGateway start(RunningStack stack, Map<String, String> settings) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Path log = Repository.scratch("second-gateway").resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Repository.ROOT.resolve("gateway/target/quarkus-app/quarkus-run.jar").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.putAll(settings);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    environment.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + stack.port("kafka"));
    environment.put("GRIDRISK_TOPOLOGY_URL", "http://127.0.0.1:" + stack.port("topology-service"));
    environment.put("GRIDRISK_INDICES_URL", "http://127.0.0.1:" + stack.port("indices-service"));
    environment.put("GRIDRISK_SERVICE_SECRET", stack.secret());
    environment.put("GRIDRISK_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
    Process process = builder.start();
    Gateway gateway = new Gateway(URI.create("http://127.0.0.1:" + port));
    Patience.await("the second gateway").until(() -> !process.isAlive() || gateway.isReady());
    if (!process.isAlive()) {
      throw new AssertionError("The second gateway ended:\n" + Repository.read(log));
    }
    return new SecondGateway(process, gateway);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
