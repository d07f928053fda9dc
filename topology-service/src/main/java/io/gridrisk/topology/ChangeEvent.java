package io.gridrisk.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.events.ChangesRequested;
import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.internal.Json;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/**
 * A record of the changes topic.
 *
 * @param fingerprint of its source, id and data. With the data in it, a producer that uses an id
 *     twice loses no edit
 */
record ChangeEvent(String modelId, String source, JsonNode changes, UUID fingerprint) {

  /**
   * Reads either mode of CloudEvents, or throws {@link IllegalArgumentException} with the cause.
   */
  static ChangeEvent of(ConsumerRecord<String, byte[]> record) {
    JsonNode envelope = envelope(record);
    if (!(CloudEvent.decode(Json.write(envelope)) instanceof ChangesRequested requested)) {
      throw new IllegalArgumentException(
          "The event is no change. Give it the type io.gridrisk.changes.requested.");
    }
    String id = envelope.path("id").asText("");
    String source = envelope.path("source").asText("");
    if (id.isEmpty() || source.isEmpty()) {
      throw new IllegalArgumentException(
          "The event lacks an id or a source, by which a repeat is known. Give it both.");
    }
    if (!requested.modelId().equals(record.key())) {
      throw new IllegalArgumentException(
          "The record's key is not the model's id, so its edits could overtake each other. Use the key \""
              + requested.modelId()
              + "\".");
    }
    return new ChangeEvent(
        requested.modelId(),
        source,
        requested.changes(),
        UUID.nameUUIDFromBytes(Json.write(List.of(source, id, requested))));
  }

  private static JsonNode envelope(ConsumerRecord<String, byte[]> record) {
    if (record.value() == null) {
      throw new IllegalArgumentException("The record has no value.");
    }
    JsonNode value = Json.read(record.value(), JsonNode.class);
    if (record.headers().lastHeader("ce_specversion") == null) {
      return value;
    }
    ObjectNode envelope = JsonNodeFactory.instance.objectNode();
    for (String attribute : List.of("specversion", "id", "source", "type")) {
      Header header = record.headers().lastHeader("ce_" + attribute);
      if (header != null && header.value() != null) {
        envelope.put(attribute, new String(header.value(), UTF_8));
      }
    }
    return envelope.set("data", value);
  }
}
