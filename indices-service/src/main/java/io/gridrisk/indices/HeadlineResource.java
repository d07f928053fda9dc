package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Studies;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.Requests;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The headline of any version, for comparisons. One that a burst passed over is studied now. */
@Path("/models/{id}/headline")
class HeadlineResource {
  private final EntityManager entities;
  private final StudyResource studies;

  /** Has either a headline, or a note on why not. */
  record Answer(@JsonRawValue @Nullable String headline, boolean pending, @Nullable String note) {}

  HeadlineResource(EntityManager entities, StudyResource studies) {
    this.entities = entities;
    this.studies = studies;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] obtain(
      @PathParam("id") String id,
      @QueryParam("version") long version,
      @QueryParam("kind") String kind) {
    String type = Studies.defaultFor(kind).name();
    return Json.write(
        QuarkusTransaction.requiringNew()
            .call(() -> known(Requests.modelId(id), version, type))
            .orElseGet(() -> start(id, version, type)));
  }

  /** Empty if no study will give the headline unless one is started. */
  private Optional<Answer> known(String id, long version, String type) {
    ModelProgress model = entities.find(ModelProgress.class, id);
    List<StudyRecord> found =
        entities
            .createQuery(
                "from StudyRecord where modelId = :model and version = :version and type = :type",
                StudyRecord.class)
            .setParameter("model", id)
            .setParameter("version", version)
            .setParameter("type", type)
            .getResultList()
            .stream()
            .filter(study -> study.spec().options().isEmpty())
            .toList();
    boolean comesByItself = found.isEmpty() && (model == null || !model.isSuperseded(version));
    return first(found, StudyStatus.DONE)
        .map(study -> new Answer(study.headline(), false, null))
        .or(() -> first(found, StudyStatus.RUNNING).map(study -> pending(id, version)))
        .or(
            () ->
                first(found, StudyStatus.FAILED)
                    .map(study -> failed(id, version, study.state().error())))
        .or(() -> comesByItself ? Optional.of(pending(id, version)) : Optional.empty());
  }

  private Answer start(String id, long version, String type) {
    try {
      studies.start(Json.write(Map.of("type", type, "model", id, "version", version))).close();
      return pending(id, version);
    } catch (InvalidInputException refusal) {
      return failed(id, version, Faults.reason(refusal));
    }
  }

  private static Optional<StudyRecord> first(List<StudyRecord> studies, StudyStatus status) {
    return studies.stream().filter(study -> study.state().status() == status).findFirst();
  }

  private static Answer pending(String id, long version) {
    return new Answer(
        null, true, "Version " + version + " of " + id + " is being studied. Ask again shortly.");
  }

  private static Answer failed(String id, long version, @Nullable String reason) {
    return new Answer(
        null, false, "Version " + version + " of " + id + " has no indices. " + reason);
  }
}
