package io.gridrisk.importers.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.formats.internal.Cell;
import java.io.IOException;
import java.io.UncheckedIOException;

/** JSON as trees. */
final class Nodes {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Nodes() {}

  static ObjectNode object() {
    return JSON.createObjectNode();
  }

  /** The parser's own message is not shown, since it may quote a customer's name. */
  static JsonNode parse(byte[] json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UnmappableException(
          "It is not JSON. Use Kafka Connect's JsonConverter for keys and values.");
    }
  }

  static JsonNode parse(String json) {
    return parse(json.getBytes(UTF_8));
  }

  static String write(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(String json, Class<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isAbsent(JsonNode node) {
    return node.isNull() || node.isMissingNode();
  }

  /** A scalar's text, in which 7, 7.0 and 7.00 are the same number. */
  static String text(JsonNode node) {
    return node.isFloatingPointNumber() && Double.isFinite(node.asDouble())
        ? Cell.number(node.asDouble()).text()
        : node.asText();
  }

  /** A whole number has no decimal point, as a count must not. */
  static JsonNode number(double value) {
    return value == (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
  }

  static ObjectNode upsert(String table, JsonNode row) {
    return object().put("op", "upsert").put("table", table).set("row", row);
  }

  static ObjectNode delete(String table, String id) {
    return object().put("op", "delete").put("table", table).put("id", id);
  }
}
