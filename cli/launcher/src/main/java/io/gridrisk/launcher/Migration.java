package io.gridrisk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;

/** A script that made part of a schema, as Flyway records it. */
record Migration(String script, int checksum) {
  /** Flyway's record of what it has applied. It is backed up like any other table. */
  static final String HISTORY = "flyway_schema_history";

  /**
   * This release's own copy of the script. A backup brings no SQL, so restoring one runs none that
   * the release does not have.
   */
  String sql(String schema, String backupRelease) throws IOException {
    for (String folder : List.of(schema, "shared")) {
      try (InputStream found =
          script.matches("\\w[\\w.-]*\\.sql")
              ? Migration.class.getResourceAsStream("migrations/" + folder + "/" + script)
              : null) {
        if (found != null) {
          return unchanged(new String(found.readAllBytes(), UTF_8), schema, backupRelease);
        }
      }
    }
    throw LaunchException.usage(
        ("The backup is of a newer database: this release lacks the migration %s of %s."
                + " Restore it with GridRisk %s or later.")
            .formatted(script, schema, backupRelease));
  }

  /** A repeatable script may change from one release to the next. */
  private String unchanged(String sql, String schema, String backupRelease) {
    CRC32 crc = new CRC32();
    sql.lines().forEach(line -> crc.update(line.getBytes(UTF_8)));
    if (!script.startsWith("R__") && (int) crc.getValue() != checksum) {
      throw LaunchException.usage(
          ("The backup's tables were made by another %s of %s than this release has."
                  + " Restore it with the build of GridRisk %s that wrote it.")
              .formatted(script, schema, backupRelease));
    }
    return sql;
  }
}
