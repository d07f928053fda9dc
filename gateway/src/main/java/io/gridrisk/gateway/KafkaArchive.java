package io.gridrisk.gateway;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads old records from the broker, a page at a time, on a thread that no live stream needs. */
final class KafkaArchive implements Archive, AutoCloseable {
  private static final int PAGE_RECORDS = 1000;
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  private final Partitions partitions;
  private final Consumer<String, byte[]> consumer;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  KafkaArchive(Partitions partitions, Consumer<String, byte[]> consumer) {
    this.partitions = partitions;
    this.consumer = consumer;
    consumer.assign(partitions.all());
    // Even a paused partition needs a position.
    partitions.all().forEach(partition -> consumer.seek(partition, 0));
  }

  @Override
  public CompletionStage<Optional<List<Heard>>> page(Position from, Position until) {
    try {
      return CompletableFuture.supplyAsync(() -> read(from, until), thread);
    } catch (RejectedExecutionException closed) {
      return CompletableFuture.failedFuture(closed);
    }
  }

  private Optional<List<Heard>> read(Position from, Position until) {
    Position oldest = partitions.position(consumer.beginningOffsets(partitions.all(), TIMEOUT));
    Position end = partitions.position(consumer.endOffsets(partitions.all(), TIMEOUT));
    if (from.behind(oldest) > 0 || end.behind(from) > 0) {
      return Optional.empty();
    }
    Map<TopicPartition, List<ConsumerRecord<String, byte[]>>> records = new HashMap<>();
    Set<TopicPartition> cutShort = new HashSet<>();
    for (int slot = 0; slot < partitions.all().size(); slot++) {
      TopicPartition partition = partitions.all().get(slot);
      long stop = Math.min(until.offset(slot), from.offset(slot) + PAGE_RECORDS);
      if (from.offset(slot) < stop) {
        long start = Math.max(oldest.offset(slot), from.offset(slot) - Repeats.LOOK_BACK);
        records.put(partition, read(partition, start, stop));
      }
      if (stop < until.offset(slot)) {
        cutShort.add(partition);
      }
    }
    return Optional.of(
        Partitions.merge(records, cutShort).stream().map(partitions::heard).toList());
  }

  private List<ConsumerRecord<String, byte[]>> read(
      TopicPartition partition, long start, long stop) {
    consumer.pause(partitions.all());
    consumer.resume(List.of(partition));
    consumer.seek(partition, start);
    Instant deadline = Instant.now().plus(TIMEOUT);
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    while (consumer.position(partition, TIMEOUT) < stop) {
      if (Instant.now().isAfter(deadline)) {
        throw new TimeoutException("The broker does not give the records of " + partition + ".");
      }
      ConsumerRecords<String, byte[]> polled = consumer.poll(Duration.ofMillis(100));
      polled.records(partition).stream().filter(one -> one.offset() < stop).forEach(records::add);
    }
    return records;
  }

  @Override
  public void close() {
    thread.execute(consumer::close);
    thread.shutdown();
  }
}
