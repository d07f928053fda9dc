package io.gridrisk.topology;

import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.study.Packed;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the workers fetch for a study in parts. */
@Singleton
final class PieceTable {
  private final Sql sql;

  PieceTable(Sql sql) {
    this.sql = sql;
  }

  /** Stores those that are new, and retires all others. The caller holds the model's lock. */
  void keepOnly(String id, Collection<Packed> needed) {
    Set<String> kept =
        new HashSet<>(
            sql.query(
                "select sha256 from model_piece where model_id = ? and retired_at is null",
                row -> row.getString(1),
                id));
    Map<String, byte[]> added = new HashMap<>();
    needed.forEach(piece -> added.put(piece.sha256(), piece.bytes()));
    kept.removeIf(sha256 -> added.remove(sha256) != null);
    if (!added.isEmpty()) {
      sql.update(
          """
          insert into model_piece (model_id, sha256, packed) select ?, * from unnest(?::text[], ?::bytea[])
          on conflict (model_id, sha256) do update set retired_at = null
          """,
          id,
          added.keySet().toArray(String[]::new),
          added.values().toArray(byte[][]::new));
    }
    if (!kept.isEmpty()) {
      sql.update(
          "update model_piece set retired_at = now() where model_id = ? and sha256 = any (?)",
          id,
          kept.toArray(String[]::new));
    }
  }

  byte[] get(String id, String sha256) {
    return sql
        .query(
            "select packed from model_piece where model_id = ? and sha256 = ?",
            row -> row.getBytes(1),
            id,
            sha256)
        .stream()
        .findFirst()
        .orElseThrow(
            () ->
                new ProblemException(
                    404,
                    "Model " + id + " was deleted or changed long before this study could run."));
  }

  /** Leaves time for the study of an older version to end. It never waits for a writer. */
  void removeRetired() {
    sql.update(
        """
        delete from model_piece where (model_id, sha256) in (
          select model_id, sha256 from model_piece where retired_at < now() - interval '10 minutes'
          for update skip locked)
        """);
  }

  void remove(String id) {
    sql.update("delete from model_piece where model_id = ?", id);
  }
}
