package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.system.Feeders;
import io.gridrisk.system.Substations;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The models that are edited, one through each door, and the field that the edits raise. */
enum Edited {
  /** Stored whole, and studied whole. */
  STATION("faults-station", "failureModels", "passiveFailuresPerYear"),
  /** Changed over HTTP a section at a time, and studied in parts. */
  NETWORK("faults-network", "sections", "lengthKm"),
  /** Changed through the changes topic. */
  FED("faults-fed", "loads", "averageKw");

  final String id;
  final String table;
  final String field;

  Edited(String id, String table, String field) {
    this.id = id;
    this.table = table;
    this.field = field;
  }

  ObjectNode first() throws IOException {
    return switch (this) {
      case STATION -> Substations.oneBus(id, 0.5).put("name", "One bus");
      case NETWORK -> Feeders.bus4(id);
      case FED -> Feeders.twoSets(id);
    };
  }

  /** The field's value in each row that has it. */
  Map<String, Double> values(JsonNode model) {
    Map<String, Double> values = new HashMap<>();
    for (JsonNode row : model.path(table)) {
      if (row.hasNonNull(field)) {
        values.put(row.path("id").asText(), row.path(field).asDouble());
      }
    }
    return values;
  }
}
