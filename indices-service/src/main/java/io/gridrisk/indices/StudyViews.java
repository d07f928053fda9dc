package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the routes read. */
@Singleton
@Transactional
class StudyViews {
  private final EntityManager entities;

  record StudyView(@JsonUnwrapped StudyUpdated state, @JsonRawValue @Nullable String result) {}

  record IndicesView(String modelId, long version, @JsonRawValue String result) {}

  record Headline(long version, @JsonRawValue String headline) {}

  /** The newest indices and the newest default study of each model that has them, by its id. */
  record Overview(Map<String, Headline> indices, Map<String, StudyUpdated> studies) {}

  StudyViews(EntityManager entities) {
    this.entities = entities;
  }

  Optional<StudyView> study(UUID id) {
    return Optional.ofNullable(entities.find(StudyRecord.class, id)).map(this::view);
  }

  /**
   * Where a version's result is to be had, if it is not stored but can be worked out.
   *
   * @param done its study, or null if newer versions took its place
   */
  record Unread(long version, String type, @Nullable StudySpec done) {}

  Optional<Unread> unread(String modelId, long wanted) {
    ModelProgress model = entities.find(ModelProgress.class, modelId);
    Long newest = model == null ? null : model.indicesVersion();
    if (model == null || newest == null || model.isDeleted(wanted)) {
      return Optional.empty();
    }
    StudyRecord next =
        entities
            .createQuery(
                "from StudyRecord where modelId = :model and defaultStudy = true and version between :low and :high order by version",
                StudyRecord.class)
            .setParameter("model", modelId)
            .setParameter("low", wanted)
            .setParameter("high", newest)
            .setMaxResults(1)
            .getResultStream()
            .findFirst()
            .orElse(null);
    if (next == null || next.spec().partsSha256() == null) {
      return Optional.empty();
    }
    StudyUpdated state = next.state();
    if (state.version() != wanted || state.status() == StudyStatus.SUPERSEDED) {
      return Optional.of(new Unread(wanted, state.type(), null));
    }
    boolean stored =
        !entities
            .createQuery("select 1 from StoredResult where studyId = :id", Integer.class)
            .setParameter("id", state.id())
            .getResultList()
            .isEmpty();
    return stored || state.status() != StudyStatus.DONE
        ? Optional.empty()
        : Optional.of(new Unread(wanted, state.type(), next.spec()));
  }

  Optional<StudyUpdated> state(UUID id) {
    return Optional.ofNullable(entities.find(StudyRecord.class, id)).map(StudyRecord::state);
  }

  Optional<StudySpec> spec(UUID id) {
    return Optional.ofNullable(entities.find(StudyRecord.class, id)).map(StudyRecord::spec);
  }

  /** The version whose indices are the newest, if any has them. */
  @Nullable Long indicesVersion(String modelId) {
    ModelProgress model = entities.find(ModelProgress.class, modelId);
    return model == null ? null : model.indicesVersion();
  }

  /**
   * A stored result, or a 404 with the reason. With no version, the reason is the newest study's.
   */
  IndicesView indices(String modelId, @Nullable Long wanted) {
    List<StudyRecord> studies =
        entities
            .createQuery(
                "from StudyRecord where modelId = :model and defaultStudy = true and version between :low and :high order by version desc",
                StudyRecord.class)
            .setParameter("model", modelId)
            .setParameter("low", wanted == null ? 0 : wanted)
            .setParameter("high", wanted == null ? Long.MAX_VALUE : wanted)
            .setMaxResults(1)
            .getResultList();
    if (studies.isEmpty()) {
      throw new ProblemException(
          404,
          "There are no indices of model \""
              + modelId
              + "\""
              + (wanted == null ? "" : " at version " + wanted)
              + ". Either it is not stored, or its study has yet to start.");
    }
    StudyView study = view(studies.get(0));
    StudyUpdated state = study.state();
    String result = study.result();
    if (result == null) {
      throw new ProblemException(
          404,
          "Model "
              + modelId
              + " has no indices at version "
              + state.version()
              + ": its study's status is "
              + state.status().label()
              + "."
              + (state.error() == null ? "" : " " + state.error()));
    }
    return new IndicesView(modelId, state.version(), result);
  }

  Overview overview() {
    Overview overview = new Overview(new HashMap<>(), new HashMap<>());
    // Studies first: one that shows as done then has its indices beside it.
    entities
        .createQuery(
            "select s from StudyRecord s join ModelProgress m on s.modelId = m.id and s.version = m.newestVersion where s.defaultStudy = true",
            StudyRecord.class)
        .getResultList()
        .stream()
        .map(StudyRecord::state)
        .forEach(state -> overview.studies().put(state.modelId(), state));
    for (ModelProgress model :
        entities.createQuery("from ModelProgress", ModelProgress.class).getResultList()) {
      Long version = model.indicesVersion();
      if (version != null) {
        overview.indices().put(model.id(), new Headline(version, model.headline()));
      }
    }
    return overview;
  }

  /** Whether a shard is still worth running. Its study may not have been heard of yet. */
  boolean isWanted(UUID id, int shard, String modelId, long version, boolean defaultStudy) {
    StudyRecord study = entities.find(StudyRecord.class, id);
    if (study != null) {
      // A repeat is what ends a complete round whose last partial was lost.
      return study.isRunning()
          && (study.hasFinishedRound(study.shardsPlanned()) || !isCounted(id, shard));
    }
    ModelProgress model = entities.find(ModelProgress.class, modelId);
    return model == null
        || !(model.isDeleted(version) || (defaultStudy && model.isSuperseded(version)));
  }

  /** When workers come or go, a shard can be dealt again while one of them is still at it. */
  private boolean isCounted(UUID id, int shard) {
    return !entities
        .createQuery(
            "select 1 from PartialPart where key.studyId = :study and key.shard = :shard and counted = true",
            Integer.class)
        .setParameter("study", id)
        .setParameter("shard", shard)
        .getResultList()
        .isEmpty();
  }

  private StudyView view(StudyRecord study) {
    StoredResult result =
        study.isRunning() && study.state().defaultStudy()
            ? null
            : entities.find(StoredResult.class, study.id());
    return new StudyView(study.state(), result == null ? null : result.text());
  }
}
