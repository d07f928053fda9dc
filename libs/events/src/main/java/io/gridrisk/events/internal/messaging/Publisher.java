package io.gridrisk.events.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.internal.tracing.TracedRecords;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends events straight to the broker. A service that has a database uses the {@link Outbox}. */
@Singleton
public final class Publisher {
  /** The broker's default limit is 1 MiB, with the key, the headers and the batch's framing. */
  private static final int MAX_VALUE_BYTES = 1_000_000;

  private final Sender sender;
  private final String service;

  /** An event as Kafka takes it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Outgoing(String topic, String key, byte[] value) {}

  Publisher(Sender sender, @ConfigProperty(name = "quarkus.application.name") String service) {
    this.sender = sender;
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
    sender.send(records.stream().map(Publisher::record).toList());
  }

  private static ProducerRecord<String, byte[]> record(Outgoing outgoing) {
    RecordHeaders headers = new RecordHeaders();
    headers.add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8));
    // For consumers whose Kafka clients follow traces by themselves.
    TracedRecords.traceOf(outgoing.value())
        .fields()
        .forEach((name, value) -> headers.add(name, value.getBytes(UTF_8)));
    return new ProducerRecord<>(outgoing.topic(), null, outgoing.key(), outgoing.value(), headers);
  }
}
