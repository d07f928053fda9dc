package io.gridrisk.system;

import static io.gridrisk.system.Edits.DISTRIBUTION;
import static io.gridrisk.system.Edits.GRID;
import static io.gridrisk.system.Edits.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Versions compared and restored, and scenarios made of them. */
class VersionsTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @ParameterizedTest
  @EnumSource
  void aVersionIsComparedAndRestored(Edits kind) {
    String id = kind.id("restored");
    String path = "/api/models/" + id;
    JsonNode first = gateway.awaitIndices(id, gateway.put(kind.model(id)));
    Json.body(post(gateway, id, kind.rate(2), kind.early(), kind.mend()), 200);

    JsonNode comparison = compare(id, "?from=1&to=2");

    assertThat(comparison.findValuesAsText("change"))
        .containsExactlyInAnyOrder("changed", "added", "added");
    JsonNode row = itemWith(comparison.get("rows"), "change", "changed");
    assertThat(row.get("table").asText()).isEqualTo(kind.table);
    assertThat(row.get("id").asText()).isEqualTo(kind.rowId);
    assertThat(row.get("before"))
        .isEqualTo(gateway.get(path + "?version=1").get(kind.table).get(0));
    assertThat(row.get("after")).isEqualTo(gateway.get(path).get(kind.table).get(0));
    assertMove(kind, comparison, 1, 2);

    assertThat(Json.body(restore(id, "1"), 200).get("version").asInt()).isEqualTo(3);
    assertThat(Json.body(restore(id, "1"), 200).get("version").asInt()).isEqualTo(3);
    assertThat(gateway.get(path)).isEqualTo(gateway.get(path + "?version=1"));
    assertThat(gateway.awaitIndices(id, 3)).isEqualTo(first);
    assertThat(compare(id, "").findValuesAsText("change"))
        .containsExactlyInAnyOrder("changed", "removed", "removed");
    assertThat(gateway.get(path + "/versions").findValuesAsText("origin"))
        .containsExactly("restore", "api", "api");
    assertThat(gateway.get(path + "/versions?before=3&limit=1").findValuesAsText("version"))
        .containsExactly("2");
  }

  @Test
  void everyVersionOfABurstHasIndicesToCompare() {
    gateway.put(DISTRIBUTION.model("hurried"));
    IntStream.rangeClosed(2, 9)
        .parallel()
        .forEach(rate -> Json.body(post(gateway, "hurried", DISTRIBUTION.rate(rate)), 200));

    for (int to = gateway.listed("hurried").get("version").asInt(); to > 1; to--) {
      JsonNode comparison = compare("hurried", "?from=1&to=" + to);
      double rate = comparison.at("/rows/0/after/failuresPerYear").asDouble();
      assertMove(DISTRIBUTION, comparison, 1, rate);
    }
  }

  @Test
  void aComparisonShowsWhatIsNoRowAndComesInPages() {
    ObjectNode grid = GRID.model("reshaped");
    gateway.put(grid);
    grid.put("baseMva", 10).set("loadShape", Json.parse("[1, 0.5]"));
    gateway.put(grid);

    JsonNode rows = compare("reshaped", "").get("rows");

    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            Json.parse(
                """
                [{"table": "baseMva", "id": null, "change": "changed", "before": 100, "after": 10},
                 {"table": "loadShape", "id": null, "change": "added", "before": null, "after": [1, 0.5]}]
                """));
    JsonNode page = compare("reshaped", "?offset=1&limit=1");
    assertThat(page.get("rows")).containsExactly(rows.get(1));
    assertThat(page.get("totalRows").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void aScenarioAndItsBaseLeaveEachOtherAlone(Edits kind) {
    String base = kind.id("base");
    String id = kind.id("what-if");
    gateway.put(kind.model(base));

    Json.body(putScenario(id, base, kind.rate(4)), 200);

    JsonNode comparison = compare(id, "");
    assertThat(comparison.get("fromModel").asText()).isEqualTo(base);
    assertThat(comparison.get("rows")).hasSize(1);
    assertMove(kind, comparison, 1, 4);
    assertThat(gateway.listed(base).get("version").asInt()).isEqualTo(1);
    assertThat(gateway.listed(id).at("/scenario/base").asText()).isEqualTo(base);

    Json.body(post(gateway, base, kind.early(), kind.mend()), 200);
    Json.body(post(gateway, id, kind.rate(5)), 200);
    ObjectNode scenario = (ObjectNode) gateway.get("/api/scenarios/" + id);
    assertThat(scenario.get("baseVersion").asInt()).isEqualTo(1);
    assertThat(scenario.get("baseNewestVersion").asInt()).isEqualTo(2);
    assertThat(scenario.get("changes")).hasSize(1);
    assertThat(gateway.get("/api/models/" + id).toString()).doesNotContain("missing");

    Json.body(gateway.sending(scenario.put("baseVersion", 2)).put("/api/scenarios/" + id), 200);
    assertThat(gateway.get("/api/models/" + id).toString()).contains("missing");
    assertMove(kind, compare(id, ""), 1, 5);

    Json.body(post(gateway, id, kind.rate(1)), 200);
    assertThat(gateway.get("/api/scenarios/" + id).get("changes")).isEmpty();
    ProblemDocuments.of(gateway.request().delete("/api/models/" + base), 409);
    gateway.request().delete("/api/models/" + id).then().statusCode(204);
    gateway.request().delete("/api/models/" + base).then().statusCode(204);
  }

  @Test
  void aScenarioNeverOverwritesAModel() {
    gateway.put(DISTRIBUTION.model("kept"));
    gateway.put(GRID.model("kept-grid"));

    ProblemDocuments.of(putScenario("kept", "kept", DISTRIBUTION.rate(2)), 409);
    ProblemDocuments.of(putScenario("kept-grid", "kept"), 409);

    for (String id : new String[] {"kept", "kept-grid"}) {
      assertThat(gateway.get("/api/models/" + id + "/versions").get("versions")).hasSize(1);
      ProblemDocuments.of(gateway.request().get("/api/scenarios/" + id), 404);
    }
    assertThat(gateway.get("/api/models/kept-grid").get("kind").asText()).isEqualTo("grid");
    ProblemDocuments.of(gateway.request().get("/api/models/kept/compare?fromModel=kept-grid"), 422);
  }

  @Test
  void badRequestsAreRefused() {
    gateway.put(DISTRIBUTION.model("asked"));

    ProblemDocuments.of(putScenario("unmade", "asked", DISTRIBUTION.early()), 422);
    ProblemDocuments.of(putScenario("unmade", "no-such-base"), 404);
    ProblemDocuments.of(putScenario("-unmade", "asked"), 422);
    ProblemDocuments.of(gateway.sending("[]").put("/api/scenarios/unmade"), 422);
    assertThat(gateway.modelIds()).doesNotContain("unmade");
    ProblemDocuments.of(restore("asked", "7"), 404);
    ProblemDocuments.of(restore("asked", "1.5"), 422);
    ProblemDocuments.of(restore("asked", ""), 400);
    ProblemDocuments.of(
        gateway
            .sending("{\"version\": 1}")
            .header("If-Match", "2")
            .post("/api/models/asked/restore"),
        412);
    ProblemDocuments.of(gateway.request().get("/api/models/asked/compare?from=7"), 404);
    ProblemDocuments.of(gateway.request().get("/api/models/asked/versions?limit=many"), 400);
  }

  private JsonNode compare(String id, String query) {
    return Patience.await("the indices to compare")
        .until(
            () -> gateway.get("/api/models/" + id + "/compare" + query),
            comparison -> !comparison.get("pending").asBoolean());
  }

  private Response restore(String id, String version) {
    return gateway.sending("{\"version\": " + version + "}").post("/api/models/" + id + "/restore");
  }

  private Response putScenario(String id, String base, String... changes) {
    return gateway
        .sending("{\"base\": \"" + base + "\", \"changes\": " + Edits.list(changes) + "}")
        .put("/api/scenarios/" + id);
  }

  private static void assertMove(Edits kind, JsonNode comparison, double from, double to) {
    JsonNode index = itemWith(comparison.get("indices"), "index", kind.index);
    assertThat(index.get("before").asDouble())
        .isCloseTo(kind.indexAt(from), withinPercentage(1e-6));
    assertThat(index.get("after").asDouble()).isCloseTo(kind.indexAt(to), withinPercentage(1e-6));
  }

  private static JsonNode itemWith(JsonNode items, String field, String value) {
    return Json.items(items).stream()
        .filter(item -> item.get(field).asText().equals(value))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + value + " in " + items));
  }
}
