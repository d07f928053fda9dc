package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A study has started, made progress or ended. */
public record StudyUpdated(
    UUID id,
    String type,
    String modelId,
    long version,
    boolean defaultStudy,
    StudyStatus status,
    int shardsDone,
    int shardsPlanned,
    @Nullable String error)
    implements Event {
  public StudyUpdated {
    requireNonNull(modelId, "modelId is missing");
  }

  @Override
  public String topic() {
    return Topics.INDEX_UPDATES;
  }

  @Override
  public String key() {
    return modelId;
  }
}
