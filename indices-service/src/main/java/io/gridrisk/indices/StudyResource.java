package io.gridrisk.indices;

import io.gridrisk.engine.Studies;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Peer;
import io.gridrisk.events.internal.http.Peers;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.study.Pins;
import io.gridrisk.events.internal.study.PreparedStudies;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The routes of studies and indices, for the gateway and the workers. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class StudyResource {
  private final StudyLedger ledger;
  private final StudyViews views;
  private final StudyQueue queue;
  private final PreparedStudies studies;
  private final WholeResults wholeResults;
  private final Peer topology;

  StudyResource(
      StudyLedger ledger,
      StudyViews views,
      StudyQueue queue,
      PreparedStudies studies,
      WholeResults wholeResults,
      Peers peers) {
    this.wholeResults = wholeResults;
    this.ledger = ledger;
    this.views = views;
    this.queue = queue;
    this.studies = studies;
    this.topology = peers.topology();
  }

  /** Plans the first round before it answers, so that a study that cannot run is refused. */
  @POST
  @Path("studies")
  public Response start(byte[] body) {
    StudyRequest request = StudyRequest.of(Requests.json(body));
    String type = Studies.named(request.type()).name();
    queue.checkRoom();
    var pinsRequest =
        topology.request(
            "/models/%s/pins?version=%s",
            Requests.modelId(request.modelId()), Objects.toString(request.version(), ""));
    Pins pins = Json.read(topology.fetch(pinsRequest), Pins.class);
    StudySpec spec =
        new StudySpec(
            UUID.randomUUID(), type, request.modelId(), false, request.options(), pins.models());
    StudyUpdated state = ledger.start(spec, studies.get(spec).firstRound(spec));
    return Response.accepted(Json.write(new StudyViews.StudyView(state, null))).build();
  }

  @GET
  @Path("studies/{id}")
  public byte[] get(@PathParam("id") String id) {
    StudyViews.StudyView view = views.study(studyId(id)).orElseThrow(() -> noStudy(id));
    if (view.result() == null && view.state().status() == StudyStatus.DONE) {
      StudySpec spec = views.spec(studyId(id)).orElseThrow(() -> noStudy(id));
      return Json.write(new StudyViews.StudyView(view.state(), wholeResults.of(spec)));
    }
    return Json.write(view);
  }

  @DELETE
  @Path("studies/{id}")
  public byte[] cancel(@PathParam("id") String id) {
    ledger.cancel(studyId(id));
    return get(id);
  }

  @GET
  @Path("studies/{id}/wanted")
  public byte[] isWanted(
      @PathParam("id") UUID id,
      @QueryParam("model") String modelId,
      @QueryParam("version") long version,
      @QueryParam("default") boolean defaultStudy,
      @QueryParam("shard") int shard) {
    return Json.write(views.isWanted(id, shard, Requests.modelId(modelId), version, defaultStudy));
  }

  @GET
  @Path("models")
  public byte[] overview() {
    return Json.write(views.overview());
  }

  @GET
  @Path("models/{id}/indices")
  public byte[] indices(
      @PathParam("id") String id, @QueryParam("version") @Nullable String version) {
    Long asked = Requests.version(version);
    Long wanted = asked != null ? asked : views.indicesVersion(Requests.modelId(id));
    StudyViews.Unread unread =
        wanted == null ? null : views.unread(Requests.modelId(id), wanted).orElse(null);
    if (unread == null) {
      return Json.write(views.indices(id, wanted));
    }
    StudySpec done = unread.done();
    return Json.write(
        new StudyViews.IndicesView(
            id,
            unread.version(),
            done != null
                ? wholeResults.of(done)
                : wholeResults.of(id, unread.version(), unread.type())));
  }

  /**
   * Does now what the model's event will do, so that a client never reads what it has just deleted.
   */
  @DELETE
  @Path("models/{id}")
  public void forget(@PathParam("id") String id, @QueryParam("version") long version) {
    ledger.forget(new ModelDeleted(Requests.modelId(id), version));
  }

  private static UUID studyId(String id) {
    try {
      return UUID.fromString(id);
    } catch (IllegalArgumentException e) {
      throw noStudy(id);
    }
  }

  private static ProblemException noStudy(String id) {
    return new ProblemException(
        404, "There is no study \"" + id + "\". A study is removed with its model.");
  }
}
