package io.gridrisk.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Completes a comparison of two versions' rows with what they did to the indices. */
final class IndexComparison {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
  private static final Duration PAUSE = Duration.ofMillis(100);

  private IndexComparison() {}

  static byte[] addTo(byte[] rows, Peer indices) {
    ObjectNode comparison = Json.read(rows, ObjectNode.class);
    Instant deadline = Instant.now().plus(LONGEST_WAIT);
    while (true) {
      JsonNode before = side(comparison, "fromModel", "from", indices);
      JsonNode after = side(comparison, "modelId", "to", indices);
      boolean pending = before.path("pending").asBoolean() || after.path("pending").asBoolean();
      if (!pending || Instant.now().isAfter(deadline)) {
        add(before, after, comparison);
        return Json.write(comparison.put("pending", pending));
      }
      Faults.pause(PAUSE);
    }
  }

  private static JsonNode side(JsonNode comparison, String model, String version, Peer indices) {
    var request =
        indices.request(
            "/models/%s/headline?version=%s&kind=%s",
            comparison.path(model).asText(),
            comparison.path(version).asText(),
            comparison.path("kind").asText());
    return Json.read(
        indices.fetch(request.POST(HttpRequest.BodyPublishers.noBody())), JsonNode.class);
  }

  private static void add(JsonNode before, JsonNode after, ObjectNode comparison) {
    ArrayNode figures = comparison.putArray("indices");
    ArrayNode notes = comparison.putArray("notes");
    Set<String> names = new LinkedHashSet<>();
    for (JsonNode side : List.of(before, after)) {
      side.path("headline").fieldNames().forEachRemaining(names::add);
      if (side.hasNonNull("note")) {
        notes.add(side.get("note"));
      }
    }
    for (String name : names) {
      ObjectNode figure = figures.addObject().put("index", name);
      figure.set("before", before.path("headline").get(name));
      figure.set("after", after.path("headline").get(name));
    }
  }
}
