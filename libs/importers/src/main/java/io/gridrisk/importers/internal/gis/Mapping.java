package io.gridrisk.importers.internal.gis;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the tables of a GIS become the rows of a model. */
public abstract sealed class Mapping permits TableMapping, BdgdMapping {
  private final String topicPrefix;

  Mapping(JsonNode json) {
    topicPrefix = json.path("topicPrefix").asText("");
    if (!topicPrefix.matches("[A-Za-z0-9._-]{1,200}") || topicPrefix.matches("gridrisk(\\..*)?")) {
      throw refusal(
          "topicPrefix",
          Words.quote(topicPrefix) + " cannot be the prefix of a GIS's topics.",
          "Give the connector's topic.prefix, which must not be gridrisk.");
    }
  }

  /**
   * Reads a mapping.
   *
   * @param kind that of the model, or null if it is not stored
   * @throws BadInputException with the first fault
   */
  public static Mapping of(JsonNode json, @Nullable String kind) {
    return json.has("preset") ? new BdgdMapping(json, kind) : new TableMapping(json, kind);
  }

  /** The connector's {@code topic.prefix}. */
  public String topicPrefix() {
    return topicPrefix;
  }

  /** Whether a topic holds a table's events or the transaction markers of this GIS. */
  public boolean covers(String topic) {
    return topic.startsWith(topicPrefix + ".")
        && topic.substring(topicPrefix.length() + 1).matches("transaction|[^.]+\\.[^.]+");
  }

  /** What is read, and into which tables. Mappings with the same can share a feed's memory. */
  public abstract String footprint();

  /** Forgets what it took the model to hold, so that the next batch sets all of it. */
  abstract void distrustModel(Ledger ledger);

  /** Names of tables and columns are in small letters, here and below. */
  abstract boolean reads(String table);

  abstract boolean needs(String table, String column);

  abstract boolean isGeometry(String table, String column);

  /**
   * What makes the model follow the mirror. It writes nothing.
   *
   * @throws UnmappableException if a row stands in the way
   */
  abstract Feed.Batch batch(Mirror mirror, Ledger ledger, Target target, boolean hadSnapshot);

  static BadInputException refusal(String place, String cause, String remedy) {
    return new BadInputException(
        List.of(new Diagnostic(Diagnostic.ERROR, "mapping", null, place, cause, remedy)));
  }

  /** Refuses anything but an object whose keys are among these. */
  static void requireKeys(JsonNode json, String place, Collection<String> known) {
    if (!json.isObject()) {
      throw refusal(
          place, "This must be an object.", "Its keys are " + String.join(", ", known) + ".");
    }
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      if (!known.contains(entry.getKey())) {
        throw refusal(
            place,
            Words.quote(entry.getKey()) + " is not known here.",
            Words.choose(entry.getKey(), known));
      }
    }
  }
}
