package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;
import static io.gridrisk.gateway.Forwarding.ifMatch;
import static io.gridrisk.gateway.Forwarding.withJson;

import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The public routes of changes, held edits, versions and scenarios. */
@Path("/api")
class ChangeResource {
  private final Peer topology;
  private final Peer indices;
  private final Uploads uploads;

  ChangeResource(Peers peers, Uploads uploads) {
    this.topology = peers.topology();
    this.indices = peers.indices();
    this.uploads = uploads;
  }

  @POST
  @Path("models/{id}/changes")
  @Needs(Role.EDITOR)
  public Response change(
      @PathParam("id") String id,
      @QueryParam("hold") @DefaultValue("") String hold,
      @HeaderParam("If-Match") @Nullable String tags,
      InputStream body) {
    var request = topology.request("/models/%s/changes?hold=%s", id, hold);
    return forward(topology, ifMatch(withJson(request, "POST", uploads.read(body)), tags));
  }

  @GET
  @Path("models/{id}/held")
  @Needs(Role.VIEWER)
  public Response held(@PathParam("id") String id) {
    return forward(topology, topology.request("/models/%s/held", id));
  }

  @DELETE
  @Path("models/{id}/held")
  @Needs(Role.EDITOR)
  public Response discard(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String tags) {
    return forward(topology, ifMatch(topology.request("/models/%s/held", id).DELETE(), tags));
  }

  @GET
  @Path("models/{id}/versions")
  @Needs(Role.VIEWER)
  public Response versions(
      @PathParam("id") String id,
      @QueryParam("before") @DefaultValue("") String before,
      @QueryParam("limit") @DefaultValue("") String limit) {
    return forward(
        topology, topology.request("/models/%s/versions?before=%s&limit=%s", id, before, limit));
  }

  @GET
  @Path("models/{id}/compare")
  @Needs(Role.VIEWER)
  public Response compare(
      @PathParam("id") String id,
      @QueryParam("from") @DefaultValue("") String from,
      @QueryParam("to") @DefaultValue("") String to,
      @QueryParam("fromModel") @DefaultValue("") String fromModel,
      @QueryParam("offset") @DefaultValue("") String offset,
      @QueryParam("limit") @DefaultValue("") String limit) {
    byte[] rows =
        topology.fetch(
            topology.request(
                "/models/%s/compare?from=%s&to=%s&fromModel=%s&offset=%s&limit=%s",
                id, from, to, fromModel, offset, limit));
    return Response.ok(IndexComparison.addTo(rows, indices), MediaType.APPLICATION_JSON).build();
  }

  @POST
  @Path("models/{id}/restore")
  @Needs(Role.EDITOR)
  public Response restore(
      @PathParam("id") String id,
      @HeaderParam("If-Match") @Nullable String tags,
      InputStream body) {
    var request = topology.request("/models/%s/restore", id);
    return forward(topology, ifMatch(withJson(request, "POST", uploads.readSmall(body)), tags));
  }

  @PUT
  @Path("scenarios/{id}")
  @Needs(Role.EDITOR)
  public Response putScenario(
      @PathParam("id") String id,
      @HeaderParam("If-None-Match") @Nullable String unwanted,
      @HeaderParam("If-Match") @Nullable String tags,
      InputStream body) {
    var request = topology.request("/scenarios/%s", id);
    if (unwanted != null) {
      request.header("If-None-Match", unwanted);
    }
    return forward(topology, ifMatch(withJson(request, "PUT", uploads.read(body)), tags));
  }

  @GET
  @Path("scenarios/{id}")
  @Needs(Role.VIEWER)
  public Response scenario(@PathParam("id") String id) {
    return forward(topology, topology.request("/scenarios/%s", id));
  }
}
