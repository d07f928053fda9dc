package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.messaging.Broker;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Ready only when a model stored now would get its indices, and subscribers would hear of them. */
@Readiness
@Singleton
final class FlowCheck implements HealthCheck {
  private final Peers peers;
  private final Broker broker;
  private final UpdateFeed feed;

  FlowCheck(Peers peers, Broker broker, UpdateFeed feed) {
    this.peers = peers;
    this.broker = broker;
    this.feed = feed;
  }

  /** Each of the two services vouches for its own database. */
  @Override
  public HealthCheckResponse call() {
    Map<String, CompletableFuture<Boolean>> links = new LinkedHashMap<>();
    links.put("topology-service", peers.topology().isReady());
    links.put(
        "contingency-service", both(aWorkerAnswers(), broker.isConsuming(Broker.LIVE_WORKERS)));
    links.put(
        "indices-service",
        both(
            peers.indices().isReady(),
            both(
                broker.isConsuming(Broker.INDICES_MODELS),
                broker.isConsuming(Broker.INDICES_PARTIALS))));
    links.put("event-stream", CompletableFuture.completedFuture(feed.isFollowing()));
    HealthCheckResponseBuilder response = HealthCheckResponse.named("flow");
    links.forEach((name, up) -> response.withData(name, up.join() ? "UP" : "DOWN"));
    return response.status(links.values().stream().allMatch(CompletableFuture::join)).build();
  }

  /** The broker alone would count a dead worker until its session has run out. */
  private CompletableFuture<Boolean> aWorkerAnswers() {
    return peers.workers().isEmpty()
        ? CompletableFuture.completedFuture(true)
        : any(peers.workers().stream().map(Peer::isReady).toList());
  }

  /** Completes at the first yes, so that one frozen worker does not slow the answer. */
  static CompletableFuture<Boolean> any(List<CompletableFuture<Boolean>> answers) {
    CompletableFuture<Boolean> yes = new CompletableFuture<>();
    CompletableFuture<?>[] heard =
        answers.stream()
            .map(answer -> answer.thenApply(up -> up && yes.complete(true)))
            .toArray(CompletableFuture<?>[]::new);
    return yes.applyToEither(
        CompletableFuture.allOf(heard).thenApply(all -> yes.isDone()), up -> up);
  }

  private static CompletableFuture<Boolean> both(
      CompletableFuture<Boolean> first, CompletableFuture<Boolean> second) {
    return first.thenCombine(second, Boolean::logicalAnd);
  }
}
