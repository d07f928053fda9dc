package io.gridrisk.launcher;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one snapshot of every table of the services' schemas, whichever tables those are. */
final class Dump {
  private final Sql sql;
  private final ZipOutputStream zip;

  private Dump(Sql sql, ZipOutputStream zip) {
    this.sql = sql;
    this.zip = zip;
  }

  static void write(Sql sql, Path file) throws IOException, SQLException {
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      new Dump(sql, zip).write();
    }
  }

  private void write() throws IOException, SQLException {
    String takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    for (String schema : Manifest.SCHEMAS) {
      List<String> tables = sql.tables(schema);
      if (!tables.contains(Migration.HISTORY)) {
        throw LaunchException.usage(
            "The database has no schema \"%s\" of GridRisk's. Give one that GridRisk has run on."
                .formatted(schema));
      }
      // Keeps a migration from changing a table under the snapshot. Writes go on.
      for (String table : tables) {
        sql.execute("lock table " + Sql.quoted(schema, table) + " in access share mode");
      }
    }
    List<Manifest.Schema> schemas = new ArrayList<>();
    for (String schema : Manifest.SCHEMAS) {
      schemas.add(schema(schema));
    }
    String release =
        Objects.requireNonNullElse(Dump.class.getPackage().getImplementationVersion(), "unknown");
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(
        new ObjectMapper()
            .writerWithDefaultPrettyPrinter()
            .writeValueAsBytes(new Manifest(Manifest.FORMAT_VERSION, release, takenAt, schemas)));
  }

  private Manifest.Schema schema(String name) throws IOException, SQLException {
    List<Migration> migrations =
        sql.query(
            "select regexp_replace(script, '.*/', ''), checksum from "
                + Sql.quoted(name, Migration.HISTORY)
                + " where type = 'SQL' and success order by installed_rank",
            row -> new Migration(row.getString(1), row.getInt(2)));
    // A sequence is read outside the snapshot, so it is at least as far as any row.
    List<Manifest.Sequence> sequences =
        sql.query(
            "select sequencename, last_value from pg_sequences where schemaname = ? and last_value is not null order by 1",
            row -> new Manifest.Sequence(row.getString(1), row.getLong(2)),
            name);
    Manifest.Schema schema = new Manifest.Schema(name, migrations, new ArrayList<>(), sequences);
    for (String table : sql.tables(name)) {
      zip.putNextEntry(new ZipEntry(schema.entry(table)));
      schema.tables().add(table(name, table));
    }
    return schema;
  }

  private Manifest.Table table(String schema, String table) throws IOException, SQLException {
    List<String> columns =
        sql.texts(
            """
            select attname from pg_attribute
            where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
            order by attnum
            """,
            Sql.quoted(schema, table));
    MessageDigest digest = BackupFile.sha256();
    long rows =
        sql.copy()
            .copyOut(
                "copy " + Sql.quoted(schema, table, columns) + " to stdout",
                new DigestOutputStream(zip, digest));
    return new Manifest.Table(table, columns, rows, HexFormat.of().formatHex(digest.digest()));
  }
}
