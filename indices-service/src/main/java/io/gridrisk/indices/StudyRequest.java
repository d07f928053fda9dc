package io.gridrisk.indices;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.formats.internal.json.JsonOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of a request to start a study. */
record StudyRequest(
    String type, String modelId, @Nullable Long version, Map<String, String> options) {
  private static final List<String> FIELDS = List.of("type", "model", "version", "options");
  private static final String EXAMPLE =
      "Write it as in {\"type\": \"...\", \"model\": \"...\", \"version\": 3, \"options\": {}}; the last two may be left out.";

  /** Reads a request, and reports all that is wrong with it at once. */
  static StudyRequest of(JsonNode body) {
    List<String> causes = new ArrayList<>();
    for (String field : List.of("type", "model")) {
      if (!body.path(field).isTextual()) {
        causes.add("The study needs \"" + field + "\" as text.");
      }
    }
    JsonNode version = body.path("version");
    if (body.hasNonNull("version")
        && !(version.isIntegralNumber() && version.canConvertToInt() && version.asInt() > 0)) {
      causes.add("The study's \"version\" is not a whole number from 1.");
    }
    body.properties().stream()
        .map(Map.Entry::getKey)
        .filter(field -> !FIELDS.contains(field))
        .forEach(field -> causes.add("A study has no field \"" + field + "\"."));
    if (!causes.isEmpty()) {
      throw new InvalidInputException(
          causes.stream().map(cause -> Problem.error(cause, EXAMPLE)).toList());
    }
    return new StudyRequest(
        body.path("type").asText(),
        body.path("model").asText(),
        version.isNumber() ? version.asLong() : null,
        JsonOptions.read(body.get("options")));
  }
}
