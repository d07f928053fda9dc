package io.gridrisk.topology;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which models are scenarios, and on what base. Writes need the model's lock. */
@Singleton
final class ScenarioTable {
  private final Sql sql;

  record Base(String base, long baseVersion) {}

  ScenarioTable(Sql sql) {
    this.sql = sql;
  }

  @Nullable Base baseOf(String modelId) {
    List<Base> found =
        sql.query(
            "select base_id, base_version from scenario where model_id = ?",
            row -> new Base(row.getString(1), row.getLong(2)),
            modelId);
    return found.isEmpty() ? null : found.get(0);
  }

  Map<String, Base> basesById() {
    return sql
        .query(
            "select model_id, base_id, base_version from scenario",
            row -> Map.entry(row.getString(1), new Base(row.getString(2), row.getLong(3))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  List<String> idsOn(String baseId) {
    return sql.query(
        "select model_id from scenario where base_id = ? order by model_id",
        row -> row.getString(1),
        baseId);
  }

  /** Whether a model is the other, or a scenario on it, directly or not. */
  boolean restsOn(String modelId, String other) {
    return !sql.query(
            """
            with recursive below (id) as (
              select ?::text union select base_id from scenario join below on model_id = id)
            select id from below where id = ?
            """,
            row -> row.getString(1),
            modelId,
            other)
        .isEmpty();
  }

  /** Waits for any deletion of the base, and holds off the next until the commit. */
  void hold(Base base) {
    sql.query(
        "select from model_version where model_id = ? and version = ? for key share",
        row -> true,
        base.base(),
        base.baseVersion());
  }

  void save(String modelId, Base base) {
    sql.update(
        """
        insert into scenario (model_id, base_id, base_version) values (?, ?, ?)
        on conflict (model_id) do update set base_id = excluded.base_id, base_version = excluded.base_version
        """,
        modelId,
        base.base(),
        base.baseVersion());
  }

  void remove(String modelId) {
    sql.update("delete from scenario where model_id = ?", modelId);
  }
}
