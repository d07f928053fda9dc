package io.gridrisk.events.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.formats.internal.Heap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the values that routes of several services take. */
public final class Requests {
  private static final Pattern MODEL_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

  /** In a tree, and in the copies that are made of it. */
  private static final int BYTES_PER_JSON_VALUE = 400;

  private Requests() {}

  /** Whether a model could have this id. */
  public static boolean isModelId(String id) {
    return MODEL_ID.matcher(id).matches();
  }

  /** The id itself, if a model could have it. */
  public static String modelId(String id) {
    if (!isModelId(id)) {
      throw noModel(id);
    }
    return id;
  }

  public static ProblemException noModel(String id) {
    return new ProblemException(
        404, "There is no model \"" + id + "\". GET /api/models lists the stored ones.");
  }

  /** A version number, or null where none was given. */
  public static @Nullable Long version(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    if (!text.matches("\\d{1,18}")) {
      throw new ProblemException(
          400,
          "The version \""
              + text
              + "\" is not a whole number. Give one such as 3, or none for the newest.");
    }
    return Long.valueOf(text);
  }

  /** A request's body, or a 400 if it is not JSON. */
  public static JsonNode json(byte[] body) {
    long values = IntStream.range(0, body.length).filter(i -> body[i] == ',').count();
    Heap.require(values * BYTES_PER_JSON_VALUE, null, "The request");
    try {
      return Json.read(body, JsonNode.class);
    } catch (IllegalArgumentException e) {
      throw new ProblemException(400, Faults.reason(e));
    }
  }
}
