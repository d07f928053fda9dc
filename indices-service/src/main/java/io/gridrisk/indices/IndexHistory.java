package io.gridrisk.indices;

import com.fasterxml.jackson.core.type.TypeReference;
import io.gridrisk.events.internal.Json;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The indices of each version. A customer set's are stored only when they change. */
@Singleton
final class IndexHistory {
  private static final TypeReference<LinkedHashMap<String, Double>> NUMBERS =
      new TypeReference<>() {};

  private final Rows rows;

  record Point(long version, Instant at, Map<String, Double> indices) {}

  record Newest(long version, Figures figures) {}

  IndexHistory(Rows rows) {
    this.rows = rows;
  }

  /** Adds a version newer than any before. The caller holds the model's lock. */
  void add(String modelId, long version, Figures figures) {
    rows.change(
        "insert into index_point values (?, ?, clock_timestamp(), ?, ?)",
        modelId,
        version,
        Json.text(figures.headline()),
        Json.text(figures.indices()));
    Map<String, String> ended = new HashMap<>();
    rows.select(
            "select set_id, indices from set_span where model_id = ? and until_version is null",
            row -> Map.entry(row.getString(1), row.getString(2)),
            modelId)
        .forEach(span -> ended.put(span.getKey(), span.getValue()));
    Map<String, String> begun = new LinkedHashMap<>();
    figures
        .sets()
        .forEach(
            (set, indices) -> {
              String text = Json.text(indices);
              if (!ended.remove(set, text)) {
                begun.put(set, text);
              }
            });
    if (!ended.isEmpty()) {
      rows.change(
          "update set_span set until_version = ? where model_id = ? and until_version is null and set_id = any (?)",
          version,
          modelId,
          ended.keySet().toArray(String[]::new));
    }
    if (!begun.isEmpty()) {
      rows.change(
          "insert into set_span select ?, id, ?, null, indices from unnest(?::text[], ?::text[]) as begun (id, indices)",
          modelId,
          version,
          begun.keySet().toArray(String[]::new),
          begun.values().toArray(String[]::new));
    }
  }

  /** Removes the versions of a deleted model, and keeps those of one stored again since. */
  void forgetUpTo(String modelId, long version) {
    rows.change("delete from index_point where model_id = ? and version <= ?", modelId, version);
    rows.change(
        """
        delete from set_span s where model_id = ? and from_version <= ? and not exists (
          select from index_point p where p.model_id = s.model_id and p.version >= s.from_version
            and (s.until_version is null or p.version < s.until_version))
        """,
        modelId,
        version);
  }

  /** The newest figures. The caller holds the model's lock, so that all are of one version. */
  Optional<Newest> newest(String modelId) {
    Map<String, Map<String, Double>> sets = new TreeMap<>();
    rows.select(
            "select set_id, indices from set_span where model_id = ? and until_version is null",
            row -> Map.entry(row.getString(1), numbers(row, 2)),
            modelId)
        .forEach(span -> sets.put(span.getKey(), span.getValue()));
    return rows
        .select(
            "select version, headline, indices from index_point where model_id = ? order by version desc limit 1",
            row -> new Newest(row.getLong(1), new Figures(numbers(row, 2), numbers(row, 3), sets)),
            modelId)
        .stream()
        .findFirst();
  }

  /** The headline of the newest versions, oldest first. */
  List<Point> ofModel(String modelId, int count) {
    return rows.select(
        """
        select * from (
          select version, at, headline from index_point where model_id = ?
          order by version desc limit ?) newest order by version
        """,
        IndexHistory::point,
        modelId,
        count);
  }

  /** A set's indices at the newest versions that have the set, oldest first. */
  List<Point> ofSet(String modelId, String set, int count) {
    return rows.select(
        """
        select * from (
          select p.version, p.at, s.indices from index_point p, lateral (
            select indices, until_version from set_span
            where model_id = p.model_id and set_id = ? and from_version <= p.version
            order by from_version desc limit 1) s
          where p.model_id = ? and (s.until_version is null or p.version < s.until_version)
          order by p.version desc limit ?) newest order by version
        """,
        IndexHistory::point,
        set,
        modelId,
        count);
  }

  /** {@link #ofModel} for every model that has indices, by its id. */
  Map<String, List<Point>> ofAll(int count) {
    Map<String, List<Point>> trends = new HashMap<>();
    rows.select(
            """
            select p.*, m.id from model_progress m, lateral (
              select version, at, headline from index_point where model_id = m.id
              order by version desc limit ?) p order by p.version
            """,
            row -> Map.entry(row.getString(4), point(row)),
            count)
        .forEach(
            found ->
                trends
                    .computeIfAbsent(found.getKey(), id -> new ArrayList<>())
                    .add(found.getValue()));
    return trends;
  }

  private static Point point(ResultSet row) throws SQLException {
    return new Point(row.getLong(1), row.getTimestamp(2).toInstant(), numbers(row, 3));
  }

  private static Map<String, Double> numbers(ResultSet row, int column) throws SQLException {
    return Json.read(row.getString(column), NUMBERS);
  }
}
