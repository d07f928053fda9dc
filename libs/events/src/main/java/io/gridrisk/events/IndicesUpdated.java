package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.UUID;

/** A model has the indices of a newer version than before. */
public record IndicesUpdated(
    String modelId, long version, String kind, UUID studyId, Map<String, Double> headline)
    implements Event {
  public IndicesUpdated {
    requireNonNull(modelId, "modelId is missing");
    requireNonNull(headline, "headline is missing");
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
