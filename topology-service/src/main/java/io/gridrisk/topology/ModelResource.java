package io.gridrisk.topology;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.events.ModelHeld.Stale;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The models' routes, for the gateway and the other services. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class ModelResource {
  private final ModelTables tables;
  private final OpenModels contents;
  private final PieceTable pieces;
  private final WholeModels models;
  private final HeldEdits heldEdits;
  private final ScenarioTable scenarios;

  record Listed(
      @JsonUnwrapped ModelHead.Summary summary,
      @Nullable Stale stale,
      ScenarioTable.@Nullable Base scenario) {}

  ModelResource(
      ModelTables tables,
      OpenModels contents,
      PieceTable pieces,
      WholeModels models,
      HeldEdits heldEdits,
      ScenarioTable scenarios) {
    this.tables = tables;
    this.contents = contents;
    this.pieces = pieces;
    this.models = models;
    this.heldEdits = heldEdits;
    this.scenarios = scenarios;
  }

  @GET
  @Path("models")
  @Transactional
  public byte[] list() {
    List<ModelHead.Summary> summaries = tables.summaries();
    Map<String, Stale> stale = heldEdits.staleById();
    Map<String, ScenarioTable.Base> bases = scenarios.basesById();
    return Json.write(
        summaries.stream()
            .map(model -> new Listed(model, stale.get(model.id()), bases.get(model.id())))
            .toList());
  }

  @GET
  @Path("models/{id}")
  @Transactional
  public Response get(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    ModelVersion found = tables.version(Requests.modelId(id), Requests.version(version));
    return Response.ok(contents.json(id, found.sha256()))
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
    return Answers.stored(models.put(model, new Precondition(ifMatch)));
  }

  @DELETE
  @Path("models/{id}")
  public Response delete(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch) {
    return Answers.stored(models.delete(Requests.modelId(id), new Precondition(ifMatch)));
  }

  @GET
  @Path("models/{id}/pins")
  @Transactional
  public byte[] pins(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    return Json.write(tables.version(Requests.modelId(id), Requests.version(version)).pins());
  }

  @GET
  @Path("contents/{sha256}")
  public byte[] content(@PathParam("sha256") String sha256, @QueryParam("model") String id) {
    return contents.json(id, sha256);
  }

  @GET
  @Path("pieces/{sha256}")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public byte[] piece(@PathParam("sha256") String sha256, @QueryParam("model") String id) {
    return pieces.get(id, sha256);
  }
}
