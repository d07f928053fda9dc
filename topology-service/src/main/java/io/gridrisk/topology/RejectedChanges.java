package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the edits that were not applied, and why, where a model's users can read them. */
@Singleton
final class RejectedChanges {
  private static final int MAX_ENTRIES = 100;
  private static final int MAX_OLDER_BYTES = 64 * 1024 * 1024;

  private final Sql sql;

  record Entry(Instant at, String origin, String reason, JsonNode changes) {}

  RejectedChanges(Sql sql) {
    this.sql = sql;
  }

  /**
   * Adds an entry, in the caller's transaction if there is one.
   *
   * @param changes null if they could not be read
   */
  void note(String modelId, String origin, String reason, @Nullable JsonNode changes) {
    sql.update(
        "insert into rejected_changes (model_id, origin, reason, changes) values (?, ?, ?, ?)",
        modelId,
        origin,
        reason.replace('\0', ' '),
        Json.write(changes != null && changes.isArray() ? changes : List.of()));
    sql.update(
        """
        delete from rejected_changes where id in (
          select id from (
            select id, count(*) over newer as entries, sum(length(changes)) over newer as bytes
            from rejected_changes where model_id = ? window newer as (order by id desc)) ranked
          where entries > ? or (entries > 1 and bytes > ?))
        """,
        modelId,
        MAX_ENTRIES,
        MAX_OLDER_BYTES);
  }

  /** Newest first. */
  List<Entry> of(String modelId) {
    return sql.query(
        "select rejected_at, origin, reason, changes from rejected_changes where model_id = ? order by id desc",
        row ->
            new Entry(
                row.getTimestamp(1).toInstant(),
                row.getString(2),
                row.getString(3),
                Json.read(row.getBytes(4), JsonNode.class)),
        modelId);
  }

  void remove(String modelId) {
    sql.update("delete from rejected_changes where model_id = ?", modelId);
  }

  void removeOld() {
    sql.update("delete from rejected_changes where rejected_at < now() - interval '90 days'");
  }
}
