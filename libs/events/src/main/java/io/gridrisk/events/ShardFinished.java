package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.Objects;

/** A shard's partial result, or one part of a large one. The other fields repeat the request's. */
public record ShardFinished(StudySpec study, int index, int shardsPlanned, Part partial)
    implements Event {
  public ShardFinished {
    requireNonNull(study, "study is missing");
    requireNonNull(partial, "partial is missing");
    Objects.checkIndex(index, shardsPlanned);
  }

  @Override
  public String topic() {
    return Topics.EQUIVALENT_STATES;
  }

  @Override
  public String key() {
    return new ShardKey(study.id(), index).toString();
  }
}
