package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyRoutesTest {
  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void aStudyOfAnOlderVersionIsFollowedByItsLocationAndByEvents() throws Exception {
    gateway.put(oneBus("studied", 0.1));
    gateway.put(oneBus("studied", 0.2));
    try (EventStream events = new EventStream(gateway, "?model=studied")) {
      Response started =
          start(
              "{\"type\": \"nodal\", \"model\": \"studied\", \"version\": 1, \"options\": {\"order\": 1}}");
      String id = Json.body(started, 202).get("id").asText();
      URI location = gateway.url().resolve(started.header("Location"));
      assertThat(location).isEqualTo(gateway.url().resolve("/api/studies/" + id));
      assertThat(gateway.get(location.getPath()).get("version").asInt()).isEqualTo(1);

      events.await(
          "study",
          event ->
              event.get("id").asText().equals(id) && event.get("status").asText().equals("done"));

      assertOneBusIndices(gateway.study(id).get("result"), 0.1);
      assertOneBusIndices(gateway.awaitIndices("studied", 2), 0.2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneWorkerEqualsTheCommandLine(LongStudy study) {
    study.assertEqualsCommandLine(gateway.awaitStudy(study.startOn(gateway), "done"));
  }

  @Test
  void aLongStudyHoldsUpNoLiveChangeAndCanBeCancelled() {
    String id = gateway.startStudy(LongStudy.MODEL, Map.of("order", 4));
    Patience.await("a first shard").until(() -> gateway.study(id).get("shardsDone").asInt() > 0);

    assertOneBusIndices(gateway.awaitIndices("urgent", gateway.put(oneBus("urgent", 1))), 1);
    assertThat(gateway.study(id).get("status").asText()).isEqualTo("running");

    assertThat(gateway.request().delete("/api/studies/" + id).statusCode()).isBetween(200, 204);
    gateway.awaitStudy(id, "cancelled");
    gateway.awaitStudy(gateway.startStudy("urgent", Map.of()), "done");
    JsonNode cancelled = gateway.awaitStudy(id, "cancelled");
    assertThat(cancelled.hasNonNull("result")).isFalse();
    assertThat(cancelled.get("shardsDone").asInt())
        .isLessThan(cancelled.get("shardsPlanned").asInt());
  }

  @Test
  void aStudyThatCannotRunIsRefusedWithItsCause() {
    assertThat(refusal("{\"type\": \"nodel\", \"model\": \"ivaipora\"}")).contains("nodel");
    assertThat(
            refusal("{\"type\": \"nodal\", \"model\": \"ivaipora\", \"options\": {\"ordre\": 2}}"))
        .contains("ordre");
    assertThat(
            refusal("{\"type\": \"nodal\", \"model\": \"ivaipora\", \"options\": {\"order\": -1}}"))
        .contains("order");
    ProblemDocuments.of(start("{\"type\": \"nodal\", \"model\": \"atlantis\"}"), 404);
    ProblemDocuments.of(start("nodal"), 400);
    ProblemDocuments.of(gateway.request().get("/api/studies/" + UUID.randomUUID()), 404);
    ProblemDocuments.of(gateway.request().delete("/api/studies/unknown"), 404);
  }

  private Response start(String study) {
    return gateway.sending(study).post("/api/studies");
  }

  private String refusal(String study) {
    return ProblemDocuments.of(start(study), 422).toString();
  }
}
