package io.gridrisk.system;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.response.Response;
import java.util.List;
import java.util.stream.StreamSupport;

/** JSON as trees, whose {@code equals} compares doubles to the bit. */
public final class Json {
  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + text, e);
    }
  }

  /** The body of a response that must have the given status. */
  static JsonNode body(Response response, int status) {
    if (response.statusCode() != status) {
      throw new AssertionError(
          "Expected %d but got %d: %s"
              .formatted(status, response.statusCode(), response.asString()));
    }
    return parse(response.asString());
  }

  public static List<JsonNode> items(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }
}
