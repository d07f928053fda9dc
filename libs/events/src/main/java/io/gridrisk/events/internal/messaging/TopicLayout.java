package io.gridrisk.events.internal.messaging;

import io.gridrisk.events.Topics;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** How a missing topic is made. Kafka's own default is one copy, however large the cluster. */
record TopicLayout(int shardPartitions, int replicas) {
  private static final int PARTITIONS = 4;
  private static final int USUAL_REPLICAS = 3;

  static TopicLayout of(int shardPartitions, Optional<Integer> replicas, int brokers) {
    return new TopicLayout(shardPartitions, replicas.orElse(Math.min(brokers, USUAL_REPLICAS)));
  }

  /** Writes go on while one broker is down, and from three copies on none rests on one disk. */
  NewTopic topic(String name) {
    boolean shards = name.equals(Topics.LIVE_SHARDS) || name.equals(Topics.BATCH_SHARDS);
    return new NewTopic(name, shards ? shardPartitions : PARTITIONS, (short) replicas)
        .configs(
            Map.of(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replicas < USUAL_REPLICAS ? "1" : "2"));
  }
}
