package io.gridrisk.importers.internal.gis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.importers.internal.gis.ChangeEvent.Op;
import io.gridrisk.importers.internal.gis.ChangeEvent.RowEvent;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The needed columns of the GIS's tables after the last whole transaction, and which rows the model
 * has yet to follow. A deleted row leaves its log position, so that no replay brings it back.
 */
final class Mirror {
  private static final String ROW = "row/";
  private static final String CHANGED = "changed/";
  private static final String TRUNCATED = "truncated/";

  private final Ledger ledger;

  /**
   * One row of the GIS.
   *
   * @param columns of a deleted row, the last that were known
   */
  record Entry(String table, String key, long lsn, boolean deleted, ObjectNode columns) {
    String name() {
      return Mirror.name(table, key);
    }

    String place() {
      return "Row " + key + " of " + table;
    }
  }

  Mirror(Ledger ledger) {
    this.ledger = ledger;
  }

  private static String name(String table, String key) {
    return table + "\t" + key;
  }

  /** One transaction's events. */
  void apply(Collection<RowEvent> events) {
    @Nullable RowEvent deletion = null;
    // A change of key is a delete and an insert at one position.
    for (RowEvent event :
        events.stream()
            .sorted(
                Comparator.comparingLong(RowEvent::lsn)
                    .thenComparingLong(RowEvent::order)
                    .thenComparingLong(RowEvent::sentMillis))
            .toList()) {
      Entry old = find(name(event.table(), event.key()));
      if (event.lsn() > 0
          && event.op() != Op.READ
          && event.lsn() < Math.max(old == null ? 0 : old.lsn, truncatedAt(event.table()))) {
        continue;
      }
      if (event.op() == Op.TRUNCATE) {
        truncate(event);
      } else if (event.op() == Op.DELETE) {
        deletion = event;
        write(event, event.lsn(), true, old == null ? event.columns() : old.columns);
      } else {
        boolean renamed =
            event.op() == Op.CREATE
                && deletion != null
                && deletion.lsn() == event.lsn()
                && deletion.table().equals(event.table());
        Entry before = renamed ? find(name(event.table(), requireNonNull(deletion).key())) : old;
        long lsn = event.op() != Op.READ ? event.lsn() : old == null ? 0 : old.lsn;
        write(event, lsn, false, completed(event, before, renamed));
      }
    }
  }

  private static ObjectNode completed(RowEvent event, @Nullable Entry before, boolean renamed) {
    ObjectNode columns = event.columns().deepCopy();
    for (Map.Entry<String, JsonNode> column : columns.properties()) {
      if (!column.getValue().equals(Values.NOT_SENT)) {
        continue;
      }
      if (event.op() == Op.CREATE && !renamed) {
        column.setValue(NullNode.getInstance());
      } else if (before != null && before.columns.has(column.getKey())) {
        column.setValue(before.columns.path(column.getKey()));
      }
    }
    return columns;
  }

  private long truncatedAt(String table) {
    return ledger.number(TRUNCATED + table);
  }

  private void truncate(RowEvent event) {
    for (Entry row : rows(event.table())) {
      if (event.lsn() == 0 || row.lsn <= event.lsn()) {
        store(new Entry(row.table, row.key, event.lsn(), true, row.columns));
      }
    }
    ledger.put(TRUNCATED + event.table(), Long.toString(event.lsn()));
  }

  /**
   * Makes the tables of a snapshot hold its rows and no others. They get no position, because a
   * transaction that was open during the snapshot has earlier ones.
   */
  void replace(Collection<RowEvent> snapshot) {
    Set<String> names = new HashSet<>();
    snapshot.forEach(event -> names.add(name(event.table(), event.key())));
    for (String table : snapshot.stream().map(RowEvent::table).distinct().toList()) {
      ledger.put(TRUNCATED + table, null);
      for (Entry row : entries(ROW + name(table, ""))) {
        if (!names.contains(row.name())) {
          store(new Entry(table, row.key, 0, true, row.columns));
        }
      }
    }
    snapshot.forEach(event -> write(event, 0, false, event.columns()));
  }

  private void write(RowEvent event, long lsn, boolean deleted, ObjectNode columns) {
    store(new Entry(event.table(), event.key(), lsn, deleted, columns));
  }

  private void store(Entry row) {
    Entry old = find(row.name());
    ledger.put(ROW + row.name(), Nodes.write(row));
    if (old == null
        || old.deleted != row.deleted
        || !old.columns.toString().equals(row.columns.toString())) {
      ledger.put(CHANGED + row.name(), "");
    }
  }

  private @Nullable Entry find(String name) {
    String text = ledger.get(ROW + name);
    return text == null ? null : Nodes.read(text, Entry.class);
  }

  private List<Entry> entries(String prefix) {
    return ledger.under(prefix).values().stream().map(row -> Nodes.read(row, Entry.class)).toList();
  }

  /** The rows that a table has now, shorter keys first, so that serial numbers are in order. */
  List<Entry> rows(String table) {
    return entries(ROW + name(table, "")).stream()
        .filter(row -> !row.deleted)
        .sorted(Comparator.comparingInt(row -> row.key.length()))
        .toList();
  }

  Set<String> tables() {
    Set<String> tables = new TreeSet<>();
    ledger.under(ROW).keySet().forEach(name -> tables.add(name.substring(0, name.indexOf('\t'))));
    return tables;
  }

  /** The rows, deleted ones too, that the model has yet to follow. */
  List<Entry> changed() {
    return ledger.under(CHANGED).keySet().stream().map(name -> requireNonNull(find(name))).toList();
  }

  void markAllChanged() {
    ledger.under(ROW).keySet().forEach(name -> ledger.put(CHANGED + name, ""));
  }

  int changedRows() {
    return ledger.count(CHANGED);
  }

  /** The entries to write once the model has followed. */
  Map<String, @Nullable String> followed() {
    Map<String, @Nullable String> entries = new HashMap<>();
    ledger.under(CHANGED).keySet().forEach(name -> entries.put(CHANGED + name, null));
    return entries;
  }
}
