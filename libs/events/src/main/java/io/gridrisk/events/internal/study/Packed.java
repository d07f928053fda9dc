package io.gridrisk.events.internal.study;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.gridrisk.events.internal.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A compressed document under the hash of its JSON: a list of parts, a part, or a piece of a model.
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by hash only.
public record Packed(String sha256, byte[] bytes) {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  /** The hashes of a version's parts. */
  public record Parts(List<String> parts) {}

  /**
   * All that decides a part's sums, so that its hash can stand for them.
   *
   * @param pieces their hashes
   * @param references the hashes of the other models' contents, by id
   */
  public record Recipe(
      List<String> own,
      Map<String, String> options,
      List<String> pieces,
      Map<String, String> references) {}

  public static Packed of(Object document) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      byte[] json = MAPPER.writeValueAsBytes(document);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 16 * 1024)) {
        out.write(json);
      }
      return new Packed(Sha256.of(json), bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
  }

  static <T> T read(byte[] bytes, Class<T> type) {
    try (InputStream json = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      return MAPPER.readValue(json, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
