package io.gridrisk.events.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.internal.Faults;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Sends events straight to the broker. A service that has a database uses the {@link Outbox}. */
@Singleton
public final class Publisher {
  /** The broker's default limit is 1 MiB, with the key, the headers and the batch's framing. */
  private static final int MAX_VALUE_BYTES = 1_000_000;

  private static final int TIMEOUT_SECONDS = 20;

  private final Emitter<byte[]> emitter;
  private final String service;

  /** An event as Kafka takes it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Outgoing(String topic, String key, byte[] value) {}

  Publisher(
      @Channel("events") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter,
      @ConfigProperty(name = "quarkus.application.name") String service) {
    this.emitter = emitter;
    this.service = service;
  }

  /** Returns once the broker has stored all the events. */
  public void publish(List<? extends Event> events) {
    send(events.stream().map(this::encode).toList());
  }

  String service() {
    return service;
  }

  Outgoing encode(Event event) {
    byte[] value = CloudEvent.encode(service, event);
    if (value.length > MAX_VALUE_BYTES) {
      throw new InvalidInputException(
          "An event of " + value.length + " bytes is too large for the broker.",
          "Use shorter options, or refer to fewer models.");
    }
    return new Outgoing(event.topic(), event.key(), value);
  }

  void send(List<Outgoing> records) {
    try {
      CompletableFuture.allOf(records.stream().map(this::emit).toArray(CompletableFuture<?>[]::new))
          .get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new Faults.UnavailableException("The broker did not take an event.", e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  private CompletableFuture<Void> emit(Outgoing outgoing) {
    CompletableFuture<Void> stored = new CompletableFuture<>();
    var metadata =
        OutgoingKafkaRecordMetadata.<String>builder()
            .withTopic(outgoing.topic())
            .withKey(outgoing.key())
            .withHeaders(
                new RecordHeaders().add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8)))
            .build();
    emitter.send(
        Message.of(outgoing.value())
            .addMetadata(metadata)
            .withAck(
                () -> {
                  stored.complete(null);
                  return CompletableFuture.completedFuture(null);
                })
            .withNack(
                failure -> {
                  stored.completeExceptionally(failure);
                  return CompletableFuture.completedFuture(null);
                }));
    return stored;
  }
}
