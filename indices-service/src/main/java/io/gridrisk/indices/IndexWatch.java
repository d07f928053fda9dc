package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrisk.events.LimitCrossed;
import io.gridrisk.events.ModelDeleted;
import io.gridrisk.events.internal.audit.AuditTrail;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.indices.IndexHistory.Newest;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds a model's newest indices against its limits. All of it happens under the model's lock, so
 * that a limit's events are in the order of the versions.
 */
@Singleton
@Transactional
class IndexWatch {
  private static final int MAX_LIMITS = 10_000;

  private final Rows rows;
  private final IndexHistory history;
  private final Outbox outbox;
  private final AuditTrail trail;

  /** A limit and how it stands. {@code sinceVersion} is where the present breach was first seen. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Standing(
      @JsonUnwrapped Limit limit,
      @Nullable Double value,
      boolean breached,
      @Nullable Long sinceVersion) {}

  /** A model's limits, and the names that a new one may use. */
  record Limits(List<Standing> limits, Collection<String> indices, Collection<String> sets) {}

  private record Stored(Limit limit, @Nullable Long sinceVersion) {
    boolean breached() {
      return sinceVersion != null;
    }

    Standing in(Figures figures) {
      return new Standing(limit, limit.valueIn(figures), breached(), sinceVersion);
    }
  }

  IndexWatch(Rows rows, IndexHistory history, Outbox outbox, AuditTrail trail) {
    this.trail = trail;
    this.rows = rows;
    this.history = history;
    this.outbox = outbox;
  }

  /** Takes the indices of a newer version than before. The caller holds the model's lock. */
  void advance(String modelId, long version, Figures figures) {
    history.add(modelId, version, figures);
    List<LimitCrossed> crossings = new ArrayList<>();
    for (Stored stored : stored(modelId)) {
      Limit limit = stored.limit();
      Double value = limit.valueIn(figures);
      boolean breached = limit.isBreachedBy(value);
      if (breached != stored.breached()) {
        rows.change(
            "update index_limit set since_version = ? where model_id = ? and id = ?",
            breached ? version : null,
            modelId,
            limit.id());
        crossings.add(crossing(modelId, version, limit, value, false));
      }
    }
    if (!crossings.isEmpty()) {
      outbox.add(crossings);
    }
  }

  /** Removes the history and the limits of a deleted model. The caller holds its lock. */
  void forget(ModelDeleted deleted) {
    history.forgetUpTo(deleted.modelId(), deleted.version());
    rows.change(
        "delete from index_limit where model_id = ? and set_at_version <= ?",
        deleted.modelId(),
        deleted.version());
  }

  /** Adds or replaces a limit, and holds it against the newest indices at once. */
  Standing put(String modelId, Limit limit) {
    Newest newest =
        lock(modelId)
            .orElseThrow(
                () ->
                    new ProblemException(
                        409,
                        "Model "
                            + modelId
                            + " has no indices yet. Set the limit once its default study is done."));
    limit.requireKnownIn(newest.figures());
    List<Stored> all = stored(modelId);
    Stored before = find(all, limit.id()).orElse(null);
    if (before != null && before.limit().equals(limit)) {
      return before.in(newest.figures());
    }
    if (before == null && all.size() >= MAX_LIMITS) {
      throw new ProblemException(
          429, "Model " + modelId + " already has " + MAX_LIMITS + " limits. Delete some.");
    }
    Double value = limit.valueIn(newest.figures());
    Stored after = new Stored(limit, limit.isBreachedBy(value) ? newest.version() : null);
    remove(modelId, limit.id());
    rows.change(
        "insert into index_limit values (?, ?, ?, ?, ?, ?, ?, ?)",
        modelId,
        limit.id(),
        limit.index(),
        limit.set(),
        limit.max(),
        limit.min(),
        newest.version(),
        after.sinceVersion());
    trail.record(Author.ofRequest(), "limit.set", modelId, null, Map.of("limit", limit));
    if (after.breached() || (before != null && before.breached())) {
      outbox.add(List.of(crossing(modelId, newest.version(), limit, value, false)));
    }
    return after.in(newest.figures());
  }

  void delete(String modelId, String limitId) {
    Newest newest = lock(modelId).orElse(null);
    Stored stored = find(stored(modelId), limitId).orElse(null);
    if (newest == null || stored == null) {
      throw new ProblemException(
          404,
          "Model %s has no limit \"%s\". GET /api/models/%s/limits lists its limits."
              .formatted(modelId, limitId, modelId));
    }
    remove(modelId, limitId);
    trail.record(
        Author.ofRequest(), "limit.deleted", modelId, null, Map.of("limit", stored.limit()));
    if (stored.breached()) {
      Double value = stored.limit().valueIn(newest.figures());
      outbox.add(List.of(crossing(modelId, newest.version(), stored.limit(), value, true)));
    }
  }

  Limits limits(String modelId) {
    return lock(modelId)
        .map(Newest::figures)
        .map(
            figures ->
                new Limits(
                    stored(modelId).stream().map(stored -> stored.in(figures)).toList(),
                    figures.indices().keySet(),
                    figures.sets().keySet()))
        .orElseGet(() -> new Limits(List.of(), List.of(), List.of()));
  }

  List<String> modelsInBreach() {
    return rows.select(
        "select distinct model_id from index_limit where since_version is not null",
        row -> row.getString(1));
  }

  private Optional<Newest> lock(String modelId) {
    List<String> locked =
        rows.select(
            "select id from model_progress where id = ? for no key update",
            row -> row.getString(1),
            modelId);
    return locked.isEmpty() ? Optional.empty() : history.newest(modelId);
  }

  private List<Stored> stored(String modelId) {
    return rows.select(
        "select id, index_name, set_id, max_value, min_value, since_version from index_limit where model_id = ? order by id",
        row ->
            new Stored(
                new Limit(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getObject(4, Double.class),
                    row.getObject(5, Double.class)),
                row.getObject(6, Long.class)),
        modelId);
  }

  private void remove(String modelId, String limitId) {
    rows.change("delete from index_limit where model_id = ? and id = ?", modelId, limitId);
  }

  private static Optional<Stored> find(List<Stored> all, String limitId) {
    return all.stream().filter(stored -> stored.limit().id().equals(limitId)).findFirst();
  }

  private static LimitCrossed crossing(
      String modelId, long version, Limit limit, @Nullable Double value, boolean removed) {
    return new LimitCrossed(
        modelId,
        version,
        limit.id(),
        limit.index(),
        limit.set(),
        limit.max(),
        limit.min(),
        value,
        !removed && limit.isBreachedBy(value),
        removed);
  }
}
