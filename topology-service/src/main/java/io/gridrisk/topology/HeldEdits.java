package io.gridrisk.topology;

import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.ModelHeld;
import io.gridrisk.events.ModelHeld.Stale;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.messaging.Outbox;
import io.gridrisk.formats.internal.json.JsonChanges;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The edits that leave a model's network invalid for now. Writes need the model's lock. */
@Singleton
final class HeldEdits {
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_BYTES = 64 * 1024 * 1024;

  private final Sql sql;
  private final Outbox outbox;
  private final RejectedChanges rejected;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Held(Stale stale, byte[] changes) {

    /** With none it is the mark of a feed that is stuck, which only that feed can lift. */
    boolean hasRows() {
      return stale.changes() > 0;
    }
  }

  HeldEdits(Sql sql, Outbox outbox, RejectedChanges rejected) {
    this.sql = sql;
    this.outbox = outbox;
    this.rejected = rejected;
  }

  @Nullable Held of(String modelId) {
    List<Held> found =
        sql.query(
            "select reason, since, row_count, changes from held_edits where model_id = ?",
            row -> new Held(stale(row), row.getBytes(4)),
            modelId);
    return found.isEmpty() ? null : found.get(0);
  }

  @Nullable Stale staleOf(String modelId) {
    List<Stale> found =
        sql.query(
            "select reason, since, row_count from held_edits where model_id = ?",
            HeldEdits::stale,
            modelId);
    return found.isEmpty() ? null : found.get(0);
  }

  Map<String, Stale> staleById() {
    return sql
        .query(
            "select reason, since, row_count, model_id from held_edits",
            row -> Map.entry(row.getString(4), stale(row)))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Holds these changes in place of the earlier ones, or throws before it writes. */
  Stale hold(
      String modelId, long version, @Nullable Held before, List<RowChange> all, String reason) {
    byte[] changes = JsonChanges.write(all);
    if (all.size() > MAX_ROWS || changes.length > MAX_BYTES) {
      throw new ProblemException(
          409,
          "Model "
              + modelId
              + " cannot hold more than 100,000 rows or 64 MB of edits, so these were not kept."
              + " Mend the network, or discard the held edits. "
              + reason);
    }
    Instant since =
        before == null ? Instant.now().truncatedTo(ChronoUnit.MILLIS) : before.stale().since();
    Stale stale = new Stale(reason.replace('\0', ' '), since, all.size());
    if (before == null
        || !stale.equals(before.stale())
        || !Arrays.equals(changes, before.changes())) {
      sql.update(
          """
          insert into held_edits (model_id, reason, since, row_count, changes) values (?, ?, ?, ?, ?)
          on conflict (model_id) do update
          set reason = excluded.reason, row_count = excluded.row_count, changes = excluded.changes
          """,
          modelId,
          stale.reason(),
          Timestamp.from(since),
          all.size(),
          changes);
      outbox.add(List.of(new ModelHeld(modelId, version, stale)));
    }
    return stale;
  }

  /** Tells that a model, which had held edits, is up to date at this version. */
  void release(String modelId, long version) {
    remove(modelId);
    outbox.add(List.of(new ModelHeld(modelId, version, null)));
  }

  /** Moves any held edits to the rejected ones, and says if there were any. */
  boolean setAside(String modelId, long version, String why) {
    Held held = of(modelId);
    if (held == null || !held.hasRows()) {
      return false;
    }
    rejected.note(
        modelId,
        "held",
        why + " They were held because: " + held.stale().reason(),
        ChangeLists.items(held.changes()));
    release(modelId, version);
    return true;
  }

  void remove(String modelId) {
    sql.update("delete from held_edits where model_id = ?", modelId);
  }

  private static Stale stale(ResultSet row) throws SQLException {
    return new Stale(row.getString(1), row.getTimestamp(2).toInstant(), row.getInt(3));
  }
}
