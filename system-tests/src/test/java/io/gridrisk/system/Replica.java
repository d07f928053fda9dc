package io.gridrisk.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One process of each service. They call only each other, so a test chooses who takes a request.
 */
final class Replica implements AutoCloseable {
  static final String TOPOLOGY = "topology-service";
  static final String WORKER = "contingency-service";
  static final String INDICES = "indices-service";
  static final String GATEWAY = "gateway";

  private final Map<String, URI> urls = new HashMap<>();
  private final Map<String, JavaProcess> processes = new HashMap<>();

  /** Does not wait for them. */
  Replica(Map<String, String> shared) throws IOException {
    for (String service : List.of(TOPOLOGY, WORKER, INDICES, GATEWAY)) {
      urls.put(service, URI.create("http://127.0.0.1:" + JavaProcess.freePort()));
    }
    for (Map.Entry<String, URI> service : urls.entrySet()) {
      Map<String, String> environment = new HashMap<>(shared);
      environment.put("QUARKUS_HTTP_PORT", Integer.toString(service.getValue().getPort()));
      environment.put("GRIDRISK_TOPOLOGY_URL", urls.get(TOPOLOGY).toString());
      environment.put("GRIDRISK_INDICES_URL", urls.get(INDICES).toString());
      processes.put(service.getKey(), JavaProcess.service(service.getKey(), environment));
    }
  }

  Gateway gateway() {
    return new Gateway(urls.get(GATEWAY));
  }

  JavaProcess process(String service) {
    return processes.get(service);
  }

  void awaitReady() {
    Patience.await("a replica of each service")
        .failFast(() -> processes.values().forEach(JavaProcess::assertAlive))
        .until(() -> urls.values().stream().map(Gateway::new).allMatch(Gateway::isReady));
  }

  /** The sum of the series that start so. */
  double metric(String service, String start) {
    return new Gateway(urls.get(service))
        .request()
        .get("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  /** Whether it is this replica whose thread follows a model's GIS. */
  boolean follows(String modelId) throws IOException {
    String pid = Long.toString(process(TOPOLOGY).process().pid());
    Process dump = new ProcessBuilder(JavaProcess.tool("jcmd"), pid, "Thread.print").start();
    return new String(dump.getInputStream().readAllBytes(), UTF_8)
        .contains("\"gis-" + modelId + '"');
  }

  /** Kills them all. */
  @Override
  public void close() {
    processes.values().forEach(JavaProcess::close);
  }
}
