package io.gridrisk.launcher;

import java.util.List;

/**
 * What a backup holds. It is the file's entry {@value #ENTRY}.
 *
 * @param release that of the command that wrote it
 * @param takenAt the instant of the snapshot, in ISO 8601
 */
record Manifest(int formatVersion, String release, String takenAt, List<Schema> schemas) {
  static final String ENTRY = "manifest.json";
  static final int FORMAT_VERSION = 1;

  /** One for each service that stores anything. */
  static final List<String> SCHEMAS = List.of("topology", "indices");

  /** The schema of one service. Its migrations are in the order in which they were applied. */
  record Schema(
      String name, List<Migration> migrations, List<Table> tables, List<Sequence> sequences) {

    /** The entry that has a table's rows, in the text format of PostgreSQL's COPY. */
    String entry(String table) {
      return name + "/" + table + ".tsv";
    }
  }

  record Table(String name, List<String> columns, long rows, String sha256) {}

  record Sequence(String name, long lastValue) {}

  /** The size of the backup, for people. */
  String summary() {
    List<Table> tables = schemas.stream().flatMap(schema -> schema.tables().stream()).toList();
    return "%d rows of %d tables, as of %s"
        .formatted(tables.stream().mapToLong(Table::rows).sum(), tables.size(), takenAt);
  }
}
