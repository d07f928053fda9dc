package io.gridrisk.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A client of a stack's Kafka that joins no consumer group. */
final class Broker implements AutoCloseable {
  static final String CHANGES = "gridrisk.changes";
  static final String MODELS = "gridrisk.models";
  static final String LIVE_SHARDS = "gridrisk.shards.live";
  static final String BATCH_SHARDS = "gridrisk.shards.batch";
  static final String EQUIVALENT_STATES = "gridrisk.equivalent-states";
  static final String INDEX_UPDATES = "gridrisk.index-updates";
  static final String DEAD_LETTERS = "gridrisk.dead-letters";

  private final KafkaConsumer<String, String> consumer;
  private final KafkaProducer<String, String> producer;
  private final Map<String, Object> settings;

  Broker(RunningStack stack) {
    settings =
        Map.of("bootstrap.servers", "127.0.0.1:" + stack.port("kafka"), "fetch.max.wait.ms", 20);
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  List<String> topics() {
    return consumer.listTopics().keySet().stream().filter(name -> !name.startsWith("__")).toList();
  }

  List<TopicPartition> partitions(String topic) {
    return consumer.partitionsFor(topic).stream()
        .map(partition -> new TopicPartition(topic, partition.partition()))
        .toList();
  }

  /** Everything in a topic so far. */
  List<ConsumerRecord<String, String>> read(String topic) {
    List<TopicPartition> partitions = partitions(topic);
    consumer.assign(partitions);
    consumer.seekToBeginning(partitions);
    Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
    List<ConsumerRecord<String, String>> records = new ArrayList<>();
    Patience.await("the end of " + topic)
        .pollInterval(Duration.ofMillis(1))
        .until(
            () -> {
              consumer.poll(Duration.ofMillis(20)).forEach(records::add);
              return partitions.stream().allMatch(one -> consumer.position(one) >= ends.get(one));
            });
    return records;
  }

  /** The records whose value holds a text, such as a study's id. */
  List<ConsumerRecord<String, String>> about(String topic, String text) {
    return read(topic).stream().filter(record -> record.value().contains(text)).toList();
  }

  /** The data of the first dead letter that matches. */
  JsonNode awaitDeadLetter(Predicate<JsonNode> wanted) {
    return Patience.await("a dead letter")
        .until(
            () ->
                read(DEAD_LETTERS).stream()
                    .map(record -> Json.parse(record.value()).get("data"))
                    .filter(wanted)
                    .toList(),
            found -> !found.isEmpty())
        .get(0);
  }

  /** Waits until the services have handled all that is in the topics. */
  void awaitHandled() {
    Map<String, String> groups =
        Map.of(
            CHANGES, "gridrisk.topology.changes",
            MODELS, "gridrisk.indices.models",
            LIVE_SHARDS, "gridrisk.workers.live",
            BATCH_SHARDS, "gridrisk.workers.batch",
            EQUIVALENT_STATES, "gridrisk.indices.partials",
            DEAD_LETTERS, "gridrisk.indices.dead-letters");
    try (Admin admin = Admin.create(settings)) {
      Patience.await("every record to be handled")
          .until(
              () -> {
                for (var group : groups.entrySet()) {
                  var handled =
                      admin
                          .listConsumerGroupOffsets(group.getValue())
                          .partitionsToOffsetAndMetadata()
                          .get();
                  for (var end : consumer.endOffsets(partitions(group.getKey())).entrySet()) {
                    var committed = handled.get(end.getKey());
                    if ((committed == null ? 0 : committed.offset()) < end.getValue()) {
                      return false;
                    }
                  }
                }
                return true;
              });
    }
  }

  RecordMetadata send(String topic, Integer partition, String key, String value) throws Exception {
    return producer.send(new ProducerRecord<>(topic, partition, key, value)).get();
  }

  void sendAll(String topic, String key, List<String> values) throws Exception {
    sendAll(values.stream().map(value -> new ProducerRecord<>(topic, key, value)).toList());
  }

  /** Sends records in order, and waits only at the end. */
  void sendAll(List<ProducerRecord<String, String>> records) throws Exception {
    for (var sent : records.stream().map(producer::send).toList()) {
      sent.get();
    }
  }

  /** Sends records again, each to the partition that it came from. */
  void redeliver(List<ConsumerRecord<String, String>> records) throws Exception {
    for (ConsumerRecord<String, String> record : records) {
      producer
          .send(
              new ProducerRecord<>(
                  record.topic(),
                  record.partition(),
                  record.key(),
                  record.value(),
                  record.headers()))
          .get();
    }
  }

  @Override
  public void close() {
    consumer.close();
    producer.close();
  }
}
