package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.internal.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists of changes, which are stored and parsed as {@code {"changes":[...]}}. */
final class ChangeLists {
  private ChangeLists() {}

  static byte[] document(Object changes) {
    return Json.write(Map.of("changes", changes));
  }

  static JsonNode items(byte[] document) {
    return Json.read(document, JsonNode.class).path("changes");
  }

  /** One change for each row: the last, in the place of the first. A repeat so alters nothing. */
  static List<RowChange> merge(List<RowChange> earlier, List<RowChange> later) {
    Map<List<String>, RowChange> byRow = new LinkedHashMap<>();
    for (List<RowChange> changes : List.of(earlier, later)) {
      changes.forEach(change -> byRow.put(List.of(change.table(), change.id()), change));
    }
    return List.copyOf(byRow.values());
  }
}
