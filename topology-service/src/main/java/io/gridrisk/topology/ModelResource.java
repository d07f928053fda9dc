package io.gridrisk.topology;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The models' routes, for the gateway and the other services. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class ModelResource {
  private final ModelTables tables;
  private final ModelStore store;

  ModelResource(ModelTables tables, ModelStore store) {
    this.tables = tables;
    this.store = store;
  }

  @GET
  @Path("models")
  @Transactional
  public byte[] list() {
    return Json.write(tables.summaries());
  }

  @GET
  @Path("models/{id}")
  @Transactional
  public Response get(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    ModelVersion found = tables.version(Requests.modelId(id), Requests.version(version));
    return Response.ok(tables.content(id, found.sha256()).json())
        .header("ETag", Precondition.tag(found.version()))
        .build();
  }

  @PUT
  @Path("models/{id}")
  public Response put(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch, byte[] body) {
    Model model = ModelJson.read(new InputFile(id + ".json", body));
    if (!model.id().equals(id)) {
      throw new InvalidInputException(
          "The model's id is \"" + model.id() + "\", but the path names \"" + id + "\".",
          "Make the two the same.");
    }
    return answer(store.put(model, new Precondition(ifMatch)));
  }

  @POST
  @Path("models/{id}/changes")
  public Response change(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch, byte[] body) {
    return answer(store.change(Requests.modelId(id), body, new Precondition(ifMatch)));
  }

  @DELETE
  @Path("models/{id}")
  public Response delete(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch) {
    return answer(store.delete(Requests.modelId(id), new Precondition(ifMatch)));
  }

  @GET
  @Path("models/{id}/pins")
  @Transactional
  public byte[] pins(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    return Json.write(tables.version(Requests.modelId(id), Requests.version(version)).pins());
  }

  @GET
  @Path("contents/{sha256}")
  @Transactional
  public byte[] content(@PathParam("sha256") String sha256, @QueryParam("model") String id) {
    return tables.content(id, sha256).json();
  }

  private static Response answer(ModelStore.Stored stored) {
    return Response.ok(Json.write(stored))
        .header("ETag", Precondition.tag(stored.version()))
        .build();
  }
}
