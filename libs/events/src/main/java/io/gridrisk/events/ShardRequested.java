package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.Objects;

/**
 * A shard waits for a worker.
 *
 * @param index the shard's place in the study from 0, counted over all rounds
 * @param shardsPlanned the shards of this round and all earlier ones
 */
public record ShardRequested(StudySpec study, int index, int shardsPlanned, Part shard)
    implements Event {
  public ShardRequested {
    requireNonNull(study, "study is missing");
    requireNonNull(shard, "shard is missing");
    Objects.checkIndex(index, shardsPlanned);
  }

  @Override
  public String topic() {
    return study.defaultStudy() ? Topics.LIVE_SHARDS : Topics.BATCH_SHARDS;
  }

  @Override
  public String key() {
    return new ShardKey(study.id(), index).toString();
  }
}
