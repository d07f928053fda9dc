package io.gridrisk.system;

import static io.gridrisk.system.Feeders.minimal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The feeder study through the services, and a feeder's tie to its substation. */
class FeederTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void theIndicesAreTheCommandLinesAndThoseFoundByHand(@TempDir Path folder) throws Exception {
    ObjectNode model = minimal("feeder-minimal");
    JsonNode result = gateway.awaitIndices("feeder-minimal", gateway.put(model));

    Path file = Files.writeString(folder.resolve("minimal.json"), model.toString());
    LongStudy.assertIdentical("", result, LongStudy.analyze(file, Map.of()));
    // By hand: 0.049 a year x 5 h = 0.245 h, and x 535 kW = 131.075 kWh.
    assertFigure(result, "/system/customers", 210);
    assertFigure(result, "/system/saifi", 0.049);
    assertFigure(result, "/system/saidiHours", 0.245);
    assertFigure(result, "/system/caidiHours", 5);
    assertFigure(result, "/system/asai", 1 - 0.245 / 8760);
    assertFigure(result, "/system/ensMwh", 0.131075);
    assertFigure(result, "/loads/0/outageHoursPerYear", 0.245);
  }

  @Test
  void changedRowsGiveANewVersionWithItsIndicesAndItsEvent() throws Exception {
    JsonNode first = gateway.awaitIndices("feeder-grown", gateway.put(minimal("feeder-grown")));
    String changes =
        """
        {"changes": [
          {"op": "upsert", "table": "sections",
           "row": {"id": "2", "from": "n2", "to": "n1", "failuresPerYear": 0.2, "repairHours": 4}},
          {"op": "upsert", "table": "devices",
           "row": {"id": "S2", "type": "switch", "section": "2", "node": "n1"}}]}
        """;

    try (EventStream events = new EventStream(gateway, "?model=feeder-grown")) {
      Json.body(gateway.sending(changes).post("/api/models/feeder-grown/changes"), 200);

      // By hand: the load also waits 1 h for the switch, 0.2 times a year.
      JsonNode event = events.awaitIndices("feeder-grown", 2);
      assertFigure(event, "/saifi", 0.249);
      assertFigure(event, "/saidiHours", 0.445);
    }
    assertFigure(gateway.get("/api/models/feeder-grown/indices"), "/result/system/saifi", 0.249);
    assertThat(gateway.awaitIndices("feeder-grown", 1)).isEqualTo(first);
  }

  @Test
  void aNewVersionOfASubstationRerunsItsFeeders() throws Exception {
    gateway.put(Substations.oneBusWithLoad("feeder-station", 1));
    ObjectNode model = minimal("feeder-supplied");
    model.withObject("/sources/0").put("substation", "feeder-station").put("terminal", "L2");
    assertSupplied(gateway.awaitIndices("feeder-supplied", gateway.put(model)), 1);

    try (EventStream events = new EventStream(gateway, "?model=feeder-supplied")) {
      gateway.put(Substations.oneBusWithLoad("feeder-station", 3));
      events.awaitIndices("feeder-supplied", 2);
    }

    assertSupplied(gateway.get("/api/models/feeder-supplied/indices").get("result"), 3);
  }

  @Test
  void aClosedLoopIsRefusedWithItsSectionsNamed() {
    gateway.put(minimal("feeder-looped"));
    String changes =
        """
        {"changes": [
          {"op": "upsert", "table": "sections",
           "row": {"id": "east", "from": "n1", "to": "n2", "failuresPerYear": 0}},
          {"op": "upsert", "table": "sections",
           "row": {"id": "west", "from": "n2", "to": "n1", "failuresPerYear": 0}}]}
        """;

    JsonNode refusal =
        ProblemDocuments.of(
            gateway.sending(changes).post("/api/models/feeder-looped/changes?hold=false"), 422);

    assertThat(refusal.at("/problems/0/cause").asText()).contains("closed loop", "east", "west");
    assertThat(refusal.at("/problems/0/remedy").asText()).contains("normally open");
    assertThat(gateway.listed("feeder-looped").get("version").asInt()).isEqualTo(1);
  }

  /** By hand: the bus is down with P = λ / (λ + 365), which begins 365 P times a year. */
  private static void assertSupplied(JsonNode result, double failuresPerYear) {
    double probability = failuresPerYear / (failuresPerYear + 365);
    assertFigure(result, "/sources/0/share/saidiHours", 8760 * probability);
    assertFigure(result, "/system/saidiHours", 0.245 + 8760 * probability);
    assertFigure(result, "/system/saifi", 0.049 + 365 * probability);
  }

  private static void assertFigure(JsonNode json, String pointer, double expected) {
    assertThat(json.at(pointer).asDouble()).as(pointer).isCloseTo(expected, withinPercentage(1e-8));
  }
}
