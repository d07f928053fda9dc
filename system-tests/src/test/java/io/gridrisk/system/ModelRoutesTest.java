package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ModelRoutesTest {
  private static final String FASTER_BUS =
      """
      {"op": "upsert", "table": "failureModels",
       "row": {"id": "bus", "passiveFailuresPerYear": 2, "repairHours": 24}}""";

  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void everyVersionKeepsItsContentAndItsIndices() {
    assertThat(gateway.put(oneBus("versions", 0.1))).isEqualTo(1);
    gateway.awaitIndices("versions", 1);
    assertThat(gateway.put(oneBus("versions", 0.2))).isEqualTo(2);

    assertOneBusIndices(gateway.awaitIndices("versions", 2), 0.2);
    assertOneBusIndices(gateway.awaitIndices("versions", 1), 0.1);
    assertThat(gateway.get("/api/models/versions/indices").get("version").asInt()).isEqualTo(2);
    assertThat(busRate("/api/models/versions")).isEqualTo(0.2);
    assertThat(busRate("/api/models/versions?version=1")).isEqualTo(0.1);
    ProblemDocuments.of(gateway.request().get("/api/models/versions?version=3"), 404);
    assertThat(gateway.get("/api/models").get("models"))
        .filteredOn(model -> model.get("id").asText().equals("versions"))
        .singleElement()
        .satisfies(
            model -> {
              assertThat(model.get("kind").asText()).isEqualTo("substation");
              assertThat(model.get("version").asInt()).isEqualTo(2);
              assertThat(model.at("/indices/version").asInt()).isEqualTo(2);
            });
  }

  @Test
  void ofWritersWhoSawTheSameVersionOnlyOneSucceeds() throws Exception {
    gateway.put(oneBus("contested", 0.1));
    String tag = gateway.request().get("/api/models/contested").header("ETag");
    assertThat(tag).isEqualTo("\"1\"");
    List<Callable<Response>> writers = new ArrayList<>();
    for (int rate = 1; rate <= 4; rate++) {
      JsonNode model = oneBus("contested", rate);
      writers.add(
          () -> gateway.sending(model).header("If-Match", tag).put("/api/models/contested"));
    }

    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Response>> answers = threads.invokeAll(writers);
    threads.shutdown();

    List<Double> winners = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      if (answers.get(i).get().statusCode() == 200) {
        winners.add(i + 1.0);
      } else {
        ProblemDocuments.of(answers.get(i).get(), 412);
      }
    }
    assertThat(winners).containsExactly(busRate("/api/models/contested"));
  }

  @Test
  void changesMakeANewVersionWithNewIndices() {
    gateway.put(oneBus("changed", 0.1));

    JsonNode answer =
        Json.body(
            change(
                "changed",
                FASTER_BUS,
                "{\"op\": \"upsert\", \"table\": \"connections\", \"row\": {\"from\": \"B\", \"to\": \"L2\"}}",
                "{\"op\": \"delete\", \"table\": \"connections\", \"id\": \"B-Q2\"}",
                "{\"op\": \"delete\", \"table\": \"connections\", \"id\": \"Q2-L2\"}",
                "{\"op\": \"delete\", \"table\": \"elements\", \"id\": \"Q2\"}"),
            200);

    assertThat(answer.get("id").asText()).isEqualTo("changed");
    assertThat(answer.get("version").asInt()).isEqualTo(2);
    assertThat(gateway.get("/api/models/changed").get("elements")).hasSize(4);
    assertOneBusIndices(gateway.awaitIndices("changed", 2), 2);
  }

  @Test
  void oneBadChangeUndoesThemAll() {
    gateway.put(oneBus("unchanged", 0.1));

    Response refusal =
        change(
            "unchanged",
            FASTER_BUS,
            "{\"op\": \"delete\", \"table\": \"elements\", \"id\": \"Q1\"}");

    assertThat(ProblemDocuments.of(refusal, 422).get("problems").toString()).contains("Q1");
    assertThat(gateway.request().get("/api/models/unchanged").header("ETag")).isEqualTo("\"1\"");
    assertThat(busRate("/api/models/unchanged")).isEqualTo(0.1);
  }

  @Test
  void aSubscriberToOneModelHearsOfNoOtherAndNeverStepsBack() throws Exception {
    try (EventStream events = new EventStream(gateway, "?model=busy")) {
      gateway.awaitIndices("quiet", gateway.put(oneBus("quiet", 1)));
      for (int version = 1; version <= 10; version++) {
        gateway.put(oneBus("busy", version));
      }

      events.awaitIndices("busy", 10);

      List<JsonNode> heard = events.received("indices");
      assertThat(heard).extracting(event -> event.get("modelId").asText()).containsOnly("busy");
      assertThat(heard.stream().map(event -> event.get("version").asInt())).isSorted();
      assertOneBusIndices(gateway.get("/api/models/busy/indices").get("result"), 10);
    }
  }

  @Test
  void aModelStoredUnderADeletedIdNeverShowsTheOldIndices() throws Exception {
    gateway.awaitIndices("reborn", gateway.put(oneBus("reborn", 0.1)));
    try (EventStream events = new EventStream(gateway, "?model=reborn")) {
      assertThat(gateway.request().delete("/api/models/reborn").statusCode()).isEqualTo(204);
      ProblemDocuments.of(gateway.request().get("/api/models/reborn"), 404);
      assertThat(gateway.modelIds()).doesNotContain("reborn");
      events.await("model", event -> event.get("deleted").asBoolean());
    }

    assertOneBusIndices(gateway.awaitIndices("reborn", gateway.put(oneBus("reborn", 3))), 3);
  }

  @Test
  void everyProblemOfAModelIsReportedAtOnce() {
    ObjectNode model = oneBus("faulty", -1);
    model.withArray("connections").addObject().put("from", "B").put("to", "nowhere");

    JsonNode problem = ProblemDocuments.of(gateway.sending(model).put("/api/models/faulty"), 422);

    assertThat(problem.get("problems").toString()).contains("passiveFailuresPerYear", "nowhere");
    assertThat(problem.get("problems"))
        .allSatisfy(found -> assertThat(found.get("remedy").asText()).isNotBlank());
    assertThat(gateway.modelIds()).doesNotContain("faulty");
  }

  @Test
  void everyOtherErrorIsAProblemDocumentToo() {
    ProblemDocuments.of(gateway.sending("{\"kind\": ").put("/api/models/cut-short"), 400);
    ProblemDocuments.of(gateway.sending(oneBus("one", 1)).put("/api/models/another"), 422);
    ProblemDocuments.of(gateway.request().get("/api/models/unknown"), 404);
    ProblemDocuments.of(gateway.request().get("/api/models/unknown/indices"), 404);
    ProblemDocuments.of(gateway.request().get("/api/models/ivaipora?version=last"), 400);
    ProblemDocuments.of(change("unknown", FASTER_BUS), 404);
    ProblemDocuments.of(gateway.request().get("/api/unknown"), 404);
    ProblemDocuments.of(gateway.request().delete("/api/models"), 405);
  }

  private Response change(String id, String... changes) {
    return gateway
        .sending("{\"changes\": [" + String.join(",", changes) + "]}")
        .post("/api/models/" + id + "/changes?hold=false");
  }

  private double busRate(String path) {
    return gateway.get(path).at("/failureModels/0/passiveFailuresPerYear").asDouble();
  }
}
