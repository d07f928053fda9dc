package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardKey;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.tracing.Trace;
import io.gridrisk.events.internal.tracing.TracedRecords;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * How every consumer treats a record. A passing fault is retried until it passes. Any other sends
 * the record to the dead letters, so that the partition moves on.
 */
@Singleton
public final class Inbox {
  private static final Logger LOG = Logger.getLogger(Inbox.class);
  private static final int MAX_COPY_BYTES = 256 * 1024;
  private static final int MAX_KEY_LENGTH = 200;
  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long LONGEST_PAUSE_MILLIS = 2000;

  private final Consumer<RecordRejected> deadLetters;
  private final String service;
  private final MeterRegistry metrics;
  private volatile boolean stopping;

  @jakarta.inject.Inject
  Inbox(Publisher publisher, MeterRegistry metrics) {
    this(letter -> publisher.publish(List.of(letter)), publisher.service(), metrics);
  }

  Inbox(Consumer<RecordRejected> deadLetters, String service, MeterRegistry metrics) {
    this.deadLetters = deadLetters;
    this.service = service;
    this.metrics = metrics;
    // Prometheus sees a counter's first step only if it saw the zero before it.
    metrics.counter("gridrisk.events.retries");
    Topics.ALL.forEach(topic -> metrics.counter("gridrisk.events.rejected", "topic", topic));
  }

  void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent event) {
    stopping = true;
  }

  /**
   * Hands a record's event to an idempotent handler. Throws only while the service stops, which
   * leaves the record to be delivered again.
   */
  public void receive(ConsumerRecord<String, byte[]> record, Consumer<Event> handler) {
    TracedRecords.process(record, () -> handle(record, handler));
  }

  private void handle(ConsumerRecord<String, byte[]> record, Consumer<Event> handler) {
    StudySpec study = null;
    try {
      Event event = CloudEvent.decode(record.value());
      study = studyOf(event);
      if (!event.topic().equals(record.topic())) {
        throw new IllegalArgumentException("The event belongs on " + event.topic() + ".");
      }
      persist(() -> handler.accept(event));
      metrics.counter("gridrisk.events.handled", "topic", record.topic()).increment();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError fault) {
      if (stopping || Thread.currentThread().isInterrupted()) {
        throw fault;
      }
      reject(record, study, fault);
    }
  }

  /** As {@link #receive}, for a handler that reads the record by itself. */
  public void receiveRaw(ConsumerRecord<String, byte[]> record, Runnable handler) {
    TracedRecords.process(record, () -> handleRaw(record, handler));
  }

  private void handleRaw(ConsumerRecord<String, byte[]> record, Runnable handler) {
    try {
      persist(handler);
      metrics.counter("gridrisk.events.handled", "topic", record.topic()).increment();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError fault) {
      if (stopping || Thread.currentThread().isInterrupted()) {
        throw fault;
      }
      reject(record, null, fault);
    }
  }

  private void persist(Runnable work) {
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      try {
        work.run();
        return;
      } catch (RuntimeException fault) {
        if (stopping || !Faults.willPass(fault)) {
          throw fault;
        }
        LOG.warnf("Trying a record again in %d ms: %s", pause, Faults.reason(fault));
        metrics.counter("gridrisk.events.retries").increment();
        Faults.pause(Duration.ofMillis(pause));
      }
    }
  }

  private void reject(
      ConsumerRecord<String, byte[]> record, @Nullable StudySpec study, Throwable fault) {
    LOG.errorf(
        fault,
        "Record %d of %s-%d cannot be handled.",
        record.offset(),
        record.topic(),
        record.partition());
    Trace.current().fail(Faults.reason(fault));
    metrics.counter("gridrisk.events.rejected", "topic", record.topic()).increment();
    if (record.topic().equals(Topics.DEAD_LETTERS)) {
      return;
    }
    String key = record.key();
    byte[] value = record.value() == null ? new byte[0] : record.value();
    var original =
        new RecordRejected.Original(
            record.topic(),
            record.partition(),
            record.offset(),
            key == null ? null : key.substring(0, Math.min(key.length(), MAX_KEY_LENGTH)),
            Base64.getEncoder()
                .encodeToString(Arrays.copyOf(value, Math.min(value.length, MAX_COPY_BYTES))),
            value.length > MAX_COPY_BYTES);
    UUID studyId =
        study == null ? ShardKey.parse(key).map(ShardKey::studyId).orElse(null) : study.id();
    // The copy and the study together must fit one record.
    StudySpec carried =
        study != null && Json.write(study).length <= 2 * MAX_COPY_BYTES ? study : null;
    var letter = new RecordRejected(service, Faults.reason(fault), original, studyId, carried);
    persist(() -> deadLetters.accept(letter));
  }

  private static @Nullable StudySpec studyOf(Event event) {
    if (event instanceof ShardRequested requested) {
      return requested.study();
    }
    if (event instanceof ShardFinished finished) {
      return finished.study();
    }
    return event instanceof ModelStored stored ? stored.study() : null;
  }
}
