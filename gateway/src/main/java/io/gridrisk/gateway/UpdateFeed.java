package io.gridrisk.gateway;

import io.gridrisk.events.internal.messaging.Inbox;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Passes the broker's events, and a heartbeat, to the subscribers. */
@Singleton
final class UpdateFeed {
  private static final Duration HEARTBEAT = Duration.ofSeconds(10);

  private final Inbox inbox;
  private final Subscribers subscribers;

  UpdateFeed(Inbox inbox, Subscribers subscribers) {
    this.inbox = inbox;
    this.subscribers = subscribers;
  }

  void startHeartbeat(@Observes StartupEvent event, Vertx vertx) {
    vertx.setPeriodic(HEARTBEAT.toMillis(), timer -> subscribers.heartbeat());
  }

  @Incoming("models")
  @Incoming("updates")
  @Blocking
  public void pass(ConsumerRecord<String, byte[]> record) {
    inbox.receive(record, event -> subscribers.tell(Update.of(event)));
  }
}
