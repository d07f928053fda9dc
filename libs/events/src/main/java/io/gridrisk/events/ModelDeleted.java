package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

/**
 * A model's versions are gone, up to this one. If it is stored again, its numbers go on from here.
 */
public record ModelDeleted(String modelId, long version) implements Event {
  public ModelDeleted {
    requireNonNull(modelId, "modelId is missing");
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
