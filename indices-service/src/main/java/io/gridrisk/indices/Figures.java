package io.gridrisk.indices;

import io.gridrisk.engine.StudyResult;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The small part of a default study's result that has a history and can have limits.
 *
 * @param indices of the whole model, by name
 * @param sets the indices of each customer set, by its id
 */
record Figures(
    Map<String, Double> headline,
    Map<String, Double> indices,
    Map<String, Map<String, Double>> sets) {

  static Figures of(StudyResult result) {
    return new Figures(result.headline(), result.indices(), result.setIndices());
  }

  /** The indices of a set, or of the whole model for null. An unknown set has none. */
  Map<String, Double> indicesOf(@Nullable String set) {
    return set == null ? indices : sets.getOrDefault(set, Map.of());
  }
}
