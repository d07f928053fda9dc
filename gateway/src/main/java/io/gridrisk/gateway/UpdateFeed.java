package io.gridrisk.gateway;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.MemoryWatch;
import io.gridrisk.events.internal.messaging.Broker;
import io.gridrisk.events.internal.messaging.Inbox;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;

/** Follows the broker into a journal. Every replica reads every partition, in no group. */
@Singleton
final class UpdateFeed {
  private static final Logger LOG = Logger.getLogger(UpdateFeed.class);
  private static final Duration HEARTBEAT = Duration.ofSeconds(10);
  private static final Duration TOPIC_CHECK = Duration.ofSeconds(30);

  /** Read at start from each partition, so that those who resume seldom need the archive. */
  private static final int PRELOADED_RECORDS = 300;

  /** Rest after each round of writes, so that a burst reaches many subscribers in few of them. */
  private static final Duration REST_PER_SUBSCRIBER = Duration.ofNanos(60_000);

  private final Map<String, Object> kafka;
  private final Broker broker;
  private final Inbox inbox;
  private final Subscribers subscribers;
  private final CountDownLatch started = new CountDownLatch(1);
  private volatile boolean following;
  private volatile boolean stopping;

  UpdateFeed(
      @Identifier("default-kafka-broker") Map<String, Object> kafka,
      Broker broker,
      Inbox inbox,
      Subscribers subscribers) {
    this.kafka = kafka;
    this.broker = broker;
    this.inbox = inbox;
    this.subscribers = subscribers;
  }

  /** Holds the start until streams can be served: a browser that is refused never asks again. */
  void start(@Observes StartupEvent event, Vertx vertx) throws InterruptedException {
    Thread thread = new Thread(this::run, "update-feed");
    thread.setDaemon(true);
    thread.start();
    started.await();
    vertx.setPeriodic(HEARTBEAT.toMillis(), timer -> subscribers.heartbeat());
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  boolean isFollowing() {
    return following;
  }

  private void run() {
    while (!stopping) {
      try {
        Partitions partitions = Partitions.of(broker.describe(Partitions.TOPICS));
        try (Consumer<String, byte[]> consumer = consumer(500);
            KafkaArchive archive = new KafkaArchive(partitions, consumer(1))) {
          follow(partitions, consumer, archive);
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        MemoryWatch.notice(e);
        following = false;
        LOG.warnf("The event stream will be read anew: %s", Faults.reason(e));
        Faults.pause(Duration.ofSeconds(1));
      }
    }
  }

  /** Returns when the topics are no longer those that it started with. */
  private void follow(Partitions partitions, Consumer<String, byte[]> consumer, Archive archive) {
    Journal journal = preload(partitions, consumer);
    subscribers.serve(journal, archive);
    following = true;
    started.countDown();
    Instant nextCheck = Instant.now().plus(TOPIC_CHECK);
    while (!stopping) {
      List<ConsumerRecord<String, byte[]>> records = poll(consumer);
      for (ConsumerRecord<String, byte[]> record : records) {
        journal.add(partitions.heard(record));
        // Counts the record, and makes a dead letter of one that cannot be read.
        inbox.receive(record, event -> {});
      }
      if (!records.isEmpty()) {
        subscribers.wake();
        Faults.pause(REST_PER_SUBSCRIBER.multipliedBy(subscribers.count()));
      }
      if (Instant.now().isAfter(nextCheck)) {
        if (haveChanged(partitions)) {
          return;
        }
        nextCheck = Instant.now().plus(TOPIC_CHECK);
      }
    }
  }

  private Journal preload(Partitions partitions, Consumer<String, byte[]> consumer) {
    consumer.assign(partitions.all());
    Map<TopicPartition, Long> oldest = consumer.beginningOffsets(partitions.all());
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions.all());
    Map<TopicPartition, Long> starts = new HashMap<>();
    ends.forEach(
        (partition, end) -> {
          long kept = oldest.getOrDefault(partition, 0L);
          long start = Math.max(kept, end - PRELOADED_RECORDS);
          starts.put(partition, start);
          consumer.seek(partition, Math.max(kept, start - Repeats.LOOK_BACK));
        });
    Journal journal = new Journal(partitions.position(starts));
    Map<TopicPartition, List<ConsumerRecord<String, byte[]>>> records = new HashMap<>();
    while (partitions.position(consumer::position).behind(partitions.position(ends)) > 0) {
      pollInto(records, consumer);
    }
    Partitions.merge(records, Set.of(), ConsumerRecord::timestamp)
        .forEach(record -> journal.add(partitions.heard(record)));
    return journal;
  }

  private boolean haveChanged(Partitions partitions) {
    try {
      return !Partitions.of(broker.describe(Partitions.TOPICS)).equals(partitions);
    } catch (Faults.UnavailableException brokerIsDown) {
      return false;
    }
  }

  private static List<ConsumerRecord<String, byte[]>> poll(Consumer<String, byte[]> consumer) {
    Map<TopicPartition, List<ConsumerRecord<String, byte[]>>> records = new HashMap<>();
    pollInto(records, consumer);
    return Partitions.merge(records, Set.of(), ConsumerRecord::timestamp);
  }

  private static void pollInto(
      Map<TopicPartition, List<ConsumerRecord<String, byte[]>>> records,
      Consumer<String, byte[]> consumer) {
    ConsumerRecords<String, byte[]> polled = consumer.poll(Duration.ofSeconds(1));
    for (TopicPartition partition : polled.partitions()) {
      records
          .computeIfAbsent(partition, none -> new ArrayList<>())
          .addAll(polled.records(partition));
    }
  }

  private Consumer<String, byte[]> consumer(int fetchWaitMillis) {
    Map<String, Object> config = new HashMap<>(kafka);
    config.remove(ConsumerConfig.GROUP_ID_CONFIG);
    config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
    config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, fetchWaitMillis);
    config.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 2000);
    return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
  }
}
