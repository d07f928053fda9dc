package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One model's stream from a GIS, with no input or output of its own: records go in, and batches of
 * changes come out. Its whole memory is a map of texts, which the caller keeps. Not thread-safe.
 */
public final class Feed {
  /** A feed that starts with an entry of this name offers all its rows again. */
  public static final String RESEND = "resend";

  private static final long STALL_MILLIS = 30_000;
  private static final int MAX_UNMAPPED_TABLES = 200;
  private static final String UNMAPPED = "unmapped/";
  private static final String REJECTED = "rejected";
  private static final String REJECTED_AT = "rejectedMillis";
  private static final String RECORDS = "records";

  private final Mapping mapping;
  private final Ledger ledger;
  private final Mirror mirror;
  private final Pending pending;
  private @Nullable String obstacle;

  /**
   * Changes that apply together.
   *
   * @param changes quick and free of effects, so that it can run under the model's lock
   * @param newModel to be stored in place of the changes, if there is no model yet
   * @param entries to be saved with the changes, and only then; null removes an entry
   */
  public record Batch(
      Function<ModelRows, List<JsonNode>> changes,
      @Nullable Model newModel,
      Map<String, @Nullable String> entries) {}

  /**
   * How a feed is doing.
   *
   * @param pendingEvents those of snapshots and transactions that are not yet whole
   * @param waitingRows those that the model has yet to follow
   * @param problem why the model may differ from the GIS
   */
  public record State(
      long records,
      boolean snapshotApplied,
      int pendingEvents,
      int waitingRows,
      Set<String> unmappedTables,
      @Nullable String problem) {}

  /** Resumes from all the entries that were saved, or starts from none. */
  public Feed(Mapping mapping, Map<String, String> saved, long nowMillis) {
    this.mapping = mapping;
    ledger = new Ledger(saved);
    mirror = new Mirror(ledger);
    pending = new Pending(ledger, mirror, nowMillis);
    if (saved.containsKey(RESEND)) {
      mirror.markAllChanged();
      mapping.distrustModel(ledger);
      ledger.put(RESEND, null);
    }
  }

  /**
   * Takes a record of one of the mapping's topics.
   *
   * @param sentMillis the record's timestamp
   * @return null, or why it cannot be used, which stays the feed's problem until the next snapshot
   */
  public @Nullable String accept(
      String topic,
      byte @Nullable [] key,
      byte @Nullable [] value,
      long sentMillis,
      long nowMillis) {
    ledger.put(RECORDS, Long.toString(ledger.number(RECORDS) + 1));
    ChangeEvent event;
    try {
      event = Debezium.decode(topic, key, value, mapping);
    } catch (UnmappableException e) {
      String reason = "A record of " + topic + " was refused. " + e.getMessage();
      missed(reason, sentMillis);
      return reason;
    }
    if (event instanceof ChangeEvent.RowEvent row) {
      pending.add(row, nowMillis);
    } else if (event instanceof ChangeEvent.TransactionEnd end) {
      pending.add(end, nowMillis);
    } else if (event instanceof ChangeEvent.Unmapped other) {
      if (ledger.count(UNMAPPED) < MAX_UNMAPPED_TABLES) {
        ledger.put(UNMAPPED + other.table(), "");
      }
      if (other.endsSnapshot()) {
        pending.endSnapshot(other.lsn(), nowMillis);
      }
    }
    return null;
  }

  /** Events of up to this time were not taken, which only a later snapshot makes good. */
  public void missed(String reason, long sentMillis) {
    ledger.put(REJECTED, reason);
    ledger.put(REJECTED_AT, Long.toString(Math.max(sentMillis, ledger.number(REJECTED_AT))));
  }

  /** Whether any event waits for the rest of its snapshot or transaction. */
  public boolean hasPending() {
    return !pending.isEmpty();
  }

  /** Whether the model has yet to follow some whole transaction. */
  public boolean isAhead() {
    return mirror.changedRows() > 0;
  }

  /**
   * Takes in the snapshots and transactions that are whole.
   *
   * @param readUntilMillis all that the broker had at this time has been accepted
   */
  public void settle(long readUntilMillis) {
    if (pending.release(readUntilMillis) >= ledger.number(REJECTED_AT)) {
      ledger.put(REJECTED, null);
    }
  }

  /** All that the model has yet to follow, or null if a row stands in the way. */
  public @Nullable Batch batch(Target target) {
    try {
      return mapping.batch(mirror, ledger, target, pending.hasHadSnapshot());
    } catch (UnmappableException e) {
      obstacle = e.getMessage();
      return null;
    }
  }

  /** The batch was stored or held, and saved together with the unsaved entries. */
  public void delivered(Batch batch) {
    batch.entries().forEach(ledger::put);
    obstacle = null;
    saved();
  }

  /** The model refused the batch. Its rows are offered again, with the later ones. */
  public void refused(String reason) {
    obstacle = reason;
  }

  /** The entries that changed since they were last saved. Null removes one. */
  public Map<String, @Nullable String> unsaved() {
    return new HashMap<>(ledger.unsaved());
  }

  /** The unsaved entries have been saved. */
  public void saved() {
    ledger.unsaved().clear();
  }

  /** How it is doing at a time. */
  public State state(long nowMillis) {
    String problem = obstacle != null ? obstacle : ledger.get(REJECTED);
    return new State(
        ledger.number(RECORDS),
        pending.hasHadSnapshot(),
        pending.events(),
        mirror.changedRows(),
        ledger.under(UNMAPPED).keySet(),
        problem != null ? problem : pending.stalledSince(nowMillis - STALL_MILLIS));
  }
}
