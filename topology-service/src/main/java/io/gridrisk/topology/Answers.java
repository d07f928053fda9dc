package io.gridrisk.topology;

import io.gridrisk.events.internal.Json;
import jakarta.ws.rs.core.Response;

/** Answers that carry a model's version as their ETag. */
final class Answers {
  private Answers() {}

  static Response stored(ModelStore.Stored stored) {
    return versioned(stored, stored.version()).build();
  }

  static Response.ResponseBuilder versioned(Object body, long version) {
    return Response.ok(Json.write(body)).header("ETag", Precondition.tag(version));
  }
}
