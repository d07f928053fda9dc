package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Listing and replaying dead letters. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DeadLettersTest {
  private static final String UNREADABLE = "{ not an event";

  private final RunningStack stack = SharedStack.get();
  private final Gateway gateway = stack.gateway();
  private final Broker broker = new Broker(stack);
  private final long worker = stack.processes("contingency-service").get(0).get("pid").asLong();

  @AfterAll
  void close() {
    broker.close();
  }

  @Test
  void aRefusedEditAppliesOnceWhenReplayed() throws Exception {
    String event = Edits.event("early", "letter-edit", Edits.SUBSTATION.rate(2));
    JsonNode letter = letterOf(broker.send(Broker.CHANGES, 0, "letter-edit", event));
    assertThat(letter.get("reason").asText()).contains("no model");
    gateway.put(oneBus("letter-edit", 1));

    JsonNode replayed =
        Command.start(
                "dead-letters", "--data", stack.data(), "--format", "json", "--replay", id(letter))
            .json()
            .at("/deadLetters/0/replay");

    assertThat(replayed.get("outcome").asText()).isEqualTo("resent");
    assertOneBusIndices(gateway.awaitIndices("letter-edit", 2), 2);
    assertThat(Json.body(replay(letter), 200).get("replay")).isEqualTo(replayed);
    assertThat(broker.about(Broker.CHANGES, "letter-edit")).hasSize(2);
    assertThat(gateway.get("/api/audit?action=deadLetter").toString()).containsOnlyOnce(id(letter));
  }

  @Test
  void aRecordRejectedAgainForAnotherReasonStaysOneLetter() throws Exception {
    JsonNode letter = spoil("rejected twice");
    var first = broker.about(Broker.DEAD_LETTERS, "rejected twice").get(0);
    String again = first.value().replace("\"reason\":\"", "\"reason\":\"Again. ");
    assertThat(again).isNotEqualTo(first.value());

    broker.send(Broker.DEAD_LETTERS, first.partition(), first.key(), again);
    // Its letter has the same key, and so is stored after the repeat.
    spoil("rejected later");

    assertThat(Json.items(gateway.get("/api/dead-letters").get("deadLetters")))
        .filteredOn(listed -> listed.path("key").asText().equals("rejected twice"))
        .containsExactly(letter);
  }

  @Test
  void aFailedStudyRunsAgainOnceForAllItsLetters() throws Exception {
    gateway.awaitIndices("letter-study", gateway.put(oneBus("letter-study", 1)));
    String failed;
    List<JsonNode> letters;
    Signals.send("STOP", worker);
    try {
      failed = gateway.startStudy("letter-study", Map.of());
      letters = List.of(spoil(failed + "/0"), spoil(failed + "/1"));
    } finally {
      Signals.send("CONT", worker);
    }
    gateway.put(oneBus("letter-study", 2));

    String again = Json.body(replay(letters.get(0)), 200).at("/replay/studyId").asText();

    assertOneBusIndices(gateway.awaitStudy(again, "done").get("result"), 1);
    for (JsonNode letter : List.of(letters.get(1), spoil(failed + "/2"))) {
      assertThat(Json.body(replay(letter), 200).at("/replay/studyId").asText()).isEqualTo(again);
    }
    assertThat(
            gateway
                .get("/api/studies?model=letter-study")
                .get("studies")
                .findValuesAsText("status"))
        .containsExactly("done", "failed");
    assertThat(Json.body(replay(spoil(again + "/0")), 200).at("/replay/outcome").asText())
        .isEqualTo("unneeded");
  }

  @Test
  void aVersionWhoseDefaultStudyFailedGetsItsIndices() throws Exception {
    for (Edits kind : List.of(Edits.SUBSTATION, Edits.DISTRIBUTION)) {
      String id = "letter-" + kind.table;
      JsonNode letter;
      Signals.send("STOP", worker);
      try {
        // A feeder whose sums are remembered from another test would need no worker.
        var model = kind.model(id);
        model.withObject("/" + kind.table + "/0").put("repairHours", 4.321);
        gateway.put(model);
        JsonNode studies =
            Patience.await("its study")
                .until(
                    () -> gateway.get("/api/studies?defaults=true&model=" + id).get("studies"),
                    found -> !found.isEmpty());
        letter = spoil(studies.at("/0/id").asText() + "/0");
        assertThat(gateway.request().get("/api/models/" + id + "/indices").asString())
            .contains("failed");
      } finally {
        Signals.send("CONT", worker);
      }

      assertThat(Json.body(replay(letter), 200).at("/replay/outcome").asText()).isEqualTo("rerun");

      assertThat(gateway.awaitIndices(id, 1).at(kind.pointer).asDouble()).isPositive();
    }
  }

  @Test
  void anUnreadableRecordIsShownButNotReplayed() throws Exception {
    JsonNode letter = spoil("no study");

    String value = gateway.get("/api/dead-letters/" + id(letter)).get("valueBase64").asText();
    Command list = Command.start("dead-letters", "--url", gateway.url());

    assertThat(Base64.getDecoder().decode(value)).asString(UTF_8).isEqualTo(UNREADABLE);
    assertThat(Json.body(replay(letter), 409).get("detail").asText()).contains("a mended record");
    assertThat(list.exitStatus()).isZero();
    assertThat(list.stdout()).contains(id(letter), letter.get("reason").asText());
    gateway.request().post("/api/dead-letters/none/replay").then().statusCode(404);
  }

  private JsonNode spoil(String key) throws Exception {
    return letterOf(broker.send(Broker.EQUIVALENT_STATES, 0, key, UNREADABLE));
  }

  private JsonNode letterOf(RecordMetadata sent) {
    return Patience.await("the dead letter")
        .until(
            () ->
                Json.items(gateway.get("/api/dead-letters").get("deadLetters")).stream()
                    .filter(
                        letter ->
                            letter.get("topic").asText().equals(sent.topic())
                                && letter.get("partition").asInt() == sent.partition()
                                && letter.get("offset").asLong() == sent.offset())
                    .toList(),
            found -> !found.isEmpty())
        .get(0);
  }

  private Response replay(JsonNode letter) {
    return gateway.request().post("/api/dead-letters/" + id(letter) + "/replay");
  }

  private static String id(JsonNode letter) {
    return letter.get("id").asText();
  }
}
