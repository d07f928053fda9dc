package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A subscription to the gateway's server-sent events. */
final class EventStream implements AutoCloseable {
  private record Event(String id, String name, String data) {}

  private final List<Event> events = new CopyOnWriteArrayList<>();
  private final Stream<String> lines;
  private final Thread reader;
  private String id = "";
  private String name = "";
  private String data = "";

  /** Returns once the gateway has accepted the subscription. */
  EventStream(Gateway gateway, String query) throws IOException, InterruptedException {
    this(gateway, query, "");
  }

  EventStream(Gateway gateway, String query, String lastEventId)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(gateway.url().resolve("/api/events" + query));
    gateway.headers().forEach(request::header);
    HttpResponse<Stream<String>> response =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(
                request.header("Last-Event-ID", lastEventId).timeout(Patience.LIMIT).build(),
                HttpResponse.BodyHandlers.ofLines());
    assertThat(response.headers().firstValue("Content-Type").orElse(""))
        .startsWith("text/event-stream");
    lines = response.body();
    reader = new Thread(() -> lines.forEach(this::read));
    // Closing the stream ends the reader with an exception.
    reader.setUncaughtExceptionHandler((thread, closed) -> {});
    reader.setDaemon(true);
    reader.start();
  }

  /** The data of the events of one name so far, in order. */
  List<JsonNode> received(String eventName) {
    return events.stream()
        .filter(event -> event.name().equals(eventName))
        .map(event -> Json.parse(event.data()))
        .toList();
  }

  /** Waits for the gateway to end the stream. */
  void awaitEnd() {
    Patience.await("the stream's end").until(() -> !reader.isAlive());
  }

  String lastId() {
    return events.get(events.size() - 1).id();
  }

  JsonNode await(String eventName, Predicate<JsonNode> wanted) {
    return Patience.await("the event " + eventName)
        .until(
            () -> received(eventName).stream().filter(wanted).toList(), found -> !found.isEmpty())
        .get(0);
  }

  JsonNode awaitIndices(String modelId, int version) {
    return await(
        "indices",
        event ->
            event.get("modelId").asText().equals(modelId)
                && event.get("version").asInt() == version);
  }

  private void read(String line) {
    if (line.startsWith("id:")) {
      id = line.substring("id:".length()).strip();
    } else if (line.startsWith("event:")) {
      name = line.substring("event:".length()).strip();
    } else if (line.startsWith("data:")) {
      data += line.substring("data:".length());
    } else if (line.isEmpty()) {
      events.add(new Event(id, name, data));
      name = "";
      data = "";
    }
  }

  @Override
  public void close() {
    lines.close();
  }
}
