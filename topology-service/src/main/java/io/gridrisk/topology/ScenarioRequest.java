package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.http.Requests;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a request to store a scenario. */
record ScenarioRequest(
    String base, @Nullable Long baseVersion, @Nullable String name, JsonNode changes) {
  private static final int MAX_NAME_LENGTH = 200;

  /** Takes back what was read too, and ignores the fields that only describe it. */
  static ScenarioRequest of(byte[] body) {
    RequestFields fields =
        RequestFields.of(
            body,
            List.of("base", "baseVersion", "name", "changes", "id", "version", "baseNewestVersion"),
            "{\"base\": \"...\", \"baseVersion\": 3, \"name\": \"...\", \"changes\": []}, where baseVersion and name may be left out");
    String base = fields.text("base");
    if (base == null) {
      throw fields.refusal("The scenario names no base.");
    }
    JsonNode changes = fields.body().path("changes");
    if (!changes.isArray()) {
      throw fields.refusal("The scenario has no list of changes.");
    }
    String name = fields.text("name");
    if (name != null && name.length() > MAX_NAME_LENGTH) {
      throw fields.refusal("The name has over " + MAX_NAME_LENGTH + " characters.");
    }
    return new ScenarioRequest(
        Requests.modelId(base),
        fields.version("baseVersion"),
        name == null || name.isBlank() ? null : name.strip(),
        changes);
  }
}
