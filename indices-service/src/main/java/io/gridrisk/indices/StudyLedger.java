package io.gridrisk.indices;

import io.gridrisk.engine.Studies;
import io.gridrisk.events.IndicesUpdated;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.ModelStored;
import io.gridrisk.events.Part;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.StudyStatus;
import io.gridrisk.events.StudyUpdated;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.AuditTrail;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.messaging.Outbox;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which a study changes. Each takes its model's lock, may be repeated, and gives the
 * same end whatever the order of the calls.
 */
@Singleton
@Transactional
class StudyLedger {
  private final EntityManager entities;
  private final Partials partials;
  private final Outbox outbox;
  private final IndexWatch watch;
  private final MeterRegistry metrics;
  private final AuditTrail trail;

  StudyLedger(
      EntityManager entities,
      Partials partials,
      Outbox outbox,
      IndexWatch watch,
      AuditTrail trail,
      MeterRegistry metrics) {
    this.trail = trail;
    this.entities = entities;
    this.partials = partials;
    this.outbox = outbox;
    this.watch = watch;
    this.metrics = metrics;
  }

  /** Starts a study that a user asked for. */
  StudyUpdated start(StudySpec spec, List<ShardRequested> shards) {
    StudyRecord study =
        open(spec, shards.size()).orElseThrow(() -> Requests.noModel(spec.modelId()));
    outbox.add(shards);
    audit("study.started", study);
    return study.state();
  }

  /**
   * Starts a study that repeats a failed one, and says whether there was still a use for it. A
   * version has one default study, so a failed one makes way.
   */
  boolean startInPlaceOf(UUID failedId, StudySpec spec, List<ShardRequested> shards) {
    StudyRecord failed = lockStudy(failedId).orElse(null);
    if (failed == null) {
      return false;
    }
    if (spec.defaultStudy()) {
      if (lockModel(spec.modelId()).isSuperseded(spec.version())) {
        return false;
      }
      entities.remove(failed);
      entities.flush();
    }
    start(spec, shards);
    return true;
  }

  /** Takes a running study back to its first round. */
  void restart(UUID id, List<ShardRequested> shards) {
    lockStudy(id)
        .filter(StudyRecord::isRunning)
        .ifPresent(
            study -> {
              partials.remove(id);
              study.restart(shards.size());
              outbox.add(shards);
              outbox.add(List.of(study.state()));
            });
  }

  /** Follows the default study of a new version, and says whether it waits for its first round. */
  boolean follow(ModelStored stored) {
    Optional<StudyRecord> study = open(stored.study(), stored.shardsPlanned());
    if (stored.error() != null) {
      study.ifPresent(refused -> end(refused, StudyStatus.FAILED, stored.error()));
    }
    return study.filter(opened -> opened.hasFinishedRound(0)).isPresent();
  }

  /** Counts a partial. Gives the study's own spec if its round is complete, even on a repeat. */
  Optional<StudySpec> count(ShardFinished finished) {
    StudyRecord study = open(finished.study(), finished.shardsPlanned()).orElse(null);
    if (study == null || !study.isRunning()) {
      return Optional.empty();
    }
    if (finished.shardsPlanned() > study.shardsPlanned()) {
      return Optional.empty(); // From before a restart. Its round will ask for it again.
    }
    if (partials.add(finished)) {
      study.countShard();
      if (study.takeTurnToAnnounce(Instant.now())) {
        outbox.add(List.of(study.state()));
      }
    }
    return study.hasFinishedRound(finished.shardsPlanned())
        ? Optional.of(study.spec())
        : Optional.empty();
  }

  Collection<List<Part>> partialsOf(UUID id) {
    return partials.load(id);
  }

  /** Starts the next round, unless another thread or replica was first. */
  void continueAfter(
      int shardsDone,
      UUID id,
      List<ShardRequested> shards,
      byte @Nullable [] soFar,
      List<Map<String, Double>> convergence) {
    lockStudy(id)
        .filter(study -> study.hasFinishedRound(shardsDone))
        .ifPresent(
            study -> {
              study.planMore(shards.size());
              if (soFar != null) {
                entities.merge(new StoredResult(id, soFar));
              }
              study.converge(convergence);
              outbox.add(shards);
              outbox.add(List.of(study.state()));
            });
  }

  /**
   * Stores the result, unless another thread or replica was first. A study in parts has none to
   * store yet.
   */
  void finishAfter(
      int shardsDone,
      UUID id,
      byte @Nullable [] result,
      Figures figures,
      List<Map<String, Double>> convergence) {
    StudyRecord study = lockStudy(id).orElse(null);
    if (study == null || !study.hasFinishedRound(shardsDone)) {
      return;
    }
    if (result != null) {
      entities.merge(new StoredResult(id, result));
    }
    Map<String, Double> headline = figures.headline();
    study.report(headline);
    study.converge(convergence);
    StudyUpdated state = study.state();
    if (state.defaultStudy()
        && lockModel(state.modelId()).advanceIndices(state.version(), Json.text(headline))) {
      String kind = Studies.named(state.type()).modelKind();
      outbox.add(List.of(new IndicesUpdated(state.modelId(), state.version(), kind, id, headline)));
      watch.advance(state.modelId(), state.version(), figures);
      supersedeBefore(lockModel(state.modelId()), state.version(), 0);
    }
    end(study, StudyStatus.DONE, null);
  }

  /** Ends the study of a dead letter, which may be the first that is heard of it. */
  void fail(RecordRejected letter) {
    StudySpec spec = letter.study();
    UUID id = letter.studyId();
    Optional<StudyRecord> study =
        spec != null ? open(spec, 0) : Optional.ofNullable(id).flatMap(this::lockStudy);
    study.ifPresent(failed -> end(failed, StudyStatus.FAILED, letter.reason()));
  }

  /** Ends a study that its model does not allow. */
  void refuse(UUID id, String reason) {
    lockStudy(id).ifPresent(study -> end(study, StudyStatus.FAILED, reason));
  }

  void cancel(UUID id) {
    lockStudy(id)
        .filter(StudyRecord::isRunning)
        .ifPresent(
            study -> {
              end(study, StudyStatus.CANCELLED, null);
              audit("study.cancelled", study);
            });
  }

  private void audit(String action, StudyRecord study) {
    StudyUpdated state = study.state();
    var detail = Map.of("studyId", study.id(), "type", state.type());
    trail.record(Author.ofRequest(), action, state.modelId(), state.version(), detail);
  }

  /** Removes the studies of a deleted model. */
  void forget(ModelDeleted deleted) {
    lockModel(deleted.modelId()).deleteUpTo(deleted.version());
    watch.forget(deleted);
    runningUpTo(deleted.modelId(), deleted.version())
        .forEach(study -> end(study, StudyStatus.CANCELLED, null));
    entities
        .createQuery("delete from StudyRecord where modelId = :model and version <= :version")
        .setParameter("model", deleted.modelId())
        .setParameter("version", deleted.version())
        .executeUpdate();
  }

  /**
   * Finds a study, or records it from whichever event came first. Empty if its model is deleted, or
   * if a replay has put another study in its place.
   */
  private Optional<StudyRecord> open(StudySpec spec, int shardsPlanned) {
    ModelProgress model = lockModel(spec.modelId());
    if (model.isDeleted(spec.version())) {
      return Optional.empty();
    }
    StudyRecord study = entities.find(StudyRecord.class, spec.id());
    if (study != null) {
      return Optional.of(study);
    }
    if (spec.defaultStudy()) {
      if (hasDefaultStudy(spec.modelId(), spec.version())) {
        return Optional.empty();
      }
      model.hearOf(spec.version());
      supersedeBefore(model, spec.version(), model.isStarving() ? 1 : 0);
    }
    study = new StudyRecord(spec, shardsPlanned);
    entities.persist(study);
    if (spec.defaultStudy() && model.isSuperseded(spec.version())) {
      end(study, StudyStatus.SUPERSEDED, null);
    } else {
      outbox.add(List.of(study.state()));
    }
    return Optional.of(study);
  }

  /**
   * Sparing the oldest lets a model get indices though its versions come faster than its studies
   * end.
   */
  private void supersedeBefore(ModelProgress model, long version, int spared) {
    runningUpTo(model.id(), version - 1).stream()
        .filter(older -> older.state().defaultStudy())
        .skip(spared)
        .forEach(
            older -> {
              model.noteSuperseded(older.state().version());
              end(older, StudyStatus.SUPERSEDED, null);
            });
  }

  private void end(StudyRecord study, StudyStatus outcome, @Nullable String reason) {
    if (study.isRunning()) {
      study.end(outcome, reason);
      partials.remove(study.id());
      outbox.add(List.of(study.state()));
      metrics.counter("gridrisk.studies.ended", "status", outcome.label()).increment();
    }
  }

  private boolean hasDefaultStudy(String modelId, long version) {
    return !entities
        .createQuery(
            "select 1 from StudyRecord where modelId = :model and version = :version and defaultStudy = true",
            Integer.class)
        .setParameter("model", modelId)
        .setParameter("version", version)
        .getResultList()
        .isEmpty();
  }

  private List<StudyRecord> runningUpTo(String modelId, long version) {
    return entities
        .createQuery(
            "from StudyRecord where modelId = :model and version <= :version and status = RUNNING order by version",
            StudyRecord.class)
        .setParameter("model", modelId)
        .setParameter("version", version)
        .getResultList();
  }

  /** Reads the study only once the lock is held, so that it is not stale. */
  private Optional<StudyRecord> lockStudy(UUID id) {
    entities
        .createQuery("select modelId from StudyRecord where id = :id", String.class)
        .setParameter("id", id)
        .getResultList()
        .forEach(this::lockModel);
    return Optional.ofNullable(entities.find(StudyRecord.class, id));
  }

  private ModelProgress lockModel(String id) {
    ModelProgress model = entities.find(ModelProgress.class, id, LockModeType.PESSIMISTIC_WRITE);
    if (model != null) {
      return model;
    }
    entities
        .createNativeQuery("insert into model_progress (id) values (?1) on conflict do nothing")
        .setParameter(1, id)
        .executeUpdate();
    return entities.find(ModelProgress.class, id, LockModeType.PESSIMISTIC_WRITE);
  }
}
