package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;
import static io.gridrisk.gateway.Forwarding.withJson;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** The public routes that link a model to a GIS. */
@Path("/api")
class GisResource {
  private static final String LINK = "/models/%s/gis";

  private final Peer topology;
  private final Uploads uploads;

  GisResource(Peers peers, Uploads uploads) {
    this.topology = peers.topology();
    this.uploads = uploads;
  }

  @GET
  @Path("models/{id}/gis")
  @Needs(Role.VIEWER)
  public Response get(@PathParam("id") String id) {
    return forward(topology, topology.request(LINK, id));
  }

  @PUT
  @Path("models/{id}/gis")
  @Needs(Role.ADMIN)
  public Response put(@PathParam("id") String id, InputStream body) {
    return forward(topology, withJson(topology.request(LINK, id), "PUT", uploads.readSmall(body)));
  }

  @DELETE
  @Path("models/{id}/gis")
  @Needs(Role.ADMIN)
  public Response delete(@PathParam("id") String id) {
    topology.fetch(topology.request(LINK, id).DELETE());
    return Response.noContent().build();
  }
}
