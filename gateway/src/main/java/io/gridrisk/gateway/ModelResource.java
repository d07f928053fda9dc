package io.gridrisk.gateway;

import static io.gridrisk.gateway.Forwarding.forward;
import static io.gridrisk.gateway.Forwarding.ifMatch;
import static io.gridrisk.gateway.Forwarding.withJson;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.ws.rs.DELETE;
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
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The public routes of models and their indices. */
@Path("/api")
class ModelResource {
  private static final Logger LOG = Logger.getLogger(ModelResource.class);

  private final Peer topology;
  private final Peer indices;
  private final Uploads uploads;

  ModelResource(Peers peers, Uploads uploads) {
    this.topology = peers.topology();
    this.indices = peers.indices();
    this.uploads = uploads;
  }

  @GET
  @Path("models")
  @Needs(Role.VIEWER)
  public Response list() {
    JsonNode models = ModelList.read(topology, indices);
    return Response.ok(Json.write(Map.of("models", models)), MediaType.APPLICATION_JSON).build();
  }

  @GET
  @Path("models/{id}")
  @Needs(Role.VIEWER)
  public Response get(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    return forward(
        topology, topology.request("/models/%s?version=%s", id, Objects.toString(version, "")));
  }

  @PUT
  @Path("models/{id}")
  @Needs(Role.EDITOR)
  public Response put(
      @PathParam("id") String id,
      @HeaderParam("If-Match") @Nullable String tags,
      InputStream body) {
    return forward(
        topology,
        ifMatch(withJson(topology.request("/models/%s", id), "PUT", uploads.read(body)), tags));
  }

  @DELETE
  @Path("models/{id}")
  @Needs(Role.EDITOR)
  public Response delete(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String tags) {
    byte[] deleted = topology.fetch(ifMatch(topology.request("/models/%s", id).DELETE(), tags));
    long version = Json.read(deleted, JsonNode.class).path("version").asLong();
    try {
      indices.fetch(indices.request("/models/%s?version=%s", id, version).DELETE());
    } catch (Faults.UnavailableException e) {
      LOG.infof("The indices of %s will go when its event arrives: %s", id, Faults.reason(e));
    }
    return Response.noContent().build();
  }

  @GET
  @Path("models/{id}/indices")
  @Needs(Role.VIEWER)
  public Response indices(
      @PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    byte[] found =
        indices.fetch(
            indices.request("/models/%s/indices?version=%s", id, Objects.toString(version, "")));
    return Response.ok(
            StaleMark.addTo(found, id, Requests.version(version), topology),
            MediaType.APPLICATION_JSON)
        .build();
  }

  @POST
  @Path("imports")
  @Needs(Role.EDITOR)
  public Response importFiles(
      @HeaderParam("Content-Type") @Nullable String type, InputStream body) {
    byte[] form = uploads.read(body);
    if (type == null
        || !type.startsWith(MediaType.MULTIPART_FORM_DATA)
        || !type.contains("boundary=")) {
      throw new ProblemException(
          415, "An import is multipart/form-data with a boundary, as curl -F file=@name sends it.");
    }
    return forward(
        topology,
        topology
            .request("/imports")
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(form)));
  }
}
