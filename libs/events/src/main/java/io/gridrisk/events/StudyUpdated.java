package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study has started, made progress or ended.
 *
 * @param convergence the estimates after each round so far, if the study runs to a precision
 */
public record StudyUpdated(
    UUID id,
    String type,
    String modelId,
    long version,
    boolean defaultStudy,
    StudyStatus status,
    int shardsDone,
    int shardsPlanned,
    List<Map<String, Double>> convergence,
    @Nullable String error)
    implements Event {
  public StudyUpdated {
    requireNonNull(modelId, "modelId is missing");
    convergence = List.copyOf(requireNonNull(convergence, "convergence is missing"));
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
