package io.gridrisk.gateway;

import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Event;
import io.gridrisk.events.Topics;
import io.gridrisk.events.internal.tracing.TracedRecords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The partitions that the stream is made of, in the order of a {@link Position}'s slots.
 *
 * @param epoch changes when a topic is made anew
 */
record Partitions(String epoch, List<TopicPartition> all) {
  static final List<String> TOPICS = List.of(Topics.MODELS, Topics.INDEX_UPDATES);

  static Partitions of(List<TopicDescription> topics) {
    List<TopicPartition> all = new ArrayList<>();
    for (TopicDescription topic : topics) {
      for (int partition = 0; partition < topic.partitions().size(); partition++) {
        all.add(new TopicPartition(topic.name(), partition));
      }
    }
    List<String> ids = topics.stream().map(topic -> topic.topicId().toString()).toList();
    return new Partitions(Integer.toHexString(ids.hashCode()), List.copyOf(all));
  }

  Position position(ToLongFunction<TopicPartition> offsets) {
    return new Position(epoch, all.stream().mapToLong(offsets).toArray());
  }

  Position position(Map<TopicPartition, Long> offsets) {
    return position(partition -> offsets.getOrDefault(partition, 0L));
  }

  Heard heard(ConsumerRecord<String, byte[]> record) {
    byte[] value = record.value() == null ? new byte[0] : record.value();
    return new Heard(
        all.indexOf(new TopicPartition(record.topic(), record.partition())),
        record.offset(),
        UUID.nameUUIDFromBytes(value),
        updateOf(record.topic(), value));
  }

  /**
   * Puts the records of several partitions in order of time, and keeps each partition's own order.
   *
   * @param cutShort the partitions that have more: the merge ends when one of them runs out
   */
  static <T> List<T> merge(
      Map<TopicPartition, List<T>> records, Set<TopicPartition> cutShort, ToLongFunction<T> time) {
    List<Map.Entry<TopicPartition, Deque<T>>> queues = new ArrayList<>();
    records.forEach(
        (partition, list) -> {
          if (!list.isEmpty()) {
            queues.add(Map.entry(partition, new ArrayDeque<>(list)));
          }
        });
    List<T> merged = new ArrayList<>();
    while (!queues.isEmpty()) {
      queues.sort(Comparator.comparingLong(queue -> time.applyAsLong(queue.getValue().getFirst())));
      Deque<T> oldest = queues.get(0).getValue();
      merged.add(oldest.removeFirst());
      if (oldest.isEmpty() && cutShort.contains(queues.remove(0).getKey())) {
        break;
      }
    }
    return merged;
  }

  private static @Nullable Update updateOf(String topic, byte[] value) {
    try {
      Event event = CloudEvent.decode(value);
      return event.topic().equals(topic)
          ? Update.of(event, TracedRecords.traceOf(value).id())
          : null;
    } catch (IllegalArgumentException unreadable) {
      return null; // It is a dead letter for whoever met it when it was new.
    }
  }
}
