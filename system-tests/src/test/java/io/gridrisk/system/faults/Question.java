package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.Repository;
import java.util.Map;

/** The studies that users start, each of a model that does not change. */
enum Question {
  /** Five short shards, which are dealt to both workers. */
  SAMPLED(
      "nodal",
      "faults-sampled",
      "substations/bauru-2.json",
      Map.of("order", 1, "samples", 200_000, "seed", 7)),
  /** Two rounds of shards, which need the native solver. */
  IN_ROUNDS(
      "composite",
      "faults-grid",
      "grids/rbts.json",
      Map.of("precision", 0.02, "seed", 5, "comparisons", false));

  final String modelId;
  private final String type;
  private final String example;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is.
  final Map<String, ?> options;

  Question(String type, String modelId, String example, Map<String, ?> options) {
    this.type = type;
    this.modelId = modelId;
    this.example = example;
    this.options = options;
  }

  ObjectNode model() {
    String text = Repository.read(Repository.ROOT.resolve("examples").resolve(example));
    return ((ObjectNode) Json.parse(text)).put("id", modelId);
  }

  JsonNode request() {
    return Json.MAPPER.valueToTree(Map.of("type", type, "model", modelId, "options", options));
  }
}
