package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What really passes through Kafka, and what the services do when it is repeated or spoilt. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KafkaEventsTest {
  private static final String UNREADABLE = "{ this is no event";

  private final Gateway gateway = SharedStack.get().gateway();
  private final Broker broker = new Broker(SharedStack.get());

  @AfterAll
  void disconnect() {
    broker.close();
  }

  @Test
  void theAsyncApiFileDescribesEveryRecordAndNothingElse() throws Exception {
    gateway.awaitIndices("described", gateway.put(oneBus("described", 1)));
    gateway.awaitStudy(gateway.startStudy("described", Map.of()), "done");
    broker.send(
        Broker.CHANGES, null, "described", Edits.event("1", "described", Edits.SUBSTATION.early()));
    Patience.await("the hold").until(() -> gateway.listed("described").hasNonNull("stale"));
    try (EventStream events = new EventStream(gateway, "?model=described")) {
      gateway
          .sending("{\"index\": \"anyLossProbability\", \"max\": 0}")
          .put("/api/models/described/limits/never");
      events.await("limit", event -> event.get("breached").asBoolean());
      gateway.request().delete("/api/models/described");
      events.await("model", event -> event.get("deleted").asBoolean());
    }
    awaitDeadLetterOf(broker.send(Broker.MODELS, 0, "described", UNREADABLE));

    Map<String, Map<String, JsonSchema>> topics =
        AsyncApi.schemas(gateway.request().get("/asyncapi.yaml").asString());

    assertThat(topics.keySet()).containsExactlyInAnyOrderElementsOf(broker.topics());
    topics.forEach(
        (topic, messages) -> {
          Set<String> seen = new HashSet<>();
          for (ConsumerRecord<String, String> record : broker.read(topic)) {
            if (!record.value().equals(UNREADABLE)
                && record.headers().lastHeader("ce_type") == null) {
              seen.add(messageOf(record, messages));
            }
          }
          assertThat(seen).as(topic).isEqualTo(messages.keySet());
        });
  }

  @Test
  void aShardCountsOnceWhateverIsRedeliveredWhileItsStudyRuns() throws Exception {
    String id = LongStudy.ENUMERATED.startOn(gateway);
    List<ConsumerRecord<String, String>> requests =
        Patience.await("the shards")
            .until(() -> broker.about(Broker.BATCH_SHARDS, id), found -> !found.isEmpty());
    broker.redeliver(requests);
    broker.redeliver(
        Patience.await("a partial")
            .until(() -> broker.about(Broker.EQUIVALENT_STATES, id), found -> !found.isEmpty()));

    LongStudy.ENUMERATED.assertEqualsCommandLine(gateway.awaitStudy(id, "done"));
  }

  @Test
  void replayingAnOldVersionChangesNothing() throws Exception {
    gateway.awaitIndices("replayed", gateway.put(oneBus("replayed", 1)));
    Map<String, List<ConsumerRecord<String, String>>> history = new LinkedHashMap<>();
    Patience.await("the index update")
        .until(
            () ->
                !broker.about(Broker.INDEX_UPDATES, "\"headline\"").stream()
                    .filter(record -> record.key().equals("replayed"))
                    .toList()
                    .isEmpty());
    for (String topic :
        List.of(
            Broker.MODELS, Broker.LIVE_SHARDS, Broker.EQUIVALENT_STATES, Broker.INDEX_UPDATES)) {
      history.put(topic, broker.about(topic, "\"replayed\""));
    }
    try (EventStream events = new EventStream(gateway, "?model=replayed")) {
      events.awaitIndices("replayed", gateway.put(oneBus("replayed", 2)));

      for (Map.Entry<String, List<ConsumerRecord<String, String>>> topic : history.entrySet()) {
        assertThat(topic.getValue()).as(topic.getKey()).isNotEmpty();
        broker.redeliver(topic.getValue());
        // Its dead letter shows that the consumer has passed the replayed records.
        int partition = topic.getValue().get(0).partition();
        awaitDeadLetterOf(broker.send(topic.getKey(), partition, "marker", UNREADABLE));
      }

      assertOneBusIndices(gateway.get("/api/models/replayed/indices").get("result"), 2);
      assertOneBusIndices(gateway.awaitIndices("replayed", 1), 1);
      events.awaitIndices("replayed", gateway.put(oneBus("replayed", 3)));
      assertThat(events.received("indices").stream().map(event -> event.get("version").asInt()))
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Broker.CHANGES,
        Broker.MODELS,
        Broker.LIVE_SHARDS,
        Broker.BATCH_SHARDS,
        Broker.EQUIVALENT_STATES,
        Broker.INDEX_UPDATES
      })
  void anUnreadableRecordGoesToTheDeadLettersAndItsPartitionMovesOn(String topic) throws Exception {
    RecordMetadata last = null;
    for (TopicPartition partition : broker.partitions(topic)) {
      last = broker.send(topic, partition.partition(), "unreadable", UNREADABLE);
    }

    JsonNode letter = awaitDeadLetterOf(last);

    assertThat(letter.get("reason").asText()).isNotBlank();
    assertThat(Base64.getDecoder().decode(letter.at("/original/valueBase64").asText()))
        .asString(UTF_8)
        .isEqualTo(UNREADABLE);
    String id = "after-" + topic;
    try (EventStream events = new EventStream(gateway, "?model=" + id)) {
      events.awaitIndices(id, gateway.put(oneBus(id, 1)));
    }
    assertOneBusIndices(
        gateway.awaitStudy(gateway.startStudy(id, Map.of()), "done").get("result"), 1);
  }

  @Test
  void anUnreadableShardFailsItsStudy() throws Exception {
    String id = gateway.startStudy(LongStudy.MODEL, Map.of("order", 4));

    broker.send(Broker.EQUIVALENT_STATES, 0, id + "/1", UNREADABLE);

    assertThat(gateway.awaitStudy(id, "failed").get("error").asText()).isNotBlank();
  }

  private JsonNode awaitDeadLetterOf(RecordMetadata sent) {
    return broker.awaitDeadLetter(
        letter ->
            letter.at("/original/topic").asText().equals(sent.topic())
                && letter.at("/original/partition").asInt() == sent.partition()
                && letter.at("/original/offset").asLong() == sent.offset());
  }

  /** The name of the one message whose schema the record meets. */
  private static String messageOf(
      ConsumerRecord<String, String> record, Map<String, JsonSchema> messages) {
    ObjectNode event = (ObjectNode) Json.parse(record.value());
    assertThat(event.get("specversion").asText()).isEqualTo("1.0");
    Map<String, Set<?>> violations = new LinkedHashMap<>();
    messages.forEach((name, schema) -> violations.put(name, schema.validate(event)));
    List<String> met =
        messages.keySet().stream().filter(name -> violations.get(name).isEmpty()).toList();
    assertThat(met).as("%s on %s: %s", event.get("type"), record.topic(), violations).hasSize(1);

    event.putObject("data");
    assertThat(messages.get(met.get(0)).validate(event))
        .as("a schema that demands data")
        .isNotEmpty();
    return met.get(0);
  }
}
