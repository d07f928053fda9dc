package io.gridrisk.system;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Another replica of a stack's gateway. */
record SecondGateway(Process process, Gateway gateway, Path log) implements AutoCloseable {

  static SecondGateway start(RunningStack stack, Map<String, String> settings) throws IOException {
    int port = JavaProcess.freePort();
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
    environment.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + stack.port("kafka"));
    environment.put("GRIDRISK_TOPOLOGY_URL", "http://127.0.0.1:" + stack.port("topology-service"));
    environment.put("GRIDRISK_INDICES_URL", "http://127.0.0.1:" + stack.port("indices-service"));
    environment.put("GRIDRISK_SERVICE_SECRET", stack.secret());
    JavaProcess jvm = JavaProcess.service("gateway", environment);
    Gateway gateway = new Gateway(URI.create("http://127.0.0.1:" + port));
    Patience.await("the second gateway").until(() -> !jvm.process().isAlive() || gateway.isReady());
    jvm.assertAlive();
    return new SecondGateway(jvm.process(), gateway, jvm.log());
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
