package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.gridrisk.events.RecordRejected;
import io.gridrisk.events.internal.Json;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The newest dead letters, kept where they can be listed. */
@Singleton
final class DeadLetters {
  static final int MAX_KEPT = 1000;

  private final Rows rows;

  /** A letter without the copy of its record. */
  record Summary(
      String service,
      String reason,
      String topic,
      int partition,
      long offset,
      @Nullable String key,
      boolean truncated,
      @Nullable UUID studyId) {}

  /**
   * What a replay did.
   *
   * @param outcome rerun, resent or unneeded
   * @param studyId the study that took the failed one's place
   */
  record Replay(Instant at, String outcome, String detail, @Nullable UUID studyId) {}

  record Letter(
      UUID id,
      Instant rejectedAt,
      @JsonUnwrapped Summary summary,
      @Nullable Replay replay,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String valueBase64) {}

  DeadLetters(Rows rows) {
    this.rows = rows;
  }

  /** A record that a service rejects twice is one letter, or it could be replayed twice. */
  void add(RecordRejected letter, Instant rejectedAt) {
    RecordRejected.Original original = letter.original();
    Summary summary =
        new Summary(
            letter.service(),
            letter.reason(),
            original.topic(),
            original.partition(),
            original.offset(),
            original.key(),
            original.truncated(),
            letter.studyId());
    rows.change(
        "insert into dead_letter values (?, ?, ?::uuid, ?, null, ?) on conflict do nothing",
        UUID.nameUUIDFromBytes(Json.write(List.of(letter.service(), original))),
        rejectedAt.atOffset(ZoneOffset.UTC),
        letter.studyId(),
        Json.text(summary),
        Base64.getDecoder().decode(original.valueBase64()));
  }

  List<Letter> newest(int count) {
    return rows.select(
        "select id, rejected_at, summary, replay, null::bytea from dead_letter order by rejected_at desc, id limit ?",
        DeadLetters::letter,
        count);
  }

  Optional<Letter> find(UUID id) {
    return rows
        .select(
            "select id, rejected_at, summary, replay, record from dead_letter where id = ?",
            DeadLetters::letter,
            id)
        .stream()
        .findFirst();
  }

  /** Waits for any other replay, in any replica, and holds them off until the commit. */
  void awaitTurn() {
    rows.select("select pg_advisory_xact_lock('dead_letter'::regclass::oid::bigint)", row -> true);
  }

  /** Each shard of a study may have left a letter, and one replay answers them all. */
  void markReplayed(Letter letter, Replay replay) {
    rows.change(
        "update dead_letter set replay = ? where replay is null and (id = ? or study_id = ?::uuid)",
        Json.text(replay),
        letter.id(),
        letter.summary().studyId());
  }

  void removeOld() {
    rows.change(
        """
        delete from dead_letter where rejected_at < now() - interval '90 days'
          or id in (select id from dead_letter order by rejected_at desc, id offset ?)
        """,
        MAX_KEPT);
  }

  private static Letter letter(ResultSet row) throws SQLException {
    String replay = row.getString(4);
    byte[] value = row.getBytes(5);
    return new Letter(
        row.getObject(1, UUID.class),
        row.getTimestamp(2).toInstant(),
        Json.read(row.getString(3), Summary.class),
        replay == null ? null : Json.read(replay, Replay.class),
        value == null ? null : Base64.getEncoder().encodeToString(value));
  }
}
