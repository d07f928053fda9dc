package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.internal.Faults;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Hands records to the broker in their order. A messaging channel would not do: while the broker is
 * down it puts each refused record behind the later ones, which then arrive first.
 */
@Singleton
final class Sender {
  private final Producer<String, byte[]> producer;

  @Inject
  Sender(@Identifier("default-kafka-broker") Map<String, Object> kafka, MeterRegistry metrics) {
    this(new KafkaProducer<>(config(kafka), new StringSerializer(), new ByteArraySerializer()));
    new KafkaClientMetrics(producer).bindTo(metrics);
  }

  Sender(Producer<String, byte[]> producer) {
    this.producer = producer;
  }

  private static Map<String, Object> config(Map<String, Object> kafka) {
    Map<String, Object> config = new HashMap<>(kafka);
    config.put(ProducerConfig.PARTITIONER_CLASS_CONFIG, ShardPartitioner.class);
    config.put(ProducerConfig.ACKS_CONFIG, "all");
    config.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true);
    config.put(ProducerConfig.LINGER_MS_CONFIG, 0);
    config.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 5_000);
    config.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000);
    config.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 15_000);
    return config;
  }

  /** Returns once the broker has stored them all. If it throws, it may have stored some. */
  void send(List<ProducerRecord<String, byte[]>> records) {
    try {
      List<Future<RecordMetadata>> underWay = new ArrayList<>();
      for (ProducerRecord<String, byte[]> record : records) {
        Future<RecordMetadata> stored = producer.send(record);
        if (stored.isDone()) {
          stored.get(); // None may follow one that was refused.
        }
        underWay.add(stored);
      }
      for (Future<RecordMetadata> stored : underWay) {
        stored.get();
      }
    } catch (ExecutionException | KafkaException e) {
      throw new Faults.UnavailableException("The broker did not take an event.", e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  @PreDestroy
  void close() {
    producer.close(Duration.ofSeconds(1));
  }
}
