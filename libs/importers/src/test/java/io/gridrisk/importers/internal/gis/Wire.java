package io.gridrisk.importers.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes records as Debezium does, with no schemas, for tables of the schema "net". */
final class Wire {
  private long clock = 1_000;

  record Sent(String topic, @Nullable String key, @Nullable String value, long millis) {
    static byte @Nullable [] bytes(@Nullable String text) {
      return text == null ? null : text.getBytes(UTF_8);
    }
  }

  /** A row, in JSON with single quotes, whose key is its "id". */
  record Edit(String op, String table, String row) {}

  static JsonNode json(String singleQuoted) {
    return Nodes.parse(singleQuoted.replace('\'', '"'));
  }

  /** A transaction with its markers, and a tombstone after each delete. */
  List<Sent> marked(Edit... edits) {
    long txId = ++clock;
    List<Sent> records = new ArrayList<>(List.of(marker("BEGIN", txId, Map.of())));
    Map<String, Integer> counts = new TreeMap<>();
    for (Edit edit : edits) {
      ObjectNode event = event(edit, txId, ++clock, "false");
      event
          .putObject("transaction")
          .put("data_collection_order", counts.merge(edit.table, 1, Integer::sum));
      Sent sent = sent(edit, event);
      records.add(sent);
      if (edit.op.equals("d")) {
        records.add(new Sent(sent.topic, sent.key, null, clock));
      }
    }
    records.add(marker("END", txId, counts));
    return records;
  }

  List<Sent> unmarked(Edit... edits) {
    long txId = ++clock;
    return List.of(edits).stream()
        .map(edit -> sent(edit, event(edit, txId, ++clock, "false")))
        .toList();
  }

  /** The rows must be grouped by table. */
  List<Sent> snapshot(Edit... rows) {
    long lsn = ++clock;
    List<Sent> records = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      String mark = "true";
      if (i == rows.length - 1) {
        mark = "last";
      } else if (i == 0) {
        mark = "first";
      } else if (!rows[i].table.equals(rows[i + 1].table)) {
        mark = "last_in_data_collection";
      } else if (!rows[i].table.equals(rows[i - 1].table)) {
        mark = "first_in_data_collection";
      }
      clock++;
      records.add(sent(rows[i], event(rows[i], lsn, lsn, mark)));
    }
    return records;
  }

  Sent raw(String table, @Nullable String key, String value) {
    return new Sent(
        "gis.net." + table,
        key == null ? null : key.replace('\'', '"'),
        value.replace('\'', '"'),
        ++clock);
  }

  private ObjectNode event(Edit edit, long txId, long lsn, String snapshot) {
    ObjectNode event = Nodes.object().put("op", edit.op).put("ts_ms", clock);
    event.set(edit.op.equals("d") ? "before" : "after", json(edit.row));
    event
        .putObject("source")
        .put("schema", "net")
        .put("table", edit.table)
        .put("snapshot", snapshot)
        .put("txId", txId)
        .put("lsn", lsn);
    return event;
  }

  private Sent sent(Edit edit, ObjectNode event) {
    String key = Nodes.object().set("id", json(edit.row).path("id")).toString();
    return new Sent(
        "gis.net." + edit.table, edit.op.equals("t") ? null : key, event.toString(), clock);
  }

  private Sent marker(String status, long txId, Map<String, Integer> counts) {
    ObjectNode event =
        Nodes.object().put("status", status).put("id", txId + ":" + ++clock).put("ts_ms", clock);
    counts.forEach(
        (table, count) ->
            event
                .withArray("data_collections")
                .addObject()
                .put("data_collection", "net." + table)
                .put("event_count", count));
    return new Sent("gis.transaction", "{}", event.toString(), clock);
  }
}
