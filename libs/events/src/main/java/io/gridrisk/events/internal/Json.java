package io.gridrisk.events.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;

/** JSON for events and for calls between services. Models and results go through libs/formats. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  public static byte[] write(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Object value) {
    return new String(write(value), UTF_8);
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** Reads a document, or throws {@link IllegalArgumentException} with what is wrong and where. */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public static <T> T read(String json, Class<T> type) {
    return read(json.getBytes(UTF_8), type);
  }

  public static <T> T read(String json, TypeReference<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public static <T> T read(JsonNode json, Class<T> type) {
    try {
      return MAPPER.treeToValue(json, type);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Jackson's messages name Java's classes, which mean nothing to the sender. */
  private static String plain(JsonProcessingException fault) {
    String message = fault.getOriginalMessage();
    if (fault instanceof StreamConstraintsException) {
      return message.replaceAll(", from `.*`", "") + ".";
    }
    if (message.startsWith("Trailing token")) {
      return "There is more after its end.";
    }
    if (!(fault instanceof JsonMappingException mapping)) {
      return message;
    }
    String field =
        mapping.getPath().stream()
            .map(step -> step.getFieldName() == null ? "" + step.getIndex() : step.getFieldName())
            .collect(Collectors.joining("."));
    String where =
        field.isEmpty() ? "" : " in " + field.substring(0, Math.min(field.length(), 200));
    return fault instanceof ValueInstantiationException
            && fault.getCause() != null
            && fault.getCause().getMessage() != null
        ? fault.getCause().getMessage() + where
        : "A value is missing or of the wrong type" + where + ".";
  }

  private static IllegalArgumentException unreadable(IOException e) {
    String cause = e.getMessage();
    String place = "";
    if (e instanceof JsonProcessingException syntax) {
      cause = plain(syntax);
      JsonLocation location = syntax.getLocation();
      place =
          location == null || location.getLineNr() < 1 ? "" : " at line " + location.getLineNr();
    }
    return new IllegalArgumentException("The JSON cannot be read" + place + ": " + cause, e);
  }
}
