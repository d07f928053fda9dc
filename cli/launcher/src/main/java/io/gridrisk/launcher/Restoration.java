package io.gridrisk.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rebuilds the schemas as they were at a backup, in one transaction. The services bring them up to
 * this release when they start, as after any upgrade.
 */
final class Restoration {
  /** As Flyway makes it. */
  private static final String HISTORY_TABLE =
      """
      create table flyway_schema_history (
        installed_rank integer not null constraint flyway_schema_history_pk primary key,
        version varchar(50),
        description varchar(200) not null,
        type varchar(20) not null,
        script varchar(1000) not null,
        checksum integer,
        installed_by varchar(100) not null,
        installed_on timestamp not null default now(),
        execution_time integer not null,
        success boolean not null);
      create index flyway_schema_history_s_idx on flyway_schema_history (success)
      """;

  /** Has indices-service ask again for what was on its way through Kafka. */
  private static final String FORGET_BROKER =
      "delete from indices.broker_seen; insert into indices.broker_seen (topic_ids) values ('')";

  private final BackupFile backup;
  private final Map<String, List<String>> scripts = new HashMap<>();

  /** Refuses a backup that this release cannot rebuild, before anything is touched. */
  Restoration(BackupFile backup) throws IOException {
    this.backup = backup;
    for (Manifest.Schema schema : backup.manifest().schemas()) {
      List<String> own = new ArrayList<>();
      for (Migration migration : schema.migrations()) {
        own.add(migration.sql(schema.name(), backup.manifest().release()));
      }
      scripts.put(schema.name(), own);
    }
  }

  void into(Sql sql) throws IOException, SQLException {
    for (Manifest.Schema schema : backup.manifest().schemas()) {
      if (!sql.tables(schema.name()).isEmpty()) {
        throw LaunchException.usage(
            ("The database already has tables in the schema \"%s\", and nothing is overwritten."
                    + " Restore into a new folder or an empty database.")
                .formatted(schema.name()));
      }
    }
    for (Manifest.Schema schema : backup.manifest().schemas()) {
      create(sql, schema.name());
      fill(sql, schema);
    }
    sql.execute(FORGET_BROKER);
    sql.commit();
  }

  private void create(Sql sql, String schema) throws SQLException {
    // "If not exists" would need the right to create, even where the schema is there.
    if (sql.texts("select nspname from pg_namespace where nspname = ?", schema).isEmpty()) {
      sql.execute("create schema " + Sql.quoted(schema));
    }
    sql.execute("set local search_path = " + Sql.quoted(schema));
    sql.execute(HISTORY_TABLE);
    for (String script : scripts.getOrDefault(schema, List.of())) {
      sql.execute(script);
    }
  }

  /** The foreign keys are checked once all rows are in, so the tables may come in any order. */
  private void fill(Sql sql, Manifest.Schema schema) throws IOException, SQLException {
    record ForeignKey(String table, String name, String definition) {}
    List<ForeignKey> keys =
        sql.query(
            """
            select conrelid::regclass::text, conname, pg_get_constraintdef(oid) from pg_constraint
            where contype = 'f' and connamespace = ?::regnamespace
            """,
            row -> new ForeignKey(row.getString(1), Sql.quoted(row.getString(2)), row.getString(3)),
            Sql.quoted(schema.name()));
    for (ForeignKey key : keys) {
      sql.execute("alter table " + key.table() + " drop constraint " + key.name());
    }
    for (Manifest.Table table : schema.tables()) {
      String name = Sql.quoted(schema.name(), table.name());
      // A migration may have put in rows, which the backup has too.
      sql.execute("alter table " + name + " disable trigger user; truncate " + name);
      try (InputStream rows = backup.rows(schema, table)) {
        sql.copy()
            .copyIn(
                "copy " + Sql.quoted(schema.name(), table.name(), table.columns()) + " from stdin",
                rows);
      }
      sql.execute("alter table " + name + " enable trigger user; analyze " + name);
    }
    for (ForeignKey key : keys) {
      sql.execute(
          "alter table " + key.table() + " add constraint " + key.name() + " " + key.definition());
    }
    for (Manifest.Sequence sequence : schema.sequences()) {
      sql.texts(
          "select setval(?::regclass, ?)",
          Sql.quoted(schema.name(), sequence.name()),
          sequence.lastValue());
    }
  }
}
