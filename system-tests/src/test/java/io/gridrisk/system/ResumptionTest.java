package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Event streams that are filtered, broken off and taken up again. */
class ResumptionTest {
  /** More than a new gateway reads at its start, and than one page from the broker. */
  private static final int BACKLOG = 1400;

  private static final String TILES = "http://127.0.0.1/tiles/{z}/{x}/{y}.png";

  private final Gateway gateway = SharedStack.get().gateway();

  @Test
  void aStreamResumesAfterItsLastEvent() throws Exception {
    String lastId;
    try (EventStream events = new EventStream(gateway, "?model=resumed&type=indices")) {
      events.awaitIndices("resumed", gateway.put(Substations.oneBus("resumed", 1)));
      lastId = events.lastId();
      assertThat(events.received("model")).isEmpty();
    }
    gateway.awaitIndices("resumed", gateway.put(Substations.oneBus("resumed", 2)));

    try (EventStream events = new EventStream(gateway, "?model=resumed&lastEventId=" + lastId)) {
      events.awaitIndices("resumed", 2);
      events.await("model", event -> event.get("version").asInt() == 2);
      assertThat(versions(events)).containsExactly(2);
      assertThat(events.received("reset")).isEmpty();
    }
  }

  @Test
  void aGatewayThatStartedLaterResumesTheStreamOfAnother() throws Exception {
    String lastId;
    try (EventStream events = new EventStream(gateway, "?model=moved")) {
      events.await("heartbeat", any -> true);
      lastId = events.lastId();
    }
    try (Broker broker = new Broker(SharedStack.get())) {
      broker.sendAll(
          Broker.INDEX_UPDATES,
          "moved",
          IntStream.rangeClosed(1, BACKLOG)
              .mapToObj(version -> indicesUpdated("moved", version))
              .toList());
      try (SecondGateway second =
              SecondGateway.start(SharedStack.get(), Map.of("GRIDRISK_TILES_URL", TILES));
          EventStream events = new EventStream(second.gateway(), "?model=moved", lastId)) {
        broker.send(Broker.INDEX_UPDATES, null, "moved", indicesUpdated("moved", BACKLOG + 1));
        events.awaitIndices("moved", BACKLOG + 1);

        assertThat(versions(events))
            .isEqualTo(IntStream.rangeClosed(1, BACKLOG + 1).boxed().toList());
        assertOnlyItHasTiles(second.gateway());
      }
    }
  }

  @Test
  void anIdFromElsewhereResetsTheStream() throws Exception {
    try (EventStream events = new EventStream(gateway, "", "42")) {
      assertThat(events.await("reset", any -> true).get("reason").asText()).contains("id");
    }
  }

  @Test
  void anUnknownTypeIsRefusedWithTheKnownOnes() {
    JsonNode problem = Json.body(gateway.request().get("/api/events?type=index"), 400);

    assertThat(problem.get("detail").asText()).contains("\"index\"", "indices");
  }

  private void assertOnlyItHasTiles(Gateway second) {
    assertThat(second.get("/api/settings").at("/tiles/url").asText()).isEqualTo(TILES);
    assertThat(second.request().get("/").header("Content-Security-Policy"))
        .contains("img-src http://127.0.0.1 ");
    assertThat(gateway.get("/api/settings")).isEmpty();
    assertThat(gateway.request().get("/").header("Content-Security-Policy")).doesNotContain("http");
  }

  private static List<Integer> versions(EventStream events) {
    return events.received("indices").stream().map(event -> event.get("version").asInt()).toList();
  }

  private static String indicesUpdated(String modelId, int version) {
    return """
        {"specversion":"1.0", "id":"%1$s", "source":"/gridrisk/indices-service",
         "type":"io.gridrisk.indices.updated", "subject":"%2$s", "time":"2026-01-15T09:30:00Z",
         "datacontenttype":"application/json",
         "data":{"modelId":"%2$s", "version":%3$d, "kind":"grid", "studyId":"%1$s", "headline":{}}}
        """
        .formatted(UUID.randomUUID(), modelId, version);
  }
}
