package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.ShardKey;
import java.util.Map;
import org.apache.kafka.clients.producer.Partitioner;
import org.apache.kafka.common.Cluster;

/** Deals a study's shards to the partitions in turn, where a hash would leave some workers idle. */
public final class ShardPartitioner implements Partitioner {
  @Override
  public int partition(
      String topic, Object key, byte[] keyBytes, Object value, byte[] valueBytes, Cluster cluster) {
    return partition((String) key, cluster.partitionsForTopic(topic).size());
  }

  static int partition(String key, int partitions) {
    long position =
        ShardKey.parse(key)
            .map(shard -> (long) shard.studyId().hashCode() + shard.index())
            .orElse((long) key.hashCode());
    return Math.floorMod(position, partitions);
  }

  @Override
  public void configure(Map<String, ?> configs) {}

  @Override
  public void close() {}
}
