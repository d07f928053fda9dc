package io.gridrisk.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.formats.BadInputException;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The options of a study file or of a request. */
public final class JsonOptions {
  private JsonOptions() {}

  /**
   * A study's options as the engine takes them, sorted by name. A null is left out, and a list or
   * an object becomes its JSON text.
   *
   * @throws BadInputException if the node is neither absent nor an object
   */
  public static Map<String, String> read(@Nullable JsonNode node) {
    Map<String, String> options = new TreeMap<>();
    if (node == null || node.isNull() || node.isMissingNode()) {
      return options;
    }
    if (!node.isObject()) {
      throw new BadInputException(
          null, "The options are not an object.", "Write them as in {\"order\": 3}.");
    }
    for (Map.Entry<String, JsonNode> option : node.properties()) {
      JsonNode value = option.getValue();
      if (!value.isNull()) {
        options.put(option.getKey(), value.isValueNode() ? value.asText() : value.toString());
      }
    }
    return options;
  }
}
