package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;

/** Another system asks for upserts and deletes of a model's rows, to be applied as a whole. */
public record ChangesRequested(String modelId, JsonNode changes) implements Event {
  public ChangesRequested {
    requireNonNull(modelId, "modelId is missing");
    requireNonNull(changes, "changes is missing");
  }

  @Override
  public String topic() {
    return Topics.CHANGES;
  }

  @Override
  public String key() {
    return modelId;
  }
}
