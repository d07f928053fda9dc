package io.gridrisk.gateway;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads old records from the broker, a page at a time, on a thread that no live stream needs. */
final class KafkaArchive implements Archive, AutoCloseable {
  private static final int PAGE_RECORDS = 1000;
  private static final int BLOCK_RECORDS = 500;
  private static final int KEPT_BLOCKS = 40;
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  private final Partitions partitions;
  private final Consumer<String, byte[]> consumer;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  /** After an outage many clients want the same records, which are then read and decoded once. */
  private final Map<Block, List<Dated>> recentBlocks = new LinkedHashMap<>(16, 0.75f, true);

  private record Block(TopicPartition partition, long start, long stop) {}

  private record Dated(long timestamp, Heard heard) {}

  KafkaArchive(Partitions partitions, Consumer<String, byte[]> consumer) {
    this.partitions = partitions;
    this.consumer = consumer;
    consumer.assign(partitions.all());
    // Even a paused partition needs a position.
    partitions.all().forEach(partition -> consumer.seek(partition, 0));
  }

  @Override
  public CompletableFuture<Optional<List<Heard>>> page(Position from, Position until) {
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
    Map<TopicPartition, List<Dated>> records = new HashMap<>();
    Set<TopicPartition> cutShort = new HashSet<>();
    for (int slot = 0; slot < partitions.all().size(); slot++) {
      TopicPartition partition = partitions.all().get(slot);
      long stop = Math.min(until.offset(slot), from.offset(slot) + PAGE_RECORDS);
      if (from.offset(slot) < stop) {
        long start = Math.max(oldest.offset(slot), from.offset(slot) - Repeats.LOOK_BACK);
        List<Dated> found = new ArrayList<>();
        for (long at = start - start % BLOCK_RECORDS; at < stop; at += BLOCK_RECORDS) {
          long first = Math.max(at, oldest.offset(slot));
          block(new Block(partition, first, Math.min(at + BLOCK_RECORDS, end.offset(slot))))
              .stream()
              .filter(one -> one.heard().offset() >= start && one.heard().offset() < stop)
              .forEach(found::add);
        }
        records.put(partition, found);
      }
      if (stop < until.offset(slot)) {
        cutShort.add(partition);
      }
    }
    return Optional.of(
        Partitions.merge(records, cutShort, Dated::timestamp).stream().map(Dated::heard).toList());
  }

  private List<Dated> block(Block block) {
    List<Dated> records = recentBlocks.computeIfAbsent(block, this::fetch);
    if (recentBlocks.size() > KEPT_BLOCKS) {
      recentBlocks.remove(recentBlocks.keySet().iterator().next());
    }
    return records;
  }

  private List<Dated> fetch(Block block) {
    TopicPartition partition = block.partition();
    consumer.pause(partitions.all());
    consumer.resume(List.of(partition));
    consumer.seek(partition, block.start());
    Instant deadline = Instant.now().plus(TIMEOUT);
    List<Dated> records = new ArrayList<>();
    while (consumer.position(partition, TIMEOUT) < block.stop()) {
      if (Instant.now().isAfter(deadline)) {
        throw new TimeoutException("The broker does not give the records of " + partition + ".");
      }
      ConsumerRecords<String, byte[]> polled = consumer.poll(Duration.ofMillis(100));
      polled.records(partition).stream()
          .filter(one -> one.offset() < block.stop())
          .forEach(one -> records.add(new Dated(one.timestamp(), partitions.heard(one))));
    }
    return records;
  }

  @Override
  public void close() {
    thread.execute(consumer::close);
    thread.shutdown();
  }
}
