package io.gridrisk.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The public routes of a running stack. An answer other than 2xx is a failure. */
final class Gateway {
  static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final URI url;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  Gateway(URI url) {
    this.url = url;
  }

  JsonNode get(String path) {
    return send("GET", path, new byte[0]).join();
  }

  void delete(String path) {
    send("DELETE", path, new byte[0]).join();
  }

  CompletableFuture<JsonNode> send(String method, String path, byte[] json) {
    HttpRequest request =
        request(path)
            .header("Content-Type", "application/json")
            .method(method, BodyPublishers.ofByteArray(json))
            .build();
    return client
        .sendAsync(request, BodyHandlers.ofByteArray())
        .thenApply(
            response -> {
              if (response.statusCode() / 100 != 2) {
                String body = new String(response.body(), StandardCharsets.UTF_8);
                throw new IllegalStateException(
                    "%s %s answered %d %s".formatted(method, path, response.statusCode(), body));
              }
              return parse(response.body());
            });
  }

  /** Opens a model's event stream, and returns once the gateway has sent its first line. */
  @SuppressWarnings("FutureReturnValueIgnored") // The subscriber is told how it ends.
  Subscriber subscribe(String modelId) {
    Subscriber subscriber = new Subscriber();
    client
        .sendAsync(
            request("/api/events?model=" + modelId).build(),
            answer ->
                answer.statusCode() == 200
                    ? BodyHandlers.fromLineSubscriber(subscriber).apply(answer)
                    : BodyHandlers.discarding().apply(answer))
        .whenComplete(
            (response, fault) ->
                subscriber.onError(
                    fault != null ? fault : new IOException("HTTP " + response.statusCode())));
    subscriber.awaitOpen();
    return subscriber;
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(url.resolve(path)).timeout(PATIENCE);
  }

  static JsonNode parse(byte[] json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
