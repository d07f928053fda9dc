package io.gridrisk.system;

import static io.gridrisk.system.Edits.DISTRIBUTION;
import static io.gridrisk.system.Edits.SUBSTATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who changed what. GisTest has the entries of a GIS, and ApiTokensTest those of tokens. */
class AuditTest {
  private final SignInGateways gateways = SignInGateways.get();
  private final Gateway admin = gateways.direct().as(SignInGateways.ADMIN_TOKEN);
  private final Gateway planner =
      gateways.direct().as(gateways.accessToken("planejação", "editor"));

  @Test
  void everyWriteIsListedAndOutlivesItsModel() {
    String id = "audited";
    String path = "/api/models/" + id;
    planner.put(SUBSTATION.model(id));
    planner.awaitIndices(id, 1);
    Json.body(Edits.post(admin, id, SUBSTATION.rate(2)), 200);
    ProblemDocuments.of(Edits.post(planner, id, SUBSTATION.rate(-1)), 422);
    Json.body(Edits.post(planner, id, SUBSTATION.early()), 202);
    Json.body(planner.request().delete(path + "/held"), 200);
    Json.body(planner.sending("{\"version\":1}").post(path + "/restore"), 200);
    Json.body(
        planner.sending("{\"index\":\"totalLossProbability\",\"max\":1}").put(path + "/limits/l"),
        200);
    planner.request().delete(path + "/limits/l").then().statusCode(204);
    planner.startStudy(id, Map.of("order", 1));
    assertThat(planner.get(path + "/versions").findValuesAsText("name"))
        .containsExactly("planejação", "admin token", "planejação");
    planner.request().delete(path).then().statusCode(204);

    List<JsonNode> entries = entries("model=" + id);
    assertThat(entries)
        .map(entry -> entry.get("action").asText() + " " + entry.at("/author/id").asText())
        .containsExactly(
            "model.deleted user:id-of-planejação",
            "study.started user:id-of-planejação",
            "limit.deleted user:id-of-planejação",
            "limit.set user:id-of-planejação",
            "model.stored user:id-of-planejação",
            "edits.discarded user:id-of-planejação",
            "edits.held user:id-of-planejação",
            "model.changed admin-token",
            "model.stored user:id-of-planejação");
    assertThat(entries.get(4).at("/detail/origin").asText()).isEqualTo("restore");
    assertThat(entries.get(7).get("version").asInt()).isEqualTo(2);
    assertThat(entries.get(7).at("/detail/rows/0").asText()).isEqualTo("failureModels/bus");

    assertThat(inPagesOfTwo("model=" + id)).isEqualTo(entries);
    assertThat(entries("model=audited&author=admin token")).containsExactly(entries.get(7));
    assertThat(entries("model=audited&action=limit")).isEqualTo(entries.subList(2, 4));
    assertThat(entries("model=audited&from=%s&to=%s".formatted(at(entries, 4), at(entries, 1))))
        .isEqualTo(entries.subList(2, 5));
  }

  @Test
  void aClientCannotNameTheAuthor() {
    byte[] other = "{\"id\":\"user:other\",\"name\":\"other\"}".getBytes(StandardCharsets.UTF_8);

    planner
        .sending(SUBSTATION.model("signed"))
        .header("GridRisk-Author", Base64.getEncoder().encodeToString(other))
        .put("/api/models/signed")
        .then()
        .statusCode(200);

    assertThat(entries("model=signed").get(0).at("/author/name").asText()).isEqualTo("planejação");
  }

  @Test
  void eachSourceOnTheChangesTopicIsTheAuthorOfItsOwnVersions() throws Exception {
    SharedStack.get().gateway().put(DISTRIBUTION.model("two-sources"));

    try (Broker broker = new Broker(SharedStack.get())) {
      broker.sendAll(List.of(change("/scada", 2), change("/assets", 3)));
    }

    assertThat(
            Patience.await("both")
                .until(() -> entries("model=two-sources"), all -> all.size() == 3))
        .map(entry -> entry.get("version") + " " + entry.at("/author/id").asText())
        .containsExactly("3 kafka:/assets", "2 kafka:/scada", "1 local");
  }

  @ParameterizedTest
  @ValueSource(strings = {"limit=0", "limit=1001", "from=yesterday", "cursor=1", "modle=a"})
  void aBadFilterIsRefused(String query) {
    ProblemDocuments.of(admin.request().get("/api/audit?" + query), 400);
  }

  private static ProducerRecord<String, String> change(String source, double failuresPerYear) {
    String event =
        Edits.event("1", "two-sources", DISTRIBUTION.rate(failuresPerYear))
            .replace("/tests", source);
    return new ProducerRecord<>(Broker.CHANGES, "two-sources", event);
  }

  private List<JsonNode> entries(String query) {
    return Json.items(admin.get("/api/audit?" + query).get("entries"));
  }

  private List<JsonNode> inPagesOfTwo(String query) {
    List<JsonNode> all = new ArrayList<>();
    String cursor = "";
    while (cursor != null) {
      JsonNode page = admin.get("/api/audit?limit=2&" + query + "&cursor=" + cursor);
      assertThat(page.get("entries").size()).isBetween(1, 2);
      all.addAll(Json.items(page.get("entries")));
      cursor = page.get("next").textValue();
    }
    return all;
  }

  private static String at(List<JsonNode> entries, int index) {
    return entries.get(index).get("at").asText();
  }
}
