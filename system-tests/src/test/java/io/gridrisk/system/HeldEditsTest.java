package io.gridrisk.system;

import static io.gridrisk.system.Edits.DISTRIBUTION;
import static io.gridrisk.system.Edits.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changes over HTTP that leave a network invalid for a while. */
class HeldEditsTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @ParameterizedTest
  @EnumSource
  void anEarlyEditWaitsBehindStaleIndicesUntilALaterOneMendsIt(Edits kind) {
    String id = kind.id("held");
    String path = "/api/models/" + id;
    JsonNode good = gateway.awaitIndices(id, gateway.put(kind.model(id)));

    JsonNode answer = Json.body(post(gateway, id, kind.early()), 202);

    assertThat(answer.get("version").asInt()).isEqualTo(1);
    assertThat(answer.at("/stale/reason").asText()).contains("missing");
    assertThat(Json.body(post(gateway, id, kind.early()), 202)).isEqualTo(answer);
    assertThat(gateway.listed(id).get("stale")).isEqualTo(answer.get("stale"));
    JsonNode indices = gateway.get(path + "/indices");
    assertThat(indices.get("stale")).isEqualTo(answer.get("stale"));
    assertThat(indices.get("result")).isEqualTo(good);

    JsonNode behind = Json.body(post(gateway, id, kind.rate(3)), 202);
    assertThat(behind.at("/stale/since")).isEqualTo(answer.at("/stale/since"));
    assertThat(behind.at("/stale/changes").asInt()).isEqualTo(2);
    assertThat(gateway.get(path + "/held").get("changes")).hasSize(2);

    assertThat(Json.body(post(gateway, id, kind.mend()), 200).get("version").asInt()).isEqualTo(2);
    assertThat(gateway.awaitIndices(id, 2).at(kind.pointer).asDouble())
        .isCloseTo(kind.indexAt(3), withinPercentage(1e-6));
    assertThat(gateway.get(path + "/compare").get("totalRows").asInt()).isEqualTo(3);
    assertThat(gateway.get(path + "/indices").has("stale")).isFalse();
    assertThat(gateway.listed(id).hasNonNull("stale")).isFalse();

    JsonNode repeated = Json.body(post(gateway, id, kind.early(), kind.rate(3), kind.mend()), 200);
    assertThat(repeated.get("version").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void aRowThatIsAtFaultByItselfIsRefusedWithItsWholeList(Edits kind) {
    String id = kind.id("negative");
    gateway.put(kind.model(id));

    JsonNode refusal = ProblemDocuments.of(post(gateway, id, kind.early(), kind.rate(-1)), 422);

    assertThat(refusal.at("/problems/0/place").asText()).contains("changes[1]");
    assertThat(gateway.get("/api/models/" + id + "/held").get("changes")).isEmpty();
    assertThat(gateway.listed(id).get("version").asInt()).isEqualTo(1);
  }

  @Test
  void aCallerThatWillNotWaitIsToldOfTheEditsInItsWay() {
    gateway.put(DISTRIBUTION.model("blocked"));
    Json.body(post(gateway, "blocked", DISTRIBUTION.early()), 202);
    String changes = "{\"changes\": [" + DISTRIBUTION.rate(2) + "]}";

    JsonNode refusal =
        ProblemDocuments.of(
            gateway.sending(changes).post("/api/models/blocked/changes?hold=false"), 422);

    assertThat(refusal.get("problems").toString()).contains("held edits", "missing");
    assertThat(gateway.get("/api/models/blocked/held").get("changes")).hasSize(1);
    ProblemDocuments.of(gateway.sending(changes).post("/api/models/blocked/changes?hold=no"), 400);
  }

  @Test
  void deletingTheEarlyRowMendsTheNetworkWithNoNewVersion() {
    gateway.put(DISTRIBUTION.model("withdrawn"));
    Json.body(post(gateway, "withdrawn", DISTRIBUTION.early()), 202);

    JsonNode answer =
        Json.body(
            post(
                gateway,
                "withdrawn",
                "{\"op\": \"delete\", \"table\": \"devices\", \"id\": \"S\"}"),
            200);

    assertThat(answer.get("version").asInt()).isEqualTo(1);
    assertThat(gateway.listed("withdrawn").hasNonNull("stale")).isFalse();
  }

  @Test
  void editsThatAreDiscardedOrReplacedCanStillBeReadUntilTheModelGoes() {
    String path = "/api/models/discarded";
    gateway.put(DISTRIBUTION.model("discarded"));
    Json.body(post(gateway, "discarded", DISTRIBUTION.early()), 202);

    JsonNode left = Json.body(gateway.request().delete(path + "/held"), 200);

    assertThat(left.get("changes")).isEmpty();
    assertThat(left.at("/rejected/0/changes")).isEqualTo(Edits.list(DISTRIBUTION.early()));

    Json.body(post(gateway, "discarded", DISTRIBUTION.early()), 202);
    gateway.put(Feeders.minimal("discarded"));
    assertThat(gateway.get(path + "/held").at("/rejected/0/reason").asText()).contains("replaced");

    Json.body(post(gateway, "discarded", DISTRIBUTION.early()), 202);
    gateway.request().delete(path).then().statusCode(204);
    ProblemDocuments.of(gateway.request().get(path + "/held"), 404);
    gateway.put(Feeders.minimal("discarded"));
    JsonNode fresh = gateway.get(path + "/held");
    assertThat(fresh.get("changes")).isEmpty();
    assertThat(fresh.get("rejected")).isEmpty();
  }
}
