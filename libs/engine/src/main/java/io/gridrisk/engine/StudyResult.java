package io.gridrisk.engine;

import java.util.List;
import java.util.Map;

/** What every result has. Results are records whose components are their JSON fields. */
public interface StudyResult {
  /** The {@link StudyType#name()} that gave it. */
  String study();

  /** The {@link Model#id()} that was studied. */
  String modelId();

  /** What the reader should know before trusting the figures. */
  List<String> warnings();

  /** The few figures that a list of models or an index update shows, in display order. */
  Map<String, Double> headline();

  /** Every index of the whole model, by name. A limit can be set on any of them. */
  default Map<String, Double> indices() {
    return headline();
  }

  /** The indices of each customer set, by its id. */
  default Map<String, Map<String, Double>> setIndices() {
    return Map.of();
  }
}
