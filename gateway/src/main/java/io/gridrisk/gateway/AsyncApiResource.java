package io.gridrisk.gateway;

import static java.util.Objects.requireNonNull;

import io.gridrisk.events.Topics;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** The description of the Kafka topics. */
@Path("/asyncapi.yaml")
class AsyncApiResource {
  @GET
  @Needs(Role.NONE)
  public Response get() throws IOException {
    try (InputStream in = requireNonNull(Topics.class.getResourceAsStream("/asyncapi.yaml"))) {
      return Response.ok(in.readAllBytes(), "application/yaml").build();
    }
  }
}
