package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.faults.History.Event;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Follows the event stream as a browser does: when it breaks, from the last id that it has. */
final class Subscriber {
  private static final List<String> JUDGED = List.of("model", "indices", "study", "reset");

  private final URI url;
  private final Queue<Event> events;
  private final IntSupplier eventsPerConnection;
  private final Map<String, Long> newestIndices = new ConcurrentHashMap<>();
  private final Map<String, JsonNode> headlines = new ConcurrentHashMap<>();
  private volatile String lastId;

  Subscriber(URI url, String lastId, Queue<Event> events, IntSupplier eventsPerConnection) {
    this.url = url;
    this.lastId = lastId;
    this.events = events;
    this.eventsPerConnection = eventsPerConnection;
  }

  /** Empty until it has been connected. */
  String lastId() {
    return lastId;
  }

  boolean hasIndices(String model, long version) {
    return newestIndices.getOrDefault(model, 0L) >= version;
  }

  /** By the study's id. */
  Map<String, JsonNode> headlines() {
    return headlines;
  }

  /** Returns when the connection breaks, or has brought its share of events. */
  void connect() {
    HttpRequest request = HttpRequest.newBuilder(url).header("Last-Event-ID", lastId).build();
    try (Stream<String> body =
        Client.HTTP.send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
      Iterator<String> lines = body.iterator();
      Map<String, String> fields = new HashMap<>();
      int left = eventsPerConnection.getAsInt();
      while (left > 0 && !Thread.currentThread().isInterrupted() && lines.hasNext()) {
        String[] field = lines.next().split(":", 2);
        if (field.length == 2) {
          fields.put(field[0], field[1].strip());
        } else if (fields.containsKey("id")) {
          take(fields.getOrDefault("event", ""), Json.parse(fields.getOrDefault("data", "")));
          lastId = fields.getOrDefault("id", "");
          fields.clear();
          left--;
        }
      }
    } catch (IOException | UncheckedIOException broken) {
      // The caller connects again.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void take(String name, JsonNode data) {
    String model = data.path("modelId").asText();
    long version = data.path("version").asLong();
    if (JUDGED.contains(name)) {
      events.add(
          new Event(name, model, version, data.path("id").asText(), data.path("status").asText()));
    }
    if (name.equals("indices")) {
      headlines.put(data.path("studyId").asText(), data.path("headline"));
      newestIndices.put(model, version);
    }
  }
}
