package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.Sha256;
import io.gridrisk.formats.internal.Heap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON document in a form that fits a Kafka record at the broker's default limit of 1 MB. A small
 * document travels as it is. A larger one is compressed, and cut into as many parts as it needs.
 *
 * @param sha256 of the bytes that were cut, which tells the parts of one document from another's
 * @param index the place of this part, from 0
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Part(
    String sha256, int index, int count, @Nullable JsonNode json, @Nullable String gzipBase64) {
  private static final int MAX_INLINE_BYTES = 32 * 1024;
  private static final int PART_BYTES = 512 * 1024;
  private static final int MAX_DOCUMENT_BYTES = (int) Math.min(512 << 20, Heap.BYTES / 4);

  public Part {
    requireNonNull(sha256, "sha256 is missing");
    Objects.checkIndex(index, count);
    if (json != null && json.isNull()) {
      json = null;
    }
    if ((json == null) == (gzipBase64 == null)) {
      throw new IllegalArgumentException("A part needs either json or gzipBase64.");
    }
  }

  /** Cuts a document into parts. */
  public static List<Part> split(byte[] document) {
    if (document.length <= MAX_INLINE_BYTES) {
      return List.of(
          new Part(Sha256.of(document), 0, 1, Json.read(document, JsonNode.class), null));
    }
    byte[] packed = gzip(document);
    String sha256 = Sha256.of(packed);
    int count = (packed.length + PART_BYTES - 1) / PART_BYTES;
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] piece =
          Arrays.copyOfRange(packed, i * PART_BYTES, Math.min(packed.length, (i + 1) * PART_BYTES));
      parts.add(new Part(sha256, i, count, null, Base64.getEncoder().encodeToString(piece)));
    }
    return parts;
  }

  /**
   * Puts a document together again, with every number as it was.
   *
   * @param parts each part once, in any order
   * @throws IllegalArgumentException if one is missing or damaged
   */
  public static byte[] join(List<Part> parts) {
    Part first = parts.get(0);
    if (first.json != null) {
      return Json.write(first.json);
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    parts.stream()
        .sorted(Comparator.comparingInt(Part::index))
        .forEach(
            part -> joined.writeBytes(Base64.getDecoder().decode(requireNonNull(part.gzipBase64))));
    byte[] packed = joined.toByteArray();
    if (!Sha256.of(packed).equals(first.sha256)) {
      throw new IllegalArgumentException("The parts do not add up to their SHA-256 hash.");
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] document = in.readNBytes(MAX_DOCUMENT_BYTES);
      if (in.read() >= 0) {
        throw new IllegalArgumentException(
            "The parts unpack to more than " + (MAX_DOCUMENT_BYTES >> 20) + " MB.");
      }
      return document;
    } catch (IOException e) {
      throw new IllegalArgumentException("The parts are not gzip data.", e);
    }
  }

  private static byte[] gzip(byte[] document) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
