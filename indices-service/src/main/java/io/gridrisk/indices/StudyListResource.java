package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The list of studies, for the gateway. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
class StudyListResource {
  private static final int USUAL_STUDIES = 100;
  private static final int MAX_STUDIES = 1000;

  private final EntityManager entities;

  record Listed(@JsonUnwrapped StudyUpdated state, Instant startedAt) {}

  StudyListResource(EntityManager entities) {
    this.entities = entities;
  }

  @GET
  @Path("studies")
  @Transactional
  public byte[] list(
      @QueryParam("model") @DefaultValue("") String modelId,
      @QueryParam("status") @DefaultValue("") String status,
      @QueryParam("defaults") @DefaultValue("") String defaults,
      @QueryParam("limit") @DefaultValue("") String limit) {
    if (!List.of("", "true", "false").contains(defaults)) {
      throw new ProblemException(400, "\"defaults\" is true or false, not \"" + defaults + "\".");
    }
    TypedQuery<Object[]> query =
        entities.createQuery(
            "select s, s.createdAt from StudyRecord s where 1 = 1"
                + (modelId.isEmpty() ? "" : " and s.modelId = :model")
                + (status.isEmpty() ? "" : " and s.status = :status")
                + (defaults.equals("true") ? "" : " and s.defaultStudy = false")
                + " order by s.createdAt desc",
            Object[].class);
    if (!modelId.isEmpty()) {
      query.setParameter("model", Requests.modelId(modelId));
    }
    if (!status.isEmpty()) {
      query.setParameter("status", status(status));
    }
    List<Listed> studies =
        query.setMaxResults(Counts.read(limit, USUAL_STUDIES, MAX_STUDIES)).getResultList().stream()
            .map(row -> new Listed(((StudyRecord) row[0]).state(), (Instant) row[1]))
            .toList();
    return Json.write(Map.of("studies", studies));
  }

  private static StudyStatus status(String label) {
    List<String> labels = Arrays.stream(StudyStatus.values()).map(StudyStatus::label).toList();
    if (!labels.contains(label)) {
      throw new ProblemException(
          400,
          "There is no status \"" + label + "\". Use one of " + String.join(", ", labels) + ".");
    }
    return Arrays.stream(StudyStatus.values())
        .filter(status -> status.label().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
