package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Limits, history and the lists that show them. By hand, the feeder's SAIFI is its one section's
 * rate, and its SAIDI five hours times that.
 */
class LimitsTest {
  private final Gateway gateway = SharedStack.get().gateway();

  private static ObjectNode feeder(String id, double failuresPerYear, String set) {
    ObjectNode model = Feeders.minimal(id);
    ((ObjectNode) model.at("/sections/0")).put("failuresPerYear", failuresPerYear);
    ((ObjectNode) model.at("/loads/0")).put("set", set);
    return model;
  }

  private void store(String id, double failuresPerYear, String set) {
    gateway.awaitIndices(id, gateway.put(feeder(id, failuresPerYear, set)));
  }

  private Response putLimit(String modelId, String limitId, String json) {
    return gateway.sending(json).put("/api/models/{model}/limits/{limit}", modelId, limitId);
  }

  private JsonNode inOverview(String id) {
    return Json.items(gateway.get("/api/overview").get("models")).stream()
        .filter(model -> model.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private List<String> history(String id, String query) {
    return Json.items(gateway.get("/api/models/" + id + "/history" + query).get("points")).stream()
        .map(point -> point.get("version") + ": " + point.at("/indices/saidiHours").floatValue())
        .toList();
  }

  @Test
  void aLimitTellsOfEachCrossingOnce() throws Exception {
    try (EventStream events = new EventStream(gateway, "?model=limited&type=limit")) {
      gateway.put(feeder("limited", 1, "north"));
      JsonNode atTheBound =
          Json.body(putLimit("limited", "DEC", "{\"index\":\"saidiHours\",\"max\":5}"), 200);
      assertThat(atTheBound.get("breached").asBoolean()).isFalse();

      store("limited", 2, "north");
      store("limited", 3, "north");
      JsonNode listed = inOverview("limited");
      assertThat(listed.at("/indices/saidiHours").asDouble()).isCloseTo(15, within(1e-9));
      assertThat(listed.get("indicesVersion").asInt()).isEqualTo(3);
      assertThat(listed.get("trend")).hasSize(3);
      assertThat(listed.get("breaches").findValuesAsText("id")).containsExactly("DEC");
      assertThat(listed.at("/breaches/0/sinceVersion").asInt()).isEqualTo(2);
      assertThat(listed.at("/breaches/0/value")).isEqualTo(listed.at("/indices/saidiHours"));

      store("limited", 0.5, "north");
      events.await("limit", event -> event.get("version").asInt() == 4);
      assertThat(events.received("limit"))
          .map(event -> event.get("breached") + " at " + event.get("value").floatValue())
          .containsExactly("true at 10.0", "false at 2.5");
      assertThat(inOverview("limited").get("breaches")).isEmpty();
    }
  }

  @Test
  void aSetsLimitIsBreachedAtOnceAndEndsWhenItIsDeleted() throws Exception {
    String limitId = "São João: FEC/ano";
    store("set-limit", 2, "São João");
    try (EventStream events = new EventStream(gateway, "?model=set-limit")) {
      String limit = "{\"index\":\"saifi\",\"set\":\"São João\",\"min\":3}";
      Json.body(putLimit("set-limit", limitId, limit), 200);
      Json.body(putLimit("set-limit", limitId, limit), 200);
      String path = "/api/models/set-limit/limits/{limit}";
      assertThat(gateway.request().delete(path, limitId).statusCode()).isEqualTo(204);
      assertThat(gateway.request().delete(path, limitId).statusCode()).isEqualTo(404);

      events.await("limit", event -> event.get("removed").asBoolean());
      assertThat(events.received("limit"))
          .map(event -> event.get("limitId").asText() + " " + event.get("breached"))
          .containsExactly(limitId + " true", limitId + " false");
    }
  }

  @Test
  void aSubstationTakesALimitOnAnyOfItsEvents() {
    JsonNode result = gateway.awaitIndices("bay", gateway.put(Substations.oneBus("bay", 1)));

    JsonNode limit =
        Json.body(
            putLimit("bay", "f", "{\"index\":\"events.total.frequencyPerYear\",\"max\":0}"), 200);

    assertThat(limit.get("value").asDouble())
        .isEqualTo(result.at("/events/total/frequencyPerYear").asDouble());
    assertThat(limit.get("breached").asBoolean()).isTrue();
  }

  @Test
  void theHistoryOfASetHasOnlyTheVersionsThatHaveTheSet() {
    store("past", 1, "north");
    gateway.awaitIndices("past", gateway.put(feeder("past", 1, "north").put("name", "Renamed")));
    store("past", 2, "south");
    store("past", 3, "north");

    assertThat(history("past", "")).containsExactly("1: 5.0", "2: 5.0", "3: 10.0", "4: 15.0");
    assertThat(history("past", "?limit=1")).containsExactly("4: 15.0");
    assertThat(history("past", "?set=north")).containsExactly("1: 5.0", "2: 5.0", "4: 15.0");
    assertThat(history("past", "?set=south")).containsExactly("3: 10.0");
    assertThat(gateway.request().get("/api/models/past/history?set=x").statusCode()).isEqualTo(422);
    assertThat(gateway.request().get("/api/models/past/history?limit=0").statusCode())
        .isEqualTo(400);
  }

  @Test
  void aDeletedModelTakesItsHistoryAndLimitsWithIt() {
    store("short-lived", 1, "north");
    Json.body(putLimit("short-lived", "a", "{\"index\":\"saifi\",\"max\":0}"), 200);
    gateway.request().delete("/api/models/short-lived");
    assertThat(gateway.request().get("/api/models/short-lived/limits").statusCode()).isEqualTo(404);

    store("short-lived", 1, "north");
    assertThat(history("short-lived", "?set=north")).containsExactly("2: 5.0");
    assertThat(gateway.get("/api/models/short-lived/limits").get("limits")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"index":"saidi","max":1}               | saidiHours
          {"index":"saifi","set":"North","max":1} | north
          {"index":"saifi"}                       | or both
          {"index":"saifi","max":"8,5"}           | not a finite number
          {"index":"saifi","max":1,"min":2}       | above
          {"index":"saifi","maximum":1}           | no field
          """)
  void aBadLimitIsRefusedWithItsRemedy(String limit, String words) {
    store("bad-limits", 1, "north");

    assertThat(Json.body(putLimit("bad-limits", "a", limit), 422).toString()).contains(words);
  }

  @Test
  void studiesAreListedNewestFirst() {
    store("listed-studies", 1, "north");
    String id = gateway.startStudy("feeder", "listed-studies", Map.of());
    gateway.awaitStudy(id, "done");
    String path = "/api/studies?model=listed-studies";

    assertThat(gateway.get(path).get("studies").findValuesAsText("id")).containsExactly(id);
    assertThat(gateway.get(path + "&defaults=true").findValuesAsText("defaultStudy"))
        .containsExactly("false", "true");
    assertThat(gateway.get(path + "&status=running").get("studies")).isEmpty();
    assertThat(gateway.request().get(path + "&status=over").statusCode()).isEqualTo(400);
  }
}
