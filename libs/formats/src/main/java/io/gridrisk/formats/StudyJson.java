package io.gridrisk.formats;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Shards, partials and results as JSON. Every double survives to the bit. */
public final class StudyJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(InputFile.MAX_BYTES).build())
                  .build())
          .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
          .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private StudyJson() {}

  /** A shard, a partial or a result, with no white space. */
  public static byte[] write(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same JSON as {@link #write}, laid out for people and ending in a line break. */
  public static byte[] writeIndented(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writeIndented(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The same, piece by piece, for a result of any size. The stream is left open. */
  public static void writeIndented(Object value, OutputStream out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      MAPPER.writer(layout).without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(out, value);
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof IOException failure ? failure : e;
    }
    out.write('\n');
  }

  /**
   * Reads back what {@link #write} wrote.
   *
   * @throws UncheckedIOException if the bytes are not that
   */
  public static <T> T read(byte[] json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
