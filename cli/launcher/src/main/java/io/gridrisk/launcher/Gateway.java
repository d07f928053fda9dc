package io.gridrisk.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routes of a running stack, called as a user would. An answer other than 2xx is thrown. */
final class Gateway {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final URI url;
  private final @Nullable String token;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** Signs in with the user's token, if there is one. */
  Gateway(URI url) {
    this(
        url, System.getenv().getOrDefault("GRIDRISK_TOKEN", System.getenv("GRIDRISK_ADMIN_TOKEN")));
  }

  Gateway(URI url, @Nullable String token) {
    this.url = url;
    this.token = token;
  }

  URI address(String path) {
    return url.resolve(path);
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return body(exchange(HttpRequest.newBuilder(address(path))));
  }

  /** Empty if the answer is 404. */
  Optional<JsonNode> find(String path) throws IOException, InterruptedException {
    HttpResponse<String> response = exchange(HttpRequest.newBuilder(address(path)));
    return response.statusCode() == 404 ? Optional.empty() : Optional.of(body(response));
  }

  JsonNode send(String method, String path, Object json) throws IOException, InterruptedException {
    return send(method, path, "application/json", JSON.writeValueAsBytes(json));
  }

  JsonNode send(String method, String path, String contentType, byte[] content)
      throws IOException, InterruptedException {
    return body(
        exchange(
            HttpRequest.newBuilder(address(path))
                .header("Content-Type", contentType)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(content))));
  }

  private HttpResponse<String> exchange(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    if (token != null && token.strip().matches("[!-~]+")) {
      request.header("Authorization", "Bearer " + token.strip());
    }
    return client.send(
        request.timeout(Duration.ofMinutes(5)).build(), HttpResponse.BodyHandlers.ofString());
  }

  private static JsonNode body(HttpResponse<String> response) throws IOException {
    if (response.statusCode() == 401) {
      throw new IOException("the gateway needs a good API token in GRIDRISK_TOKEN");
    }
    if (response.statusCode() / 100 != 2) {
      throw new IOException(
          "the gateway answered " + response.statusCode() + " " + response.body());
    }
    return JSON.readTree(response.body());
  }
}
