package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.importers.internal.gis.ChangeEvent.Op;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes the JSON of Debezium's PostgreSQL connector, with or without schemas. */
final class Debezium {
  private static final Map<String, Op> OPS =
      Map.of("r", Op.READ, "c", Op.CREATE, "u", Op.UPDATE, "d", Op.DELETE, "t", Op.TRUNCATE);

  private Debezium() {}

  static ChangeEvent decode(
      String topic, byte @Nullable [] key, byte @Nullable [] value, Mapping mapping) {
    JsonNode message = value == null ? NullNode.getInstance() : Nodes.parse(value);
    JsonNode event = payload(message);
    if (Nodes.isAbsent(event) || event.path("op").asText().equals("m")) {
      return new ChangeEvent.Nothing();
    } else if (topic.equals(mapping.topicPrefix() + ".transaction")) {
      return marker(event, mapping);
    }
    JsonNode source = event.path("source");
    String table =
        (source.hasNonNull("schema") && source.hasNonNull("table")
                ? source.path("schema").asText() + "." + source.path("table").asText()
                : topic.substring(mapping.topicPrefix().length() + 1))
            .toLowerCase(Locale.ROOT);
    String snapshot = source.path("snapshot").asText("");
    long lsn = source.path("lsn").asLong();
    if (!mapping.reads(table)) {
      return new ChangeEvent.Unmapped(table, lsn, snapshot.equals("last"));
    }
    Op op = OPS.get(event.path("op").asText());
    if (op == null) {
      throw new UnmappableException(
          "It is no change event of Debezium. Remove any transform that unwraps the events.");
    }
    ObjectNode columns = Nodes.object();
    String keyText = "";
    if (op != Op.TRUNCATE) {
      JsonNode keyMessage = key == null ? NullNode.getInstance() : Nodes.parse(key);
      if (payload(keyMessage).isEmpty()) {
        throw new UnmappableException("It has no key. Give " + table + " a primary key.");
      }
      ObjectNode keyColumns = columns(payload(keyMessage), schema(keyMessage), name -> true);
      keyText = keyText(keyColumns);
      // A delete's other columns may be filled with "", 0 or false.
      columns = op == Op.DELETE ? keyColumns : after(op, message, table, mapping);
    }
    boolean initial = op == Op.READ && !Set.of("incremental", "false").contains(snapshot);
    return new ChangeEvent.RowEvent(
        op,
        table,
        keyText,
        columns,
        lsn,
        source.path("txId").asText(""),
        initial ? snapshot : "",
        op == Op.READ ? 0 : event.path("transaction").path("data_collection_order").asLong(),
        event.path("ts_ms").asLong());
  }

  private static String keyText(ObjectNode key) {
    Map<String, String> parts = new TreeMap<>();
    for (Map.Entry<String, JsonNode> column : key.properties()) {
      JsonNode value = column.getValue();
      parts.put(column.getKey(), value.isValueNode() ? Nodes.text(value) : value.toString());
    }
    return Nodes.write(parts);
  }

  private static ObjectNode after(Op op, JsonNode message, String table, Mapping mapping) {
    JsonNode event = payload(message);
    if (!event.path("after").isObject()) {
      throw new UnmappableException("It holds no row. Remove any transform that drops \"after\".");
    }
    ObjectNode columns =
        columns(
            event.path("after"),
            field(schema(message), "after"),
            column -> mapping.needs(table, column));
    // Without REPLICA IDENTITY FULL, a large geometry that did not change arrives as null.
    boolean whole = op == Op.READ || event.path("before").isObject();
    for (Map.Entry<String, JsonNode> column : columns.properties()) {
      if (!whole && column.getValue().isNull() && mapping.isGeometry(table, column.getKey())) {
        column.setValue(Values.NOT_SENT);
      }
    }
    return columns;
  }

  private static ObjectNode columns(JsonNode row, JsonNode schema, Predicate<String> needed) {
    ObjectNode columns = Nodes.object();
    for (Map.Entry<String, JsonNode> column : row.properties()) {
      String name = column.getKey().toLowerCase(Locale.ROOT);
      if (needed.test(name)) {
        JsonNode value = column.getValue();
        columns.set(
            name,
            Values.isUnavailable(value)
                ? Values.NOT_SENT
                : Values.decode(value, field(schema, column.getKey())));
      }
    }
    return columns;
  }

  private static ChangeEvent marker(JsonNode event, Mapping mapping) {
    String status = event.path("status").asText();
    // The id is txId:lsn, and only the txId is the same throughout a transaction.
    Matcher id = Pattern.compile("(\\d+)(?::(\\d{1,18}))?").matcher(event.path("id").asText());
    if (status.equals("BEGIN")) {
      return new ChangeEvent.Nothing();
    } else if (!status.equals("END") || !id.matches()) {
      throw new UnmappableException("It is no transaction marker. Keep this topic to Debezium.");
    }
    Map<String, Long> counts = new TreeMap<>();
    for (JsonNode collection : event.path("data_collections")) {
      String table = collection.path("data_collection").asText().toLowerCase(Locale.ROOT);
      if (mapping.reads(table)) {
        counts.put(table, collection.path("event_count").asLong());
      }
    }
    long lsn = id.group(2) == null ? 0 : Long.parseLong(id.group(2));
    return counts.isEmpty()
        ? new ChangeEvent.Nothing()
        : new ChangeEvent.TransactionEnd(id.group(1), lsn, counts, event.path("ts_ms").asLong());
  }

  private static JsonNode payload(JsonNode message) {
    return isWrapped(message) ? message.path("payload") : message;
  }

  private static JsonNode schema(JsonNode message) {
    return isWrapped(message) ? message.path("schema") : MissingNode.getInstance();
  }

  private static boolean isWrapped(JsonNode message) {
    return message.size() == 2 && message.has("schema") && message.has("payload");
  }

  private static JsonNode field(JsonNode struct, String name) {
    for (JsonNode field : struct.path("fields")) {
      if (field.path("field").asText().equals(name)) {
        return field;
      }
    }
    return MissingNode.getInstance();
  }
}
