package io.gridrisk.events.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.tracing.Trace;
import io.gridrisk.formats.internal.Heap;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** Another service, reached over HTTP. */
public final class Peer {
  private static final Duration TIMEOUT = Duration.ofMinutes(2);
  private static final byte[] TOO_LARGE = new byte[0];

  private final HttpClient client;
  private final String name;
  private final String baseUrl;
  private final ServiceSecret secret;

  Peer(HttpClient client, String name, URI baseUrl, ServiceSecret secret) {
    this.secret = secret;
    this.client = client;
    this.name = name;
    this.baseUrl = baseUrl.toString().replaceFirst("/$", "");
  }

  /**
   * Starts a request. Each {@code %s} in the path takes one value, which stays text whatever it
   * holds.
   */
  public HttpRequest.Builder request(String path, Object... values) {
    Object[] encoded =
        Arrays.stream(values)
            .map(value -> URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20"))
            .toArray();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(baseUrl + path.formatted(encoded)))
            .timeout(TIMEOUT)
            .header(ServiceSecret.HEADER, secret.value());
    Author.current().ifPresent(author -> request.header(Author.HEADER, author.toHeader()));
    Trace.current().fields().forEach(request::header);
    return request;
  }

  /** Gives the answer, whatever its status, unless the peer refuses our secret. */
  public HttpResponse<byte[]> send(HttpRequest.Builder request) {
    try {
      HttpResponse<byte[]> response = client.send(request.build(), Peer::bodyThatFits);
      if (response.body() == TOO_LARGE) {
        throw new ProblemException(422, Heap.cause("The model or result") + " " + Heap.REMEDY);
      }
      if (response.statusCode() == 401) {
        throw new Faults.UnavailableException(
            name + " has another " + ServiceSecret.VARIABLE + ". Give all services the same.",
            null);
      }
      return response;
    } catch (IOException e) {
      throw new Faults.UnavailableException(name + " does not answer.", e);
    } catch (InterruptedException e) {
      throw Faults.interrupted(e);
    }
  }

  private static HttpResponse.BodySubscriber<byte[]> bodyThatFits(HttpResponse.ResponseInfo head) {
    return head.headers().firstValueAsLong("Content-Length").orElse(0) > Bodies.MAX_BYTES
        ? HttpResponse.BodySubscribers.replacing(TOO_LARGE)
        : HttpResponse.BodySubscribers.ofByteArray();
  }

  /** Gives the body of a success, and throws the peer's problem otherwise. */
  public byte[] fetch(HttpRequest.Builder request) {
    HttpResponse<byte[]> response = send(request);
    int status = response.statusCode();
    if (status < 300) {
      return response.body();
    }
    // A service that is still starting answers without a problem document.
    if (status >= 500
        || !response
            .headers()
            .firstValue("Content-Type")
            .orElse("")
            .startsWith(ProblemDocument.MEDIA_TYPE)) {
      throw new Faults.UnavailableException(name + " is not available.", null);
    }
    throw new ProblemException(status, Json.read(response.body(), ProblemDocument.class).detail());
  }

  /** Whether the peer says that it is ready. */
  public CompletableFuture<Boolean> isReady() {
    return client
        .sendAsync(
            request("/q/health/ready").timeout(Duration.ofSeconds(3)).build(),
            HttpResponse.BodyHandlers.discarding())
        .handle((response, failure) -> failure == null && response.statusCode() == 200);
  }

  /** Whether the peer holds another secret. False if it does not answer at once. */
  public CompletableFuture<Boolean> refusesSecret() {
    return client
        .sendAsync(
            request("/q/health/live").timeout(Duration.ofSeconds(1)).build(),
            HttpResponse.BodyHandlers.discarding())
        .handle((response, failure) -> failure == null && response.statusCode() == 401);
  }
}
