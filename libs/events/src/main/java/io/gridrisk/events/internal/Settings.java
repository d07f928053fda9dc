package io.gridrisk.events.internal;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The settings of a service. Each is also an environment variable, such as GRIDRISK_TOPOLOGY_URL.
 */
@ConfigMapping(prefix = "gridrisk")
public interface Settings {
  /** Where topology-service listens. */
  @WithDefault("http://127.0.0.1:8081")
  URI topologyUrl();

  /** Where indices-service listens. */
  @WithDefault("http://127.0.0.1:8082")
  URI indicesUrl();

  /** Where workers listen. If any are given, the gateway is ready only while one of them is. */
  Optional<List<URI>> workerUrls();

  /** A process that this one must not outlive. */
  Optional<Long> parentPid();

  /** The partitions of each shard topic when it is created: the most workers that can share it. */
  @WithDefault("12")
  int shardPartitions();

  /** The copies of each topic when it is created. Without it, one on each broker, up to three. */
  Optional<Integer> topicReplicas();

  /** How long shards and partials stay in Kafka, though they have been handled. */
  @WithDefault("1h")
  Duration workRetention();

  /** The largest request body that the gateway takes. */
  @WithDefault("256")
  int maxUploadMegabytes();

  /** The mean rate of one caller's requests to one gateway. */
  @WithDefault("5000")
  int maxRequestsPerSecond();

  /** The reads, and apart from them the writes, that one gateway has taken and not answered. */
  @WithDefault("2000")
  int maxQueuedRequests();

  /** The event streams of one gateway. */
  @WithDefault("2000")
  int maxSubscribers();

  /** The studies that users have started and that have not ended. */
  @WithDefault("1000")
  int maxQueuedStudies();

  /** The names, beside those of loopback, under which the gateway is reached. */
  Optional<List<String>> hosts();

  /** The tile server behind the dashboard's map, as a template with {z}, {x} and {y}. */
  Optional<String> tilesUrl();

  /** The credit that the tile server asks for. */
  Optional<String> tilesAttribution();
}
