package io.gridrisk.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.Sha256;
import io.gridrisk.events.internal.http.ProblemException;
import jakarta.inject.Singleton;
import java.util.List;

/** The contents of versions, as snapshots and the deltas that follow them. */
@Singleton
final class Contents {
  private static final String CHAIN =
      """
      with recursive chain (sha256, base_sha256, depth) as (
        select sha256, base_sha256, 0 from model_content where sha256 = ?
        union all
        select base.sha256, base.base_sha256, depth + 1 from chain,
          lateral (select sha256, base_sha256 from model_content where sha256 = chain.base_sha256 limit 1) base)
      select (select json from model_content where sha256 = chain.sha256) from chain order by depth desc
      """;

  private static final String WAY_BACK =
      """
      with recursive chain (sha256, base_sha256, depth) as (
        select sha256, base_sha256, 1 from model_content where sha256 = ?
        union all
        select base.sha256, base.base_sha256, depth + 1 from chain,
          lateral (select sha256, base_sha256 from model_content where sha256 = chain.base_sha256 limit 1) base
        where chain.base_sha256 <> ? and depth < ?)
      select (select json from model_content where sha256 = chain.sha256) from chain
      where exists (select from chain where base_sha256 = ?) order by depth desc
      """;

  /** More of them take as long to apply as a large model takes to read. */
  private static final int MAX_DELTAS_BETWEEN = 1000;

  private final Sql sql;

  Contents(Sql sql) {
    this.sql = sql;
  }

  void addSnapshot(String id, String sha256, byte[] json) {
    sql.update(
        "insert into model_content (sha256, model_id, json) values (?, ?, ?) on conflict do nothing",
        sha256,
        id,
        json);
  }

  /** Gives the hash of the content that results. */
  String addDelta(String id, String baseSha256, byte[] changes) {
    String sha256 = Sha256.of((baseSha256 + Sha256.of(changes)).getBytes(UTF_8));
    sql.update(
        "insert into model_content (sha256, model_id, base_sha256, json) values (?, ?, ?, ?) on conflict do nothing",
        sha256,
        id,
        baseSha256,
        changes);
    return sha256;
  }

  boolean isDelta(String sha256) {
    return !sql.query(
            "select 1 from model_content where sha256 = ? and base_sha256 is not null",
            row -> true,
            sha256)
        .isEmpty();
  }

  /** A snapshot, and then its deltas up to this content. */
  List<byte[]> chain(String id, String sha256) {
    List<byte[]> chain = sql.query(CHAIN, row -> row.getBytes(1), sha256);
    if (chain.isEmpty()) {
      throw new ProblemException(404, "Model " + id + " was deleted, and this study needs it.");
    }
    return chain;
  }

  /** The deltas from one content to a later one. None if a snapshot or too many lie between. */
  List<byte[]> deltasBetween(String earlierSha256, String sha256) {
    return sql.query(
        WAY_BACK, row -> row.getBytes(1), sha256, earlierSha256, MAX_DELTAS_BETWEEN, earlierSha256);
  }

  void remove(String id) {
    sql.update("delete from model_content where model_id = ?", id);
  }
}
