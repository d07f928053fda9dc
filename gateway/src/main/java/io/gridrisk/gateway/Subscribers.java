package io.gridrisk.gateway;

import io.gridrisk.events.internal.Settings;
import io.gridrisk.events.internal.http.ProblemException;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The open event streams. Nothing here waits for a client. */
@Singleton
final class Subscribers {
  private final int maxSubscribers;
  private final Set<Subscriber> open = ConcurrentHashMap.newKeySet();
  private final Subscriber.Mishaps mishaps;
  private @Nullable Source source;

  private record Source(Journal journal, Archive archive) {}

  @Inject
  Subscribers(MeterRegistry metrics, Settings settings) {
    this(metrics, settings.maxSubscribers());
  }

  Subscribers(MeterRegistry metrics, int maxSubscribers) {
    this.maxSubscribers = maxSubscribers;
    metrics.gauge("gridrisk.subscribers", open, Set::size);
    mishaps =
        new Subscriber.Mishaps(
            metrics.counter("gridrisk.subscribers.dropped")::increment,
            metrics.counter("gridrisk.subscribers.resets")::increment);
  }

  /** Serves streams from these. Those from an earlier source are closed, and connect again. */
  synchronized void serve(Journal journal, Archive archive) {
    source = new Source(journal, archive);
    open.forEach(Subscriber::close);
  }

  synchronized Subscriber add(
      Subscriber.Client client, Subscriber.Filter filter, String lastEventId) {
    if (source == null) {
      throw new ProblemException(503, "The gateway is still starting. Try again shortly.");
    }
    if (open.size() >= maxSubscribers) {
      throw new ProblemException(
          429,
          "This gateway already has "
              + maxSubscribers
              + " event streams. Close some, or add a gateway.");
    }
    Subscriber subscriber =
        new Subscriber(client, filter, lastEventId, source.journal(), source.archive(), mishaps);
    open.add(subscriber);
    subscriber.wake();
    return subscriber;
  }

  void remove(Subscriber subscriber) {
    open.remove(subscriber);
    subscriber.forget();
  }

  int count() {
    return open.size();
  }

  void wake() {
    open.forEach(Subscriber::wake);
  }

  /** Also frees the places of streams that were closed from this side. */
  void heartbeat() {
    open.removeIf(Subscriber::isClosed);
    open.forEach(Subscriber::heartbeat);
  }
}
