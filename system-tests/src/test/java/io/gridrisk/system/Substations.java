package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** Models to test with. */
public final class Substations {
  private Substations() {}

  /** Two lines on one bus. Only the bus fails, and its repair takes 24 hours. */
  public static ObjectNode oneBus(String id, double failuresPerYear) {
    return (ObjectNode)
        Json.parse(
            """
            {"formatVersion": 1, "kind": "substation", "id": "%s",
             "failureModels": [{"id": "bus", "passiveFailuresPerYear": %s, "repairHours": 24}],
             "elements": [{"id": "B", "type": "bus", "failureModel": "bus"},
                          {"id": "Q1", "type": "breaker"}, {"id": "L1", "type": "circuit"},
                          {"id": "Q2", "type": "breaker"}, {"id": "L2", "type": "circuit"}],
             "connections": [{"from": "B", "to": "Q1"}, {"from": "Q1", "to": "L1"},
                             {"from": "B", "to": "Q2"}, {"from": "Q2", "to": "L2"}]}
            """
                .formatted(id, failuresPerYear));
  }

  /** A {@link #oneBus} whose terminal L2 is a load. */
  static ObjectNode oneBusWithLoad(String id, double failuresPerYear) {
    ObjectNode station = oneBus(id, failuresPerYear);
    station.withObject("/elements/4").put("type", "load");
    return station;
  }

  /**
   * By hand: both lines are lost just when the bus is down. With failure rate λ and repair rate μ =
   * 8760 / 24 = 365 a year, P = λ / (λ + μ), F = P μ, and the mean duration is the repair time.
   */
  static void assertOneBusIndices(JsonNode result, double failuresPerYear) {
    double probability = failuresPerYear / (failuresPerYear + 365);
    JsonNode total = result.at("/events/total");
    assertThat(total.get("probability").asDouble()).isCloseTo(probability, withinPercentage(1e-8));
    assertThat(total.get("frequencyPerYear").asDouble())
        .isCloseTo(probability * 365, withinPercentage(1e-8));
    assertThat(total.get("meanDurationHours").asDouble()).isCloseTo(24, withinPercentage(1e-8));
  }

  /**
   * Two buses and 40 circuits, each on two breakers with their disconnectors, and behind a line
   * disconnector and two lengths of bus: 402 elements, with the rates of Arentz's table VI.1.
   */
  static ObjectNode large(String id) {
    ObjectNode model =
        (ObjectNode)
            Json.parse(
                """
                {"formatVersion": 1, "kind": "substation", "id": "%s", "failureModels": [
                  {"id": "bus", "maintenancePerYear": 1, "maintenanceHours": 24,
                   "passiveFailuresPerYear": 0.05, "repairHours": 72},
                  {"id": "disconnector", "maintenancePerYear": 0.3, "maintenanceHours": 24,
                   "activeFailuresPerYear": 0.02, "switchingHours": 1, "repairHours": 108,
                   "stuckPerYear": 0.005, "stuckHours": 1},
                  {"id": "breaker", "maintenancePerYear": 0.8, "maintenanceHours": 80,
                   "activeFailuresPerYear": 0.09, "switchingHours": 1, "repairHours": 100,
                   "passiveFailuresPerYear": 0.06, "stuckPerYear": 0.5, "stuckHours": 1},
                  {"id": "circuit", "maintenancePerYear": 0.8, "maintenanceHours": 48,
                   "passiveFailuresPerYear": 0.68, "repairHours": 168}]}
                """
                    .formatted(id));
    List<String> buses = List.of(add(model, "A", "bus"), add(model, "B", "bus"));
    for (int bay = 1; bay <= 40; bay++) {
      String node = add(model, "N" + bay, "bus");
      for (String bus : buses) {
        List<String> path = new ArrayList<>(List.of(bus));
        path.add(add(model, bus + bay + "-inner", "disconnector"));
        path.add(add(model, bus + bay, "breaker"));
        path.add(add(model, bus + bay + "-outer", "disconnector"));
        path.add(node);
        connect(model, path);
      }
      connect(
          model,
          List.of(
              node,
              add(model, "S" + bay, "disconnector"),
              add(model, "E" + bay, "bus"),
              add(model, "L" + bay, "circuit")));
    }
    return model;
  }

  private static String add(ObjectNode model, String id, String type) {
    model
        .withArray("elements")
        .addObject()
        .put("id", id)
        .put("type", type)
        .put("failureModel", type);
    return id;
  }

  private static void connect(ObjectNode model, List<String> path) {
    for (int i = 1; i < path.size(); i++) {
      model
          .withArray("connections")
          .addObject()
          .put("from", path.get(i - 1))
          .put("to", path.get(i));
    }
  }
}
