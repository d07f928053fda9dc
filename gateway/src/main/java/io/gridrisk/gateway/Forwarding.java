package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Passes requests inward and answers outward as bytes, so that no number is spelled anew. */
final class Forwarding {
  private Forwarding() {}

  /** The client's answer to a request that a service handles whole. */
  static Response forward(Peer peer, HttpRequest.Builder request) {
    return relay(peer.send(request)).build();
  }

  static Response.ResponseBuilder relay(HttpResponse<byte[]> answer) {
    int status = answer.statusCode();
    String type = answer.headers().firstValue("Content-Type").orElse("");
    if (status >= 400 && !type.startsWith(ProblemDocument.MEDIA_TYPE)) {
      throw status == 400
          ? new ProblemException(
              400, "The request is malformed. /q/swagger-ui shows what the route takes.")
          : new ProblemException(503, "A service is not available. Try again shortly.");
    }
    return Response.status(status)
        .type(type)
        .header("ETag", answer.headers().firstValue("ETag").orElse(null))
        .entity(answer.body());
  }

  static HttpRequest.Builder withJson(HttpRequest.Builder request, String method, byte[] body) {
    return request
        .header("Content-Type", MediaType.APPLICATION_JSON)
        .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
  }

  static HttpRequest.Builder ifMatch(HttpRequest.Builder request, @Nullable String tags) {
    return tags == null ? request : request.header("If-Match", tags);
  }
}
