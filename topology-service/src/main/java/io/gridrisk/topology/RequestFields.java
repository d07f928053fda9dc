package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.events.internal.http.Requests;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a request's JSON object.
 *
 * @param example a good request, for the remedy
 */
record RequestFields(JsonNode body, String example) {

  static RequestFields of(byte[] json, List<String> known, String example) {
    RequestFields fields = new RequestFields(Requests.json(json), example);
    for (Map.Entry<String, JsonNode> field : fields.body.properties()) {
      if (!known.contains(field.getKey())) {
        throw fields.refusal("The request has no field \"" + field.getKey() + "\".");
      }
    }
    return fields;
  }

  @Nullable Long version(String name) {
    if (!body.hasNonNull(name)) {
      return null;
    }
    JsonNode value = body.path(name);
    if (!value.isIntegralNumber() || !value.canConvertToLong() || value.asLong() < 1) {
      throw refusal("\"" + name + "\" is not a whole number from 1.");
    }
    return value.asLong();
  }

  @Nullable String text(String name) {
    if (body.hasNonNull(name) && !body.path(name).isTextual()) {
      throw refusal("\"" + name + "\" is not text.");
    }
    return body.path(name).textValue();
  }

  InvalidInputException refusal(String cause) {
    return new InvalidInputException(cause, "Write it as in " + example + ".");
  }
}
