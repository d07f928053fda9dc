package io.gridrisk.importers.internal.gis;

import io.gridrisk.importers.internal.gis.ChangeEvent.RowEvent;
import io.gridrisk.importers.internal.gis.ChangeEvent.TransactionEnd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Events whose snapshot or transaction is not yet whole. Each table has its own topic, so they
 * arrive in no order across tables. They go to the mirror whole, and in the order of the commits.
 */
final class Pending {
  /** Without markers, a transaction counts as whole once nothing of it has come for this long. */
  static final long QUIET_MILLIS = 150;

  /** A snapshot's last row may overtake rows on other partitions. */
  static final long SNAPSHOT_QUIET_MILLIS = 1_000;

  private static final String EVENT = "event/";
  private static final String END = "end/";
  private static final String SNAPSHOT_END = "snapshotEnd/";
  private static final String COMMITTED = "committed/";
  private static final String SNAPSHOT = "snapshot/";
  private static final String SNAPSHOT_SENT = "snapshotSent/";

  private final Ledger ledger;
  private final Mirror mirror;
  private final Map<String, Group> transactions = new LinkedHashMap<>();
  private final Map<String, Group> snapshots = new LinkedHashMap<>();
  private long arrivals;

  /** A snapshot or a transaction. Its events are by their names in the ledger. */
  private static final class Group {
    final String id;
    final Map<String, RowEvent> events = new LinkedHashMap<>();
    @Nullable TransactionEnd end;
    boolean marked;
    long lsn;
    long firstSentMillis = Long.MAX_VALUE;
    long arrivedMillis;

    Group(String id, long nowMillis) {
      this.id = id;
      arrivedMillis = nowMillis;
    }

    /** A marked transaction with no end yet committed after those that have one. */
    long position() {
      return end != null ? end.lsn() : marked ? Long.MAX_VALUE : lsn;
    }
  }

  Pending(Ledger ledger, Mirror mirror, long nowMillis) {
    this.ledger = ledger;
    this.mirror = mirror;
    ledger
        .under(EVENT)
        .forEach(
            (number, text) -> {
              arrivals = Long.parseLong(number);
              join(EVENT + number, Nodes.read(text, RowEvent.class), nowMillis);
            });
    ledger
        .under(END)
        .values()
        .forEach(text -> add(Nodes.read(text, TransactionEnd.class), nowMillis));
    ledger.under(SNAPSHOT_END).keySet().forEach(id -> group(snapshots, id, nowMillis));
  }

  void add(RowEvent event, long nowMillis) {
    boolean repeat =
        event.snapshot().isEmpty()
            ? event.order() > 0 && isCommitted(event.txId(), event.lsn())
            : isApplied(event.lsn());
    if (repeat) {
      return;
    }
    String name = EVENT + String.format(Locale.ROOT, "%015d", ++arrivals);
    ledger.put(name, Nodes.write(event));
    join(name, event, nowMillis);
    if (event.snapshot().equals("last")) {
      endSnapshot(event.lsn(), nowMillis);
    }
  }

  void add(TransactionEnd end, long nowMillis) {
    if (!isCommitted(end.txId(), end.lsn())) {
      ledger.put(END + end.txId(), Nodes.write(end));
      Group group = group(transactions, end.txId(), nowMillis);
      group.end = end;
      group.marked = true;
    }
  }

  void endSnapshot(long lsn, long nowMillis) {
    if (!isApplied(lsn)) {
      ledger.put(SNAPSHOT_END + lsn, "");
      group(snapshots, Long.toString(lsn), nowMillis);
    }
  }

  private boolean isApplied(long snapshotLsn) {
    return snapshotLsn > 0 && ledger.get(SNAPSHOT + snapshotLsn) != null;
  }

  /** PostgreSQL uses a txId again after four billion others, hence the position. */
  private boolean isCommitted(String txId, long lsn) {
    return ledger.get(COMMITTED + txId) != null && lsn <= ledger.number(COMMITTED + txId);
  }

  private void join(String name, RowEvent event, long nowMillis) {
    Group group =
        event.snapshot().isEmpty()
            ? group(transactions, event.txId().isEmpty() ? name : event.txId(), nowMillis)
            : group(snapshots, Long.toString(event.lsn()), nowMillis);
    group.events.put(name, event);
    group.marked |= event.order() > 0;
    group.lsn = Math.max(group.lsn, event.lsn());
    group.firstSentMillis = Math.min(group.firstSentMillis, event.sentMillis());
  }

  private static Group group(Map<String, Group> groups, String id, long nowMillis) {
    Group group = groups.computeIfAbsent(id, unused -> new Group(id, nowMillis));
    group.arrivedMillis = nowMillis;
    return group;
  }

  /**
   * Moves what is whole to the mirror.
   *
   * @param readUntilMillis all that the broker had at this time has been added
   * @return when the connector began the newest snapshot among it, or -1 if there was none
   */
  long release(long readUntilMillis) {
    long released = -1;
    for (Group snapshot :
        snapshots.values().stream()
            .sorted(Comparator.comparingLong(group -> group.firstSentMillis))
            .toList()) {
      if (readUntilMillis - snapshot.arrivedMillis >= SNAPSHOT_QUIET_MILLIS && isWhole(snapshot)) {
        // What came before it counts for the tables that it lacks.
        releaseTransactions(readUntilMillis, snapshot.firstSentMillis);
        releaseSnapshot(snapshot);
        released = snapshot.events.isEmpty() ? released : snapshot.firstSentMillis;
      }
    }
    if (snapshots.isEmpty()) {
      releaseTransactions(readUntilMillis, Long.MAX_VALUE);
    }
    return released;
  }

  /** A first table of one row has only the mark "first". */
  private boolean isWhole(Group snapshot) {
    if (ledger.get(SNAPSHOT_END + snapshot.id) == null) {
      return false;
    }
    Set<String> open = new HashSet<>();
    Set<String> closed = new HashSet<>();
    for (RowEvent row : snapshot.events.values()) {
      if (row.snapshot().startsWith("last")) {
        closed.add(row.table());
      } else if (row.snapshot().equals("first_in_data_collection")) {
        open.add(row.table());
      }
    }
    return closed.containsAll(open);
  }

  private void releaseSnapshot(Group snapshot) {
    mirror.replace(snapshot.events.values());
    ledger.put(SNAPSHOT + snapshot.id, "");
    for (RowEvent row : snapshot.events.values()) {
      ledger.put(SNAPSHOT_SENT + row.table(), Long.toString(snapshot.firstSentMillis));
    }
    // A connector that is stopped during a snapshot starts a new one.
    for (Group other : List.copyOf(snapshots.values())) {
      if (other.id.equals(snapshot.id)
          || (!snapshot.events.isEmpty() && other.firstSentMillis <= snapshot.firstSentMillis)) {
        other.events.keySet().forEach(name -> ledger.put(name, null));
        ledger.put(SNAPSHOT_END + other.id, null);
        snapshots.remove(other.id);
      }
    }
  }

  private void releaseTransactions(long readUntilMillis, long sentBeforeMillis) {
    List<Group> inOrder = new ArrayList<>(transactions.values());
    inOrder.sort(Comparator.comparingLong(Group::position));
    boolean waiting = false;
    for (Group group : inOrder) {
      if (!isSuperseded(group)) {
        boolean whole =
            group.marked ? isCounted(group) : readUntilMillis - group.arrivedMillis >= QUIET_MILLIS;
        // A later transaction may rest on this one, and so waits too.
        waiting |= !whole || group.firstSentMillis >= sentBeforeMillis;
        if (waiting) {
          continue;
        }
        mirror.apply(group.events.values().stream().filter(row -> !isSuperseded(row)).toList());
      }
      if (group.end != null) {
        ledger.put(COMMITTED + group.id, Long.toString(group.end.lsn()));
      }
      group.events.keySet().forEach(name -> ledger.put(name, null));
      ledger.put(END + group.id, null);
      transactions.remove(group.id);
    }
  }

  private static boolean isCounted(Group transaction) {
    if (transaction.end == null) {
      return false;
    }
    Map<String, Set<Long>> seen = new HashMap<>();
    for (RowEvent event : transaction.events.values()) {
      seen.computeIfAbsent(event.table(), table -> new HashSet<>()).add(event.order());
    }
    return transaction.end.counts().entrySet().stream()
        .allMatch(count -> seen.getOrDefault(count.getKey(), Set.of()).size() >= count.getValue());
  }

  /** Whether a snapshot that was taken later already holds all its effects. */
  private boolean isSuperseded(Group transaction) {
    TransactionEnd end = transaction.end;
    return end == null
        ? transaction.events.values().stream().allMatch(this::isSuperseded)
        : end.counts().keySet().stream().allMatch(table -> isSuperseded(table, end.sentMillis()));
  }

  private boolean isSuperseded(RowEvent event) {
    return isSuperseded(event.table(), event.sentMillis());
  }

  private boolean isSuperseded(String table, long sentMillis) {
    return sentMillis > 0 && sentMillis < ledger.number(SNAPSHOT_SENT + table);
  }

  boolean hasHadSnapshot() {
    return ledger.hasAny(SNAPSHOT);
  }

  boolean isEmpty() {
    return snapshots.isEmpty() && transactions.isEmpty();
  }

  int events() {
    return Stream.concat(snapshots.values().stream(), transactions.values().stream())
        .mapToInt(group -> group.events.size())
        .sum();
  }

  /** What has been incomplete since before a time, as a sentence, or null. */
  @Nullable String stalledSince(long millis) {
    if (!snapshots.isEmpty()) {
      return snapshots.values().stream().allMatch(group -> group.arrivedMillis < millis)
          ? "The GIS's snapshot is incomplete. See whether the connector is running."
          : null;
    }
    return transactions.values().stream()
        .filter(group -> group.marked && group.arrivedMillis < millis && !isCounted(group))
        .min(Comparator.comparingLong(Group::position))
        .map(
            group ->
                "Transaction %s of the GIS is incomplete. See whether the connector is running and each table has its topic, or take a new snapshot."
                    .formatted(group.id))
        .orElse(null);
  }
}
