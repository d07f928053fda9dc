package io.gridrisk.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.History.Place;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** What a run does at the broker. Only {@link #sendChange} may be called by another thread. */
final class Topics implements AutoCloseable {
  static final String CHANGES = "gridrisk.changes";
  static final String INDEX_UPDATES = "gridrisk.index-updates";
  static final String DEAD_LETTERS = "gridrisk.dead-letters";

  /** A service's consumer group. The gateway, which reads the index updates, has none. */
  record Group(String id, String topic, String service) {}

  static final List<Group> GROUPS =
      List.of(
          new Group("gridrisk.topology.changes", CHANGES, Target.TOPOLOGY),
          new Group("gridrisk.indices.models", "gridrisk.models", Target.INDICES),
          new Group("gridrisk.workers.live", "gridrisk.shards.live", Target.WORKER),
          new Group("gridrisk.workers.batch", "gridrisk.shards.batch", Target.WORKER),
          new Group("gridrisk.indices.partials", "gridrisk.equivalent-states", Target.INDICES),
          new Group("gridrisk.indices.dead-letters", DEAD_LETTERS, Target.INDICES));

  private final Admin admin;
  private final KafkaConsumer<String, String> consumer;
  private final KafkaProducer<String, byte[]> producer;

  Topics(int port) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", "127.0.0.1:" + port, "fetch.max.wait.ms", 20);
    admin = Admin.create(settings);
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  /** Whether the broker acknowledged it. */
  boolean sendChange(String modelId, String event) {
    try {
      send(CHANGES, modelId, event.getBytes(UTF_8));
      return true;
    } catch (ExecutionException | KafkaException | IllegalStateException downOrClosed) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  Place send(String topic, @Nullable String key, byte @Nullable [] value)
      throws ExecutionException, InterruptedException {
    RecordMetadata sent = producer.send(new ProducerRecord<>(topic, key, value)).get();
    return new Place(topic, sent.partition(), sent.offset());
  }

  Map<TopicPartition, Long> ends(String topic) {
    return consumer.endOffsets(
        consumer.partitionsFor(topic).stream()
            .map(partition -> new TopicPartition(topic, partition.partition()))
            .toList());
  }

  /** How many records the broker keeps. */
  long size(String topic) {
    Map<TopicPartition, Long> ends = ends(topic);
    return consumer.beginningOffsets(ends.keySet()).entrySet().stream()
        .mapToLong(start -> ends.getOrDefault(start.getKey(), 0L) - start.getValue())
        .sum();
  }

  boolean hasCommitted(Group group, Map<TopicPartition, Long> ends)
      throws ExecutionException, InterruptedException {
    Map<TopicPartition, OffsetAndMetadata> committed =
        admin.listConsumerGroupOffsets(group.id()).partitionsToOffsetAndMetadata().get();
    OffsetAndMetadata none = new OffsetAndMetadata(0);
    return ends.entrySet().stream()
        .allMatch(end -> committed.getOrDefault(end.getKey(), none).offset() >= end.getValue());
  }

  boolean isSharedAmong(Group group, int members) throws ExecutionException, InterruptedException {
    ConsumerGroupDescription found =
        admin.describeConsumerGroups(List.of(group.id())).all().get().values().iterator().next();
    return found.groupState() == GroupState.STABLE && found.members().size() == members;
  }

  /** Moves a group to the start of its topic. Its members must be frozen, or they would rejoin. */
  void rewind(Group group) throws ExecutionException, InterruptedException {
    admin
        .removeMembersFromConsumerGroup(group.id(), new RemoveMembersFromConsumerGroupOptions())
        .all()
        .get();
    Map<TopicPartition, OffsetAndMetadata> starts =
        ends(group.topic()).keySet().stream()
            .collect(toMap(partition -> partition, partition -> new OffsetAndMetadata(0)));
    admin.alterConsumerGroupOffsets(group.id(), starts).all().get();
  }

  /** The places and reasons of the letters that have come since the last call. */
  Map<Place, String> newDeadLetters(History history) {
    Map<TopicPartition, Long> ends = ends(DEAD_LETTERS);
    if (consumer.assignment().isEmpty()) {
      consumer.assign(ends.keySet());
      consumer.seekToBeginning(ends.keySet());
    }
    Map<Place, String> letters = new HashMap<>();
    Patience.await("the end of the dead letters")
        .pollInterval(Duration.ofMillis(1))
        .until(
            () -> {
              for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(20))) {
                Place own = new Place(DEAD_LETTERS, record.partition(), record.offset());
                if (!history.unreadable.contains(own)) {
                  JsonNode letter = Json.parse(record.value()).path("data");
                  letters.put(placeOf(letter.path("original")), letter.path("reason").asText());
                }
              }
              return ends.entrySet().stream()
                  .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
            });
    return letters;
  }

  private static Place placeOf(JsonNode original) {
    return new Place(
        original.path("topic").asText(),
        original.path("partition").asInt(),
        original.path("offset").asLong());
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    admin.close(Duration.ZERO);
    consumer.close();
  }
}
