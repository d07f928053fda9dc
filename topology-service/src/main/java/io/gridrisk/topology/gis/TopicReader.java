package io.gridrisk.topology.gis;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.importers.internal.gis.Mapping;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads all topics of one GIS, those made later too. It joins no consumer group: a transaction
 * spans topics, so one reader needs them all, and its positions are saved together with the model.
 */
final class TopicReader implements AutoCloseable {
  private static final String POSITION = "position/";
  private static final Duration SHORT_WAIT = Duration.ofMillis(20);
  private static final long STUCK_MILLIS = 30_000;

  private final Mapping mapping;
  private final Admin admin;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Consumer<ConsumerRecord<byte[], byte[]>> onRecord;
  private final Consumer<String> onGap;
  private final Consumer<String> onReplaced;

  /** Each position as "topic's id/offset", since an offset means nothing in another topic. */
  private final Map<String, String> saved = new HashMap<>();

  private final Map<String, String> topicIds = new HashMap<>();

  /** The saved positions whose topics are gone or are other topics now. */
  private final Set<String> obsolete = new HashSet<>();

  /**
   * Resumes from the positions among a link's entries. A gap, and a topic that is no longer the one
   * that was read, are told by the topic's name.
   */
  TopicReader(
      Mapping mapping,
      Map<String, Object> kafka,
      Map<String, String> entries,
      Consumer<ConsumerRecord<byte[], byte[]>> onRecord,
      Consumer<String> onGap,
      Consumer<String> onReplaced) {
    this.onReplaced = onReplaced;
    this.mapping = mapping;
    this.onRecord = onRecord;
    this.onGap = onGap;
    saved(entries);
    Map<String, Object> config = new HashMap<>(kafka);
    config.remove(ConsumerConfig.GROUP_ID_CONFIG);
    config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
    config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    consumer =
        new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    // Its own connection, since the consumer's requests queue behind a waiting fetch.
    admin = Admin.create(kafka);
  }

  /** Looks for new topics and partitions. */
  void discover() {
    List<String> topics = get(admin.listTopics().names()).stream().filter(mapping::covers).toList();
    Set<TopicPartition> found = new HashSet<>();
    for (TopicDescription topic : get(admin.describeTopics(topics).allTopicNames()).values()) {
      String id = topic.topicId().toString();
      if (!topicIds.computeIfAbsent(topic.name(), name -> id).equals(id)) {
        throw new Faults.UnavailableException(topic.name() + " has been replaced.", null);
      }
      topic
          .partitions()
          .forEach(one -> found.add(new TopicPartition(topic.name(), one.partition())));
    }
    dropObsoletePositions();
    Set<TopicPartition> known = consumer.assignment();
    if (found.equals(known)) {
      return;
    }
    consumer.assign(found);
    found.removeAll(known);
    for (TopicPartition partition : found) {
      String position = saved.get(POSITION + partition);
      if (position == null) {
        consumer.seekToBeginning(List.of(partition));
      } else {
        consumer.seek(partition, Long.parseLong(position.substring(position.lastIndexOf('/') + 1)));
      }
    }
  }

  private void dropObsoletePositions() {
    for (Map.Entry<String, String> position : Map.copyOf(saved).entrySet()) {
      String name = position.getKey();
      String topic = name.substring(POSITION.length(), name.lastIndexOf('-'));
      if (!position.getValue().startsWith(topicIds.get(topic) + "/")) {
        saved.remove(name);
        obsolete.add(name);
        onReplaced.accept(topic);
      }
    }
  }

  /** Passes on what comes within a time, and tells whether anything did. */
  boolean poll(Duration wait) {
    if (consumer.assignment().isEmpty()) {
      Faults.pause(wait);
      return false;
    }
    try {
      var records = consumer.poll(wait);
      records.forEach(onRecord);
      return !records.isEmpty();
    } catch (OffsetOutOfRangeException e) {
      e.partitions().forEach(partition -> onGap.accept(partition.topic()));
      consumer.seekToBeginning(e.partitions());
      return true;
    }
  }

  /** Passes on at least all that the broker has now. */
  void catchUp() {
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    consumer.assignment().forEach(partition -> latest.put(partition, OffsetSpec.latest()));
    var ends =
        get(admin.listOffsets(latest, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED)).all());
    long movedMillis = System.currentTimeMillis();
    while (ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey()) < end.getValue().offset())) {
      if (poll(SHORT_WAIT)) {
        movedMillis = System.currentTimeMillis();
      } else if (System.currentTimeMillis() - movedMillis > STUCK_MILLIS) {
        throw new Faults.UnavailableException(
            "The broker does not deliver the GIS's topics.", null);
      }
    }
  }

  /** The positions that have moved since they were saved, as entries of the link. */
  Map<String, @Nullable String> unsaved() {
    Map<String, @Nullable String> moved = new HashMap<>();
    obsolete.forEach(name -> moved.put(name, null));
    for (TopicPartition partition : consumer.assignment()) {
      moved.put(
          POSITION + partition,
          topicIds.get(partition.topic()) + "/" + consumer.position(partition));
    }
    moved.entrySet().removeAll(saved.entrySet());
    return moved;
  }

  void saved(Map<String, ? extends @Nullable String> entries) {
    entries.forEach(
        (name, text) -> {
          obsolete.remove(name);
          if (text != null && name.startsWith(POSITION)) {
            saved.put(name, text);
          }
        });
  }

  private static <T> T get(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw new Faults.UnavailableException(
          "The GIS's topics cannot be read: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  @Override
  public void close() {
    try {
      admin.close(Duration.ZERO);
    } finally {
      consumer.close();
    }
  }
}
