package io.gridrisk.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What the demo plays, from {@code demo.json}. Its places and events are invented.
 *
 * @param example the file that it starts from, within the folder of examples
 * @param drawing what puts the example on a map
 */
record DemoScript(
    String example, String crs, double saidiLimitHours, List<Patch> drawing, List<Edit> edits) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** One request, and its reason in words. */
  record Edit(String story, List<Patch> patches) {}

  /** Some fields of a row, or a new row. */
  record Patch(String table, ObjectNode row) {

    /** Returns the whole row, as an upsert needs it. */
    ObjectNode applyTo(ObjectNode model) {
      for (JsonNode old : model.withArrayProperty(table)) {
        if (old.path("id").equals(row.path("id"))) {
          return ((ObjectNode) old).setAll(row);
        }
      }
      return model.withArrayProperty(table).addObject().setAll(row);
    }
  }

  static DemoScript load() throws IOException {
    try (InputStream script = DemoScript.class.getResourceAsStream("demo.json")) {
      return JSON.readValue(script, DemoScript.class);
    }
  }

  /** The example with coordinates, and with a remark by which a later demo knows it. */
  ObjectNode model(Path examples, String id) throws IOException {
    Path file = examples.resolve(example);
    if (!Files.exists(file)) {
      throw LaunchException.failure(
          "The demo starts from %s, which is missing. Restore it from Git.".formatted(file));
    }
    ObjectNode model = JSON.readValue(file.toFile(), ObjectNode.class);
    model.put("id", id).put("name", "Demo: two invented feeders, edited live").put("crs", crs);
    drawing.forEach(patch -> patch.applyTo(model));
    model.withArrayProperty("remarks").addObject().put("id", "demo").put("text", mark(id));
    return model;
  }

  /** The mark names the id, so a copy that a user keeps under another id is not the demo's. */
  static boolean made(JsonNode model) {
    return model.path("remarks").findValuesAsText("text").contains(mark(model.path("id").asText()));
  }

  private static String mark(String id) {
    return "`gridrisk demo` made %s, and starts it afresh each time.".formatted(id);
  }
}
