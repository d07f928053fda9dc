package io.gridrisk.system;

import static io.gridrisk.system.Grids.radial;
import static io.gridrisk.system.Substations.oneBusWithLoad;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The composite study through the services, and a grid's ties to its substations. */
class GridTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void roundsOverTheWorkersEqualTheCommandLineAndAreSeenToConverge() throws Exception {
    Path[] files = Grids.rbtsRings();
    Json.body(gateway.upload(files), 200);
    Map<String, ?> options = Map.of("precision", 0.0045, "seed", 5, "comparisons", false);
    try (EventStream events = new EventStream(gateway, "?model=rbts-rings")) {
      String id = gateway.startStudy("composite", "rbts-rings", options);
      JsonNode expected = LongStudy.analyze(files[0], options);

      JsonNode study = gateway.awaitStudy(id, "done");

      LongStudy.assertIdentical("", study.get("result"), expected);
      assertThat(expected.get("linearProgrammes").asLong()).as("the solver ran").isPositive();
      List<JsonNode> rounds = Json.items(expected.get("convergence"));
      assertThat(rounds).hasSizeGreaterThan(1);
      assertThat(Json.items(study.get("convergence"))).isEqualTo(rounds);
      events.await(
          "study",
          event ->
              event.get("id").asText().equals(id)
                  && event.get("status").asText().equals("running")
                  && Json.items(event.get("convergence")).equals(rounds.subList(0, 1)));
    }
  }

  @Test
  void aNewVersionOfASubstationRerunsItsGrid() throws Exception {
    gateway.put(oneBusWithLoad("rerun-station", 1));
    JsonNode first = gateway.awaitIndices("rerun", gateway.put(radial("rerun", "rerun-station")));
    assertRadialEens(first, 1);

    try (EventStream events = new EventStream(gateway, "?model=rerun")) {
      gateway.put(oneBusWithLoad("rerun-station", 3));
      events.awaitIndices("rerun", 2);
    }

    assertRadialEens(gateway.get("/api/models/rerun/indices").get("result"), 3);
    assertThat(gateway.awaitIndices("rerun", 1)).isEqualTo(first);
    assertThat(gateway.listed("rerun").get("references")).hasToString("[\"rerun-station\"]");
    assertThat(
            ProblemDocuments.of(gateway.request().delete("/api/models/rerun-station"), 409)
                .get("detail")
                .asText())
        .contains("used by rerun");
  }

  @Test
  void aGridIsRefusedUntilItsSubstationIsStored() {
    ObjectNode grid = radial("early", "late-station");

    JsonNode refusal = ProblemDocuments.of(gateway.sending(grid).put("/api/models/early"), 422);

    assertThat(refusal.at("/problems/0/cause").asText()).contains("late-station", "not stored");
    assertThat(refusal.at("/problems/0/remedy").asText()).contains("Store late-station first");
    assertThat(gateway.modelIds()).doesNotContain("early", "late-station");
    gateway.put(oneBusWithLoad("late-station", 1));
    assertRadialEens(gateway.awaitIndices("early", gateway.put(grid)), 1);
  }

  @Test
  void aGridFailsWhileItsSubstationLacksATerminalAndRecoversByItself() {
    gateway.put(Json.parse(oneBusWithLoad("renamed-station", 1).toString().replace("L1", "L7")));
    gateway.put(radial("broken", "renamed-station"));

    JsonNode study =
        Patience.await("the study")
            .until(() -> gateway.listed("broken").get("study"), found -> !found.isNull());

    assertThat(study.get("status").asText()).isEqualTo("failed");
    assertThat(study.get("error").asText()).contains("L1", "no terminal of", "renamed-station");
    gateway.put(oneBusWithLoad("renamed-station", 2));
    assertRadialEens(gateway.awaitIndices("broken", 2), 2);
  }

  /** By hand: 50 MW is lost while the bus is down, which is λ / (λ + 365) of 8,760 hours. */
  private static void assertRadialEens(JsonNode result, double failuresPerYear) {
    double expected = 50 * 8760 * failuresPerYear / (failuresPerYear + 365);
    double error = result.at("/standardErrors/eensMwh").asDouble();
    assertThat(error).isLessThan(0.025 * expected);
    assertThat(result.at("/system/eensMwh").asDouble())
        .isCloseTo(expected, within(4 * error + 1e-6));
  }
}
