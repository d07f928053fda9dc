package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.http.HttpRequest;

/** The public routes that list and replay dead letters. */
@Path("/api/dead-letters")
class DeadLetterResource {
  private final Peer indices;

  DeadLetterResource(Peers peers) {
    this.indices = peers.indices();
  }

  @GET
  @Needs(Role.ADMIN)
  public Response list(@QueryParam("limit") @DefaultValue("") String limit) {
    return forward(indices, indices.request("/dead-letters?limit=%s", limit));
  }

  @GET
  @Needs(Role.ADMIN)
  @Path("{id}")
  public Response get(@PathParam("id") String id) {
    return forward(indices, indices.request("/dead-letters/%s", id));
  }

  @POST
  @Needs(Role.ADMIN)
  @Path("{id}/replay")
  public Response replay(@PathParam("id") String id) {
    return forward(
        indices,
        indices.request("/dead-letters/%s/replay", id).POST(HttpRequest.BodyPublishers.noBody()));
  }
}
