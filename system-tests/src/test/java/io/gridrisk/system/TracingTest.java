package io.gridrisk.system;

import static io.gridrisk.system.Edits.DISTRIBUTION;
import static io.gridrisk.system.Edits.SUBSTATION;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One trace id, followed through the four services. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TracingTest {
  private final RunningStack stack = SharedStack.get();
  private final Gateway gateway = stack.gateway();
  private final Broker broker = new Broker(stack);

  @AfterAll
  void disconnect() {
    broker.close();
  }

  @Test
  void anEditsIdReachesItsShardsItsPartialsAndTheSubscribers() throws Exception {
    String trace = newId();
    gateway.put(SUBSTATION.model("traced"));
    try (EventStream stream = new EventStream(gateway, "?model=traced")) {
      Response answer = edit("traced", SUBSTATION.rate(2), parent(trace));

      assertThat(answer.header("traceparent")).contains(trace).isNotEqualTo(parent(trace));
      assertThat(stream.awaitIndices("traced", 2).path("traceId").asText()).isEqualTo(trace);
    }
    assertSent(trace, Broker.MODELS, "topology-service");
    assertSent(trace, Broker.LIVE_SHARDS, "topology-service");
    assertSent(trace, Broker.EQUIVALENT_STATES, "contingency-service");
    assertSent(trace, Broker.INDEX_UPDATES, "indices-service");
  }

  /** The edits share transactions, and are more than are announced at once. */
  @Test
  void inABurstIndicesCarryTheIdOfTheEditThatMadeTheirVersion() throws Exception {
    int edits = 40;
    gateway.put(DISTRIBUTION.model("traced-burst"));
    Map<Integer, String> parents = new ConcurrentHashMap<>();
    try (EventStream stream = new EventStream(gateway, "?model=traced-burst")) {
      IntStream.rangeClosed(1, edits)
          .parallel()
          .mapToObj(i -> edit("traced-burst", DISTRIBUTION.rate(1 + i), "malformed"))
          .forEach(
              answer ->
                  parents.put(
                      Json.body(answer, 200).get("version").asInt(), answer.header("traceparent")));
      stream.awaitIndices("traced-burst", 1 + edits);

      assertThat(parents.values().stream().map(TracingTest::idOf)).doesNotHaveDuplicates();
      for (JsonNode indices : stream.received("indices")) {
        int version = indices.get("version").asInt();
        if (version > 1) {
          assertThat(indices.path("traceId").asText()).isEqualTo(idOf(parents.get(version)));
        }
      }
    }
  }

  @Test
  void aChangeOnKafkaKeepsItsIdInItsIndicesOrInItsDeadLetterAndTheLog() throws Exception {
    String good = newId();
    String bad = newId();
    gateway.put(DISTRIBUTION.model("traced-event"));
    try (EventStream stream = new EventStream(gateway, "?model=traced-event")) {
      broker.send(Broker.CHANGES, null, "traced-event", change(good, 2));
      assertThat(stream.awaitIndices("traced-event", 2).path("traceId").asText()).isEqualTo(good);
    }

    broker.send(Broker.CHANGES, null, "traced-event", change(bad, -1));

    assertSent(bad, Broker.DEAD_LETTERS, "topology-service");
    Path log = Path.of(stack.processes("topology-service").get(0).get("log").asText());
    assertThat(Repository.read(log)).contains("traceId=" + bad + " Record ");
  }

  private void assertSent(String trace, String topic, String service) {
    assertThat(Patience.await(topic).until(() -> broker.about(topic, trace), all -> !all.isEmpty()))
        .allSatisfy(
            record -> {
              JsonNode event = Json.parse(record.value());
              assertThat(event.get("source").asText()).isEqualTo("/gridrisk/" + service);
              assertThat(new String(record.headers().lastHeader("traceparent").value(), UTF_8))
                  .isEqualTo(event.get("traceparent").asText())
                  .contains(trace);
            });
  }

  private Response edit(String model, String change, String parent) {
    return gateway
        .sending("{\"changes\": " + List.of(change) + "}")
        .header("traceparent", parent)
        .post("/api/models/" + model + "/changes");
  }

  private static String change(String trace, double rate) {
    return """
        {"specversion": "1.0", "id": "%s", "source": "test", "type": "io.gridrisk.changes.requested",
         "data": {"modelId": "traced-event", "changes": [%s]}, "traceparent": "%s"}
        """
        .formatted(trace, DISTRIBUTION.rate(rate), parent(trace));
  }

  private static String newId() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  private static String parent(String trace) {
    return "00-" + trace + "-b7ad6b7169203331-01";
  }

  private static String idOf(String parent) {
    return parent.split("-", -1)[1];
  }
}
