package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Edits of a model are held because they leave its network invalid, or are held no longer.
 *
 * @param version the last good version
 * @param stale null once the edits are mended or discarded
 */
public record ModelHeld(String modelId, long version, @Nullable Stale stale) implements Event {

  /**
   * Why a model's indices are behind its edits.
   *
   * @param changes the number of rows that wait
   */
  public record Stale(String reason, Instant since, int changes) {}

  public ModelHeld {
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
