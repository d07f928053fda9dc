package io.gridrisk.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.Locale;

/** A small model of each kind, with edits of it. Each has one part that fails, once a year. */
enum Edits {
  SUBSTATION("failureModels", "bus", "totalLossProbability", "/events/total/probability") {
    @Override
    ObjectNode model(String id) {
      return Substations.oneBus(id, 1);
    }

    @Override
    String rate(double perYear) {
      return upsert(
          "failureModels",
          "{'id': 'bus', 'passiveFailuresPerYear': " + perYear + ", 'repairHours': 24}");
    }

    @Override
    String early() {
      return upsert("connections", "{'from': 'B', 'to': 'missing'}");
    }

    @Override
    String mend() {
      return upsert("elements", "{'id': 'missing', 'type': 'circuit'}");
    }
  },

  GRID("generators", "G", "lolp", "/system/lolp") {
    @Override
    ObjectNode model(String id) {
      return (ObjectNode)
          Json.parse(
              """
              {"formatVersion": 1, "kind": "grid", "id": "%s", "baseMva": 100,
               "buses": [{"id": "1"}, {"id": "2", "peakMw": 50}],
               "branches": [{"id": "A", "from": "1", "to": "2", "reactancePu": 0.1, "ratingMw": 80,
                             "failuresPerYear": 0}],
               "generators": [{"id": "G", "bus": "1", "capacityMw": 80, "failuresPerYear": 1,
                               "repairHours": 24}]}
              """
                  .formatted(id));
    }

    @Override
    String rate(double perYear) {
      return upsert(
          "generators",
          "{'id': 'G', 'bus': '1', 'capacityMw': 80, 'failuresPerYear': "
              + perYear
              + ", 'repairHours': 24}");
    }

    @Override
    String early() {
      return upsert(
          "branches",
          "{'id': 'B', 'from': '2', 'to': 'missing', 'reactancePu': 0.1, 'ratingMw': 80, 'failuresPerYear': 0}");
    }

    @Override
    String mend() {
      return upsert("buses", "{'id': 'missing'}");
    }
  },

  DISTRIBUTION("sections", "1", "saidiHours", "/system/saidiHours") {
    @Override
    ObjectNode model(String id) {
      ObjectNode model = Feeders.minimal(id);
      model.withObject("/sections/0").put("failuresPerYear", 1);
      return model;
    }

    @Override
    String rate(double perYear) {
      return upsert(
          "sections",
          "{'id': '1', 'from': 'n0', 'to': 'n1', 'lengthKm': 0.75, 'failuresPerYear': "
              + perYear
              + ", 'repairHours': 5}");
    }

    @Override
    String early() {
      return upsert("devices", "{'id': 'S', 'type': 'switch', 'section': 'missing', 'node': 'n1'}");
    }

    @Override
    String mend() {
      return upsert(
          "sections", "{'id': 'missing', 'from': 'n1', 'to': 'n2', 'failuresPerYear': 0}");
    }
  };

  /** The table and the id of the row that {@link #rate} replaces. */
  final String table;

  final String rowId;

  /** An index's name in the headline, and its place in the result. */
  final String index;

  final String pointer;

  Edits(String table, String rowId, String index, String pointer) {
    this.table = table;
    this.rowId = rowId;
    this.index = index;
    this.pointer = pointer;
  }

  abstract ObjectNode model(String id);

  /** Sets the rate of the part that fails. */
  abstract String rate(double perYear);

  /** Adds a row that needs one called "missing". */
  abstract String early();

  /** Adds that row, which never fails. */
  abstract String mend();

  /** By hand: λ times 5 hours on the feeder, or else λ / (λ + μ) with μ = 8760 / 24 a year. */
  double indexAt(double perYear) {
    return this == DISTRIBUTION ? 5 * perYear : perYear / (perYear + 365);
  }

  String id(String purpose) {
    return purpose + "-" + name().toLowerCase(Locale.ROOT);
  }

  static String upsert(String table, String row) {
    return ("{'op': 'upsert', 'table': '" + table + "', 'row': " + row + "}").replace('\'', '"');
  }

  static JsonNode list(String... changes) {
    return Json.parse("[" + String.join(",", changes) + "]");
  }

  static Response post(Gateway gateway, String id, String... changes) {
    return gateway
        .sending("{\"changes\": " + list(changes) + "}")
        .post("/api/models/" + id + "/changes");
  }

  /** A CloudEvent for the changes topic. */
  static String event(String eventId, String modelId, String... changes) {
    return """
        {"specversion": "1.0", "id": "%s", "source": "/tests", "type": "io.gridrisk.changes.requested",
         "data": {"modelId": "%s", "changes": %s}}
        """
        .formatted(eventId, modelId, list(changes));
  }
}
