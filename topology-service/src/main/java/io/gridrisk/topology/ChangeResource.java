package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.ModelHeld.Stale;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes of changes and held edits. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class ChangeResource {
  private final ChangePath path;
  private final ModelStore store;
  private final ModelTables tables;
  private final HeldEdits heldEdits;
  private final RejectedChanges rejected;
  private final ModelAudit audit;

  record Waiting(
      String id,
      long version,
      @Nullable Stale stale,
      JsonNode changes,
      List<RejectedChanges.Entry> rejected) {}

  ChangeResource(
      ChangePath path,
      ModelStore store,
      ModelTables tables,
      HeldEdits heldEdits,
      RejectedChanges rejected,
      ModelAudit audit) {
    this.audit = audit;
    this.path = path;
    this.store = store;
    this.tables = tables;
    this.heldEdits = heldEdits;
    this.rejected = rejected;
  }

  @POST
  @Path("models/{id}/changes")
  public Response change(
      @PathParam("id") String id,
      @QueryParam("hold") @Nullable String hold,
      @HeaderParam("If-Match") @Nullable String ifMatch,
      byte[] body) {
    if (hold != null && !List.of("", "true", "false").contains(hold)) {
      throw new ProblemException(400, "hold is \"" + hold + "\". Give true or false.");
    }
    ChangePath.Outcome outcome =
        path.apply(id, body, new Precondition(ifMatch), !"false".equals(hold));
    return Answers.versioned(outcome, outcome.version())
        .status(outcome.stale() == null ? 200 : 202)
        .build();
  }

  @GET
  @Path("models/{id}/stale")
  @Transactional
  public byte[] stale(@PathParam("id") String id) {
    return Json.write(new ChangePath.Outcome(id, newest(id), heldEdits.staleOf(id)));
  }

  @GET
  @Path("models/{id}/held")
  @Transactional
  public byte[] held(@PathParam("id") String id) {
    return waiting(id, newest(id));
  }

  @DELETE
  @Path("models/{id}/held")
  public byte[] discard(
      @PathParam("id") String id, @HeaderParam("If-Match") @Nullable String ifMatch) {
    var edited =
        store.edit(
            Requests.modelId(id),
            Cause.ofRequest("api"),
            new Precondition(ifMatch),
            edit -> {
              boolean any = heldEdits.setAside(id, edit.version(), "They were discarded.");
              if (any) {
                audit.record(edit.cause(), "edits.discarded", id, edit.version());
              }
              return any;
            });
    return waiting(id, edited.stored().version());
  }

  private long newest(String id) {
    return tables.version(Requests.modelId(id), null).version();
  }

  private byte[] waiting(String id, long version) {
    HeldEdits.Held held = heldEdits.of(id);
    return Json.write(
        held == null
            ? new Waiting(id, version, null, Json.tree(List.of()), rejected.of(id))
            : new Waiting(
                id, version, held.stale(), ChangeLists.items(held.changes()), rejected.of(id)));
  }
}
