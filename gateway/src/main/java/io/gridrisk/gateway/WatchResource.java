package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;
import static io.gridrisk.gateway.Forwarding.withJson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;

/** The public routes that watch indices: their history, their limits and the overview. */
@Path("/api")
class WatchResource {
  private final Uploads uploads;
  private final Peer topology;
  private final Peer indices;

  WatchResource(Peers peers, Uploads uploads) {
    this.uploads = uploads;
    this.topology = peers.topology();
    this.indices = peers.indices();
  }

  @GET
  @Path("overview")
  @Needs(Role.VIEWER)
  public Response overview() {
    JsonNode models = ModelList.read(topology, indices);
    JsonNode watched = Json.read(indices.fetch(indices.request("/trends")), JsonNode.class);
    for (JsonNode listed : models) {
      ObjectNode model = (ObjectNode) listed;
      String id = model.path("id").asText();
      ArrayNode trend = model.putArray("trend");
      watched.path("trends").path(id).forEach(trend::add);
      watched.path("breaches").path(id).forEach(model.putArray("breaches")::add);
      model.remove("indices");
      if (!trend.isEmpty()) {
        JsonNode newest = trend.get(trend.size() - 1);
        model.set("indicesVersion", newest.get("version"));
        model.set("indices", newest.get("indices"));
      }
    }
    return Response.ok(Json.write(Map.of("models", models)), MediaType.APPLICATION_JSON).build();
  }

  @GET
  @Path("models/{id}/history")
  @Needs(Role.VIEWER)
  public Response history(
      @PathParam("id") String id,
      @QueryParam("set") @DefaultValue("") String set,
      @QueryParam("limit") @DefaultValue("") String limit) {
    return forward(indices, indices.request("/models/%s/history?set=%s&limit=%s", id, set, limit));
  }

  @GET
  @Path("models/{id}/limits")
  @Needs(Role.VIEWER)
  public Response limits(@PathParam("id") String id) {
    return forward(indices, indices.request("/models/%s/limits", id));
  }

  @PUT
  @Path("models/{id}/limits/{limitId}")
  @Needs(Role.EDITOR)
  public Response putLimit(
      @PathParam("id") String id, @PathParam("limitId") String limitId, InputStream body) {
    return forward(
        indices,
        withJson(
            indices.request("/models/%s/limits/%s", id, limitId), "PUT", uploads.readSmall(body)));
  }

  @DELETE
  @Path("models/{id}/limits/{limitId}")
  @Needs(Role.EDITOR)
  public Response deleteLimit(@PathParam("id") String id, @PathParam("limitId") String limitId) {
    indices.fetch(indices.request("/models/%s/limits/%s", id, limitId).DELETE());
    return Response.noContent().build();
  }
}
