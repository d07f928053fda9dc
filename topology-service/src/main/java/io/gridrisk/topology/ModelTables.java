package io.gridrisk.topology;

import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries on the models' tables. Each runs in its caller's transaction. */
@Singleton
final class ModelTables {
  private final EntityManager entities;

  ModelTables(EntityManager entities) {
    this.entities = entities;
  }

  /** Locks a model until the commit, whether it exists or not. */
  ModelHead lock(String id) {
    ModelHead head = entities.find(ModelHead.class, id, LockModeType.PESSIMISTIC_WRITE);
    if (head != null) {
      return head;
    }
    entities
        .createNativeQuery("insert into model_head (id) values (?1) on conflict do nothing")
        .setParameter(1, id)
        .executeUpdate();
    return entities.find(ModelHead.class, id, LockModeType.PESSIMISTIC_WRITE);
  }

  /** Waits for every other transaction that has called this, in any replica. */
  void awaitTurn() {
    entities
        .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext('topology.model_head'))")
        .getSingleResult();
  }

  List<ModelHead.Summary> summaries() {
    return entities
        .createQuery(
            "from ModelHead h left join fetch h.referencedIds where h.deleted = false order by h.id",
            ModelHead.class)
        .getResultList()
        .stream()
        .map(ModelHead::summary)
        .toList();
  }

  /** The models whose newest version names this one. */
  List<String> usersOf(String id) {
    return entities
        .createQuery(
            "select h.id from ModelHead h join h.referencedIds r where r = :id order by h.id",
            String.class)
        .setParameter("id", id)
        .getResultList();
  }

  /** The given version, or the newest; a 404 if there is none. */
  ModelVersion version(String id, @Nullable Long version) {
    ModelHead head = entities.find(ModelHead.class, id);
    if (head == null || !head.exists()) {
      throw Requests.noModel(id);
    }
    long wanted = version == null ? head.version() : version;
    ModelVersion found = entities.find(ModelVersion.class, new ModelVersion.Key(id, wanted));
    if (found == null) {
      throw new ProblemException(
          404,
          "Model " + id + " has no version " + wanted + ". Its newest is " + head.version() + ".");
    }
    return found;
  }

  /** The versions below one, newest first. */
  List<ModelVersion.Summary> versions(String id, long before, int limit) {
    return entities
        .createQuery(
            "from ModelVersion where key.modelId = :id and key.version < :before order by key.version desc",
            ModelVersion.class)
        .setParameter("id", id)
        .setParameter("before", before)
        .setMaxResults(limit)
        .getResultStream()
        .map(ModelVersion::summary)
        .toList();
  }

  /** The models whose newest version has waited a while for its study. */
  List<String> overdue(Instant storedBefore) {
    return entities
        .createQuery(
            "select id from ModelHead where deleted = false and announcedVersion < version and updatedAt < :time",
            String.class)
        .setParameter("time", storedBefore)
        .getResultList();
  }

  void add(ModelVersion version) {
    entities.persist(version);
  }

  void removeVersions(String id) {
    entities
        .createQuery("delete from ModelVersion where key.modelId = :id")
        .setParameter("id", id)
        .executeUpdate();
  }
}
