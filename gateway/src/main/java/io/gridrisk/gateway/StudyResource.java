package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;
import static io.gridrisk.gateway.Forwarding.relay;
import static io.gridrisk.gateway.Forwarding.withJson;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.net.http.HttpResponse;

/** The public routes that start, follow and cancel studies. */
@Path("/api/studies")
class StudyResource {
  private final Uploads uploads;
  private final Peer indices;

  StudyResource(Peers peers, Uploads uploads) {
    this.uploads = uploads;
    this.indices = peers.indices();
  }

  @GET
  @Needs(Role.VIEWER)
  public Response list(
      @QueryParam("model") @DefaultValue("") String modelId,
      @QueryParam("status") @DefaultValue("") String status,
      @QueryParam("defaults") @DefaultValue("") String defaults,
      @QueryParam("limit") @DefaultValue("") String limit) {
    return forward(
        indices,
        indices.request(
            "/studies?model=%s&status=%s&defaults=%s&limit=%s", modelId, status, defaults, limit));
  }

  @POST
  @Needs(Role.EDITOR)
  public Response start(InputStream body) {
    HttpResponse<byte[]> answer =
        indices.send(withJson(indices.request("/studies"), "POST", uploads.readSmall(body)));
    Response.ResponseBuilder response = relay(answer);
    if (answer.statusCode() == 202) {
      response.header(
          "Location",
          "/api/studies/" + Json.read(answer.body(), JsonNode.class).path("id").asText());
    }
    return response.build();
  }

  @GET
  @Path("{id}")
  @Needs(Role.VIEWER)
  public Response get(@PathParam("id") String id) {
    return forward(indices, indices.request("/studies/%s", id));
  }

  @DELETE
  @Path("{id}")
  @Needs(Role.EDITOR)
  public Response cancel(@PathParam("id") String id) {
    return forward(indices, indices.request("/studies/%s", id).DELETE());
  }
}
