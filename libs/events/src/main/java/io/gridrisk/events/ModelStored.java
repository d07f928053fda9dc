package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A model has a new version, and its default study has been planned.
 *
 * @param shardsPlanned the shards of the first round; none if there is an error, or if the study is
 *     run in parts
 * @param error why the study could not be planned
 */
public record ModelStored(
    String modelId,
    long version,
    String kind,
    StudySpec study,
    int shardsPlanned,
    @Nullable String error)
    implements Event {
  public ModelStored {
    requireNonNull(modelId, "modelId is missing");
    requireNonNull(study, "study is missing");
  }

  @Override
  public String topic() {
    return Topics.MODELS;
  }

  @Override
  public String key() {
    return modelId;
  }
}
