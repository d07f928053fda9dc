package io.gridrisk.system;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** A GIS's topics on a stack's broker. A table has two partitions, so its rows lose their order. */
final class GisTopics implements AutoCloseable {
  private final Set<String> made = new HashSet<>();
  private final Admin admin;
  private final KafkaProducer<String, String> producer;

  GisTopics(RunningStack stack) {
    this(Map.of("bootstrap.servers", "127.0.0.1:" + stack.port("kafka")));
  }

  GisTopics(Map<String, Object> settings) {
    admin = Admin.create(settings);
    producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A lost record fails the test that waits for it.
  synchronized void send(ProducerRecord<String, String> record) {
    if (made.add(record.topic())) {
      int partitions = record.topic().endsWith(".transaction") ? 1 : 2;
      admin
          .createTopics(List.of(new NewTopic(record.topic(), partitions, (short) 1)))
          .all()
          .toCompletionStage()
          .toCompletableFuture()
          .join();
    }
    producer.send(record);
  }

  @Override
  public void close() {
    producer.close();
    admin.deleteTopics(made).all().toCompletionStage().toCompletableFuture().join();
    admin.close();
  }
}
