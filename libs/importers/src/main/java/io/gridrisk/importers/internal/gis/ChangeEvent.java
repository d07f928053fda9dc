package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/** What a record on one of Debezium's topics says. */
sealed interface ChangeEvent {
  /** What happened to a row, or for a truncate to all. */
  enum Op {
    READ,
    CREATE,
    UPDATE,
    DELETE,
    TRUNCATE
  }

  /**
   * A change in a mapped table.
   *
   * @param table as {@code schema.table} in small letters
   * @param key the primary key as JSON; empty for a truncate
   * @param columns those that are needed and known: of a delete, only the key's
   * @param lsn the position in PostgreSQL's log, or 0 if unknown
   * @param snapshot its mark within an initial snapshot, or empty
   * @param order its number among the table's events in a marked transaction, or 0
   * @param sentMillis the connector's time
   */
  record RowEvent(
      Op op,
      String table,
      String key,
      ObjectNode columns,
      long lsn,
      String txId,
      String snapshot,
      long order,
      long sentMillis)
      implements ChangeEvent {}

  /** A commit, with the number of events in each mapped table. */
  record TransactionEnd(String txId, long lsn, Map<String, Long> counts, long sentMillis)
      implements ChangeEvent {}

  /** A row of a table that is not mapped, which may still be the one that ends a snapshot. */
  record Unmapped(String table, long lsn, boolean endsSnapshot) implements ChangeEvent {}

  /** A tombstone, a transaction's beginning or a logical message. */
  record Nothing() implements ChangeEvent {}
}
