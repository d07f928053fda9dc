package io.gridrisk.system;

import static io.gridrisk.system.Edits.DISTRIBUTION;
import static io.gridrisk.system.Edits.event;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changes that come as events on Kafka. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ChangeTopicTest {
  private final Gateway gateway = SharedStack.get().gateway();
  private final Broker broker = new Broker(SharedStack.get());

  @AfterAll
  void disconnect() {
    broker.close();
  }

  @ParameterizedTest
  @EnumSource
  void aLateRepeatDoesNotUndoANewerEdit(Edits kind) throws Exception {
    String id = kind.id("streamed");
    gateway.put(kind.model(id));
    send(id, event("1", id, kind.rate(2)));
    assertIndex(kind, gateway.awaitIndices(id, 2), 2);
    Json.body(Edits.post(gateway, id, kind.rate(3)), 200);

    send(id, event("1", id, kind.rate(2)));
    send(id, event("2", id, kind.early()));
    Patience.await("the hold").until(() -> gateway.listed(id).hasNonNull("stale"));
    send(id, event("3", id, kind.mend()));

    assertIndex(kind, gateway.awaitIndices(id, 4), 3);
    assertThat(gateway.get("/api/models/" + id + "/versions").findValuesAsText("origin"))
        .containsExactly("kafka", "api", "kafka", "api");
    List<JsonNode> held =
        Patience.await("the release").until(() -> heldEventsOf(id), events -> events.size() == 2);
    assertThat(held.get(0).at("/stale/reason").asText()).contains("missing");
    assertThat(held.get(1).get("stale").isNull()).isTrue();
    assertThat(held.get(1).get("version").asInt()).isEqualTo(4);
  }

  @Test
  void aBurstMakesFewerVersionsAndLosesOnlyItsBadEvent() throws Exception {
    gateway.put(DISTRIBUTION.model("burst"));
    List<ProducerRecord<String, String>> records = new ArrayList<>();
    for (int i = 1; i <= 100; i++) {
      String load =
          Edits.upsert(
              "loads", "{'id': 'L" + i + "', 'node': 'n1', 'customers': 1, 'averageKw': 1}");
      String value = event("e" + i, "burst", load, DISTRIBUTION.rate(i == 50 ? -1 : i / 100.0));
      records.add(new ProducerRecord<>(Broker.CHANGES, "burst", value));
    }

    broker.sendAll(records);

    Patience.await("the last edit")
        .until(() -> gateway.get("/api/models/burst").toString().contains("L100"));
    int version = gateway.listed("burst").get("version").asInt();
    assertThat(version).isLessThan(100);
    JsonNode result = gateway.awaitIndices("burst", version);
    assertThat(result.at("/system/customers").asInt()).isEqualTo(210 + 99);
    assertIndex(DISTRIBUTION, result, 1);
    JsonNode rejected = gateway.get("/api/models/burst/held").get("rejected");
    assertThat(rejected).hasSize(1);
    assertThat(rejected.at("/0/changes/0/row/id").asText()).isEqualTo("L50");
    assertThat(reasonOfLetter("burst")).contains("failuresPerYear");
  }

  @Test
  void anEventForNoModelOrUnderAnotherKeyIsADeadLetter() throws Exception {
    gateway.put(DISTRIBUTION.model("miskeyed"));

    send("nowhere", event("1", "nowhere", DISTRIBUTION.rate(2)));
    send("other-key", event("1", "miskeyed", DISTRIBUTION.rate(2)));

    assertThat(reasonOfLetter("nowhere")).contains("no model");
    assertThat(reasonOfLetter("other-key")).contains("Use the key \"miskeyed\"");
    JsonNode held = gateway.get("/api/models/miskeyed/held");
    assertThat(held.get("version").asInt()).isEqualTo(1);
    assertThat(held.get("rejected")).hasSize(1);
  }

  @Test
  void theBinaryModeOfCloudEventsIsReadToo() throws Exception {
    gateway.put(DISTRIBUTION.model("binary"));
    JsonNode event = Json.parse(event("1", "binary", DISTRIBUTION.rate(2)));
    var record = new ProducerRecord<>(Broker.CHANGES, "binary", event.get("data").toString());
    for (Map.Entry<String, JsonNode> field : event.properties()) {
      if (field.getValue().isTextual()) {
        record.headers().add("ce_" + field.getKey(), field.getValue().asText().getBytes(UTF_8));
      }
    }

    broker.sendAll(List.of(record));

    assertIndex(DISTRIBUTION, gateway.awaitIndices("binary", 2), 2);
  }

  private void send(String key, String value) throws Exception {
    broker.send(Broker.CHANGES, null, key, value);
  }

  private String reasonOfLetter(String key) {
    return broker
        .awaitDeadLetter(letter -> letter.at("/original/key").asText().equals(key))
        .get("reason")
        .asText();
  }

  private List<JsonNode> heldEventsOf(String id) {
    return broker.about(Broker.MODELS, "io.gridrisk.model.held").stream()
        .filter(record -> record.key().equals(id))
        .map(record -> Json.parse(record.value()).get("data"))
        .toList();
  }

  private static void assertIndex(Edits kind, JsonNode result, double rate) {
    assertThat(result.at(kind.pointer).asDouble())
        .isCloseTo(kind.indexAt(rate), withinPercentage(1e-6));
  }
}
