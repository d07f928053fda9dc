package io.gridrisk.topology.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.AuditTrail;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.importers.internal.gis.Feed;
import io.gridrisk.topology.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored links between models and GISs, and what each remembers. */
@Singleton
public final class Links {
  private static final int ENTRIES_PER_STATEMENT = 5_000;

  private final Sql sql;
  private final AuditTrail trail;

  /**
   * A link as its user sees it.
   *
   * @param state null until the topics have first been read
   */
  record Link(String modelId, JsonNode mapping, @Nullable JsonNode state) {}

  /** One replica's right to follow a link. */
  record Lease(UUID linkId, String modelId, long turn) {}

  Links(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  @Nullable Link of(String modelId) {
    List<Link> found =
        sql.query(
            "select mapping, coalesce(state, '') from gis_link where model_id = ?",
            row ->
                new Link(
                    modelId,
                    Json.read(row.getBytes(1), JsonNode.class),
                    row.getBytes(2).length == 0
                        ? null
                        : Json.read(row.getBytes(2), JsonNode.class)),
            modelId);
    return found.isEmpty() ? null : found.get(0);
  }

  long count() {
    return sql.query("select count(*) from gis_link", row -> row.getLong(1)).get(0);
  }

  /** Starts a link that remembers nothing. This and the next two need a request's transaction. */
  void replace(String modelId, JsonNode mapping) {
    sql.update("delete from gis_link where model_id = ?", modelId);
    sql.update(
        "insert into gis_link (id, model_id, mapping) values (?, ?, ?)",
        UUID.randomUUID(),
        modelId,
        Json.write(mapping));
    audit("gis.linked", modelId);
  }

  /** Gives a link a mapping with the same footprint, and has all its rows sent again. */
  void renew(String modelId, JsonNode mapping) {
    sql.query(
            "update gis_link set mapping = ?, state = null, turn = turn + 1 where model_id = ? returning id, turn",
            row -> new Lease(row.getObject(1, UUID.class), modelId, row.getLong(2)),
            Json.write(mapping),
            modelId)
        .forEach(
            lease -> {
              save(lease, Map.of(Feed.RESEND, ""));
              audit("gis.linked", modelId);
            });
  }

  /** Removes a model's link, if it has one. */
  public void remove(String modelId) {
    List<Boolean> removed =
        sql.query("delete from gis_link where model_id = ? returning true", row -> true, modelId);
    if (!removed.isEmpty()) {
      audit("gis.unlinked", modelId);
    }
  }

  private void audit(String action, String modelId) {
    trail.record(Author.ofRequest(), action, modelId, null, Map.of());
  }

  /** Renews a replica's leases, takes over those that have run out, and gives all that it holds. */
  List<Lease> lease(UUID holder) {
    // A link that is being saved is skipped, so that a long save holds up no other's renewal.
    sql.update(
        """
        update gis_link
        set turn = turn + (holder is distinct from ?)::int, holder = ?, leased_until = now() + interval '10 s'
        where id in (
          select id from gis_link where holder = ? or leased_until < now() for no key update skip locked)
        """,
        holder,
        holder,
        holder);
    return sql.query(
        "select id, model_id, turn from gis_link where holder = ?",
        row -> new Lease(row.getObject(1, UUID.class), row.getString(2), row.getLong(3)),
        holder);
  }

  Map<String, String> entries(Lease lease) {
    Map<String, String> entries = new HashMap<>();
    sql.query(
            "select name, content from gis_entry where link_id = ?",
            row ->
                Map.entry(new String(row.getBytes(1), UTF_8), new String(row.getBytes(2), UTF_8)),
            lease.linkId())
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    return entries;
  }

  /** Needs a transaction, which fails if the lease has passed to another. Null removes an entry. */
  void save(Lease lease, Map<String, @Nullable String> entries) {
    List<Boolean> held =
        sql.query(
            "update gis_link set leased_until = clock_timestamp() + interval '10 s' where id = ? and turn = ? returning true",
            row -> true,
            lease.linkId(),
            lease.turn());
    if (held.isEmpty()) {
      throw new Faults.UnavailableException("The link was removed, replaced or taken over.", null);
    }
    List<String> names = new ArrayList<>(entries.keySet());
    for (int from = 0; from < names.size(); from += ENTRIES_PER_STATEMENT) {
      List<String> some = names.subList(from, Math.min(names.size(), from + ENTRIES_PER_STATEMENT));
      sql.update(
          """
          with given as (
            select ?::uuid as link_id, md5(name)::uuid as name_digest, name, content
            from unnest(?::bytea[], ?::bytea[]) as entry (name, content)),
          removed as (
            delete from gis_entry using given
            where given.content is null
              and (gis_entry.link_id, gis_entry.name_digest) = (given.link_id, given.name_digest))
          insert into gis_entry select * from given where content is not null
          on conflict (link_id, name_digest) do update set content = excluded.content
          """,
          lease.linkId(),
          some.stream().map(Links::bytes).toArray(byte[][]::new),
          some.stream().map(name -> bytes(entries.get(name))).toArray(byte[][]::new));
    }
  }

  void show(Lease lease, Feed.State state) {
    sql.update(
        "update gis_link set state = ? where id = ? and turn = ?",
        Json.write(state),
        lease.linkId(),
        lease.turn());
  }

  private static byte @Nullable [] bytes(@Nullable String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }
}
