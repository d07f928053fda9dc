package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Settings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates the topics at start, and tells whether a consumer group is at work. */
@Singleton
public final class Broker {
  public static final String LIVE_WORKERS = "gridrisk.workers.live";
  public static final String BATCH_WORKERS = "gridrisk.workers.batch";
  public static final String INDICES_MODELS = "gridrisk.indices.models";
  public static final String INDICES_PARTIALS = "gridrisk.indices.partials";

  private static final Logger LOG = Logger.getLogger(Broker.class);
  private static final int TIMEOUT_MILLIS = 2500;

  private final Admin admin;
  private final Settings settings;

  Broker(@Identifier("default-kafka-broker") Map<String, Object> kafka, Settings settings) {
    Map<String, Object> config = new HashMap<>(kafka);
    config.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
    config.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, TIMEOUT_MILLIS);
    this.admin = Admin.create(config);
    this.settings = settings;
  }

  /** The priority puts this before the consumers' subscriptions. */
  void createTopics(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
    while (true) {
      try {
        Set<String> present = admin.listTopics().names().get();
        List<String> missing = Topics.ALL.stream().filter(name -> !present.contains(name)).toList();
        if (missing.isEmpty()) {
          return;
        }
        // A cluster that has only just started may list none.
        int brokers = Math.max(1, admin.describeCluster().nodes().get().size());
        TopicLayout layout =
            TopicLayout.of(settings.shardPartitions(), settings.topicReplicas(), brokers);
        admin.createTopics(missing.stream().map(layout::topic).toList()).all().get();
        LOG.infof("Created %s with a replication factor of %d.", missing, layout.replicas());
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RetriableException) {
          LOG.infof("Waiting for the broker: %s", e.getMessage());
        } else if (!(e.getCause() instanceof TopicExistsException)) {
          throw new IllegalStateException(refusal(e.getCause()), e);
        }
        Faults.pause(Duration.ofMillis(200));
      } catch (InterruptedException e) {
        throw Faults.interrupted(e);
      }
    }
  }

  private static String refusal(@Nullable Throwable cause) {
    return cause instanceof AuthenticationException
        ? "The broker and this service do not accept each other. Check the KAFKA_SASL_ and KAFKA_SSL_ settings."
        : "The broker refuses to create the topics. Check this user's rights, and GRIDRISK_TOPIC_REPLICAS against the number of brokers.";
  }

  /**
   * Whether a member of the group holds partitions. False as well if the broker does not answer.
   */
  public CompletableFuture<Boolean> isConsuming(String group) {
    return admin
        .describeConsumerGroups(List.of(group))
        .all()
        .toCompletionStage()
        .thenApply(
            groups ->
                groups.values().stream()
                    .flatMap(found -> found.members().stream())
                    .anyMatch(member -> !member.assignment().topicPartitions().isEmpty()))
        .exceptionally(failure -> false)
        .toCompletableFuture();
  }

  /** The ids and partitions of some topics, in the order of their names in the list. */
  public List<TopicDescription> describe(List<String> topics) {
    try {
      return topics.stream().map(admin.describeTopics(topics).allTopicNames().get()::get).toList();
    } catch (ExecutionException e) {
      throw new Faults.UnavailableException("The broker does not describe its topics.", e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  /** Deletes the records that a group has handled, as far as they are older than a time. */
  public void dropHandled(String topic, String group, Instant sentBefore) {
    try {
      Map<TopicPartition, Long> handled = new HashMap<>();
      Map<TopicPartition, OffsetSpec> byTime = new HashMap<>();
      admin
          .listConsumerGroupOffsets(group)
          .partitionsToOffsetAndMetadata()
          .get()
          .forEach(
              (partition, committed) -> {
                if (committed != null && partition.topic().equals(topic)) {
                  handled.put(partition, committed.offset());
                  byTime.put(partition, OffsetSpec.forTimestamp(sentBefore.toEpochMilli()));
                }
              });
      // The offset is -1 where no record is that young.
      admin
          .listOffsets(byTime)
          .all()
          .get()
          .forEach(
              (partition, young) -> {
                if (young.offset() >= 0) {
                  handled.merge(partition, young.offset(), Math::min);
                }
              });
      Map<TopicPartition, RecordsToDelete> old = new HashMap<>();
      handled.forEach((partition, end) -> old.put(partition, RecordsToDelete.beforeOffset(end)));
      admin.deleteRecords(old).all().get();
    } catch (ExecutionException e) {
      throw new Faults.UnavailableException(
          "The handled records of " + topic + " were not deleted: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  /** Whether the broker answers. */
  public CompletableFuture<Boolean> isUp() {
    return admin
        .listTopics()
        .names()
        .toCompletionStage()
        .handle((names, failure) -> failure == null)
        .toCompletableFuture();
  }

  void close(@Observes ShutdownEvent event) {
    admin.close(Duration.ZERO);
  }
}
