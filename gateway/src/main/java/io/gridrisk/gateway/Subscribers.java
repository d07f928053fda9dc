package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.ProblemException;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** The open event streams. Nothing here waits for a client, so a slow one slows no other. */
@Singleton
final class Subscribers {
  static final int MAX_SUBSCRIBERS = 2000;
  static final int MAX_UNSENT = 1000;

  private final Map<Client, Subscription> open = new HashMap<>();
  private final Map<List<String>, Long> ranks = new HashMap<>();
  private final MeterRegistry metrics;

  /** One client's connection. A stage completes when its bytes have left this process. */
  interface Client {
    CompletionStage<?> send(Update update);

    CompletionStage<?> heartbeat();

    void disconnect();
  }

  private record Subscription(Set<String> modelIds, AtomicInteger unsent) {}

  Subscribers(MeterRegistry metrics) {
    this.metrics = metrics;
    metrics.gauge("gridrisk.subscribers", open, Map::size);
  }

  /** Adds a client that hears of the given models, or of all if none is given. */
  synchronized void add(Client client, Set<String> modelIds) {
    if (open.size() >= MAX_SUBSCRIBERS) {
      throw new ProblemException(
          429,
          "This gateway already has "
              + MAX_SUBSCRIBERS
              + " event streams. Close some, or add a gateway.");
    }
    Subscription subscription = new Subscription(modelIds, new AtomicInteger());
    open.put(client, subscription);
    write(client, subscription, client::heartbeat);
  }

  synchronized void remove(Client client) {
    open.remove(client);
  }

  /** Tells those who asked, unless the update is a repeat or older than one already told. */
  synchronized void tell(Update update) {
    if (update.rank() > 0) {
      List<String> series = List.of(update.name(), update.modelId());
      if (update.rank() <= ranks.getOrDefault(series, 0L)) {
        return;
      }
      ranks.put(series, update.rank());
    }
    Map.copyOf(open)
        .forEach(
            (client, subscription) -> {
              if (subscription.modelIds().isEmpty()
                  || subscription.modelIds().contains(update.modelId())) {
                write(client, subscription, () -> client.send(update));
              }
            });
  }

  synchronized void heartbeat() {
    Map.copyOf(open)
        .forEach((client, subscription) -> write(client, subscription, client::heartbeat));
  }

  private void write(
      Client client, Subscription subscription, Supplier<CompletionStage<?>> writing) {
    if (subscription.unsent().incrementAndGet() > MAX_UNSENT) {
      metrics.counter("gridrisk.subscribers.dropped").increment();
      remove(client);
      client.disconnect();
      return;
    }
    writing.get().thenRun(subscription.unsent()::decrementAndGet);
  }
}
