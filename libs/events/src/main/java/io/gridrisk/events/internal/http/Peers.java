package io.gridrisk.events.internal.http;

import io.gridrisk.events.internal.Settings;
import jakarta.inject.Singleton;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;

/** The two services that answer calls, and the workers, which only say if they are ready. */
@Singleton
public final class Peers {
  private final Peer topology;
  private final Peer indices;
  private final List<Peer> workers;

  Peers(Settings settings) {
    HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            // No handler of a body blocks, so the client need not hand each step to another thread.
            .executor(Runnable::run)
            .connectTimeout(Duration.ofSeconds(3))
            .build();
    ServiceSecret secret = ServiceSecret.fromEnvironment();
    this.topology = new Peer(client, "topology-service", settings.topologyUrl(), secret);
    this.indices = new Peer(client, "indices-service", settings.indicesUrl(), secret);
    this.workers =
        settings.workerUrls().orElse(List.of()).stream()
            .map(url -> new Peer(client, "contingency-service", url, secret))
            .toList();
  }

  public Peer topology() {
    return topology;
  }

  public Peer indices() {
    return indices;
  }

  /** Empty if their addresses are not known. */
  public List<Peer> workers() {
    return workers;
  }
}
