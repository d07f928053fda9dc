package io.gridrisk.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.tracing.Trace;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The CloudEvents 1.0 envelope in its JSON format, which is the whole value of a Kafka record.
 *
 * @param traceparent with {@code tracestate}, the distributed tracing extension
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CloudEvent(
    String specversion,
    String id,
    String source,
    String type,
    String subject,
    Instant time,
    String datacontenttype,
    @Nullable String traceparent,
    @Nullable String tracestate,
    JsonNode data) {

  /** The {@code content-type} header of every record. */
  public static final String MEDIA_TYPE = "application/cloudevents+json; charset=UTF-8";

  static final Map<String, Class<? extends Event>> TYPES =
      Map.of(
          "io.gridrisk.model.stored", ModelStored.class,
          "io.gridrisk.model.deleted", ModelDeleted.class,
          "io.gridrisk.model.held", ModelHeld.class,
          "io.gridrisk.changes.requested", ChangesRequested.class,
          "io.gridrisk.shard.requested", ShardRequested.class,
          "io.gridrisk.shard.finished", ShardFinished.class,
          "io.gridrisk.study.updated", StudyUpdated.class,
          "io.gridrisk.indices.updated", IndicesUpdated.class,
          "io.gridrisk.limit.crossed", LimitCrossed.class,
          "io.gridrisk.record.rejected", RecordRejected.class);

  /** Wraps an event that a service is about to send, in the trace of the work at hand. */
  public static byte[] encode(String service, Event event) {
    String type =
        TYPES.keySet().stream()
            .filter(name -> event.getClass().equals(TYPES.get(name)))
            .findFirst()
            .orElseThrow();
    Map<String, String> trace = Trace.current().fields();
    return Json.write(
        new CloudEvent(
            "1.0",
            UUID.randomUUID().toString(),
            "/gridrisk/" + service,
            type,
            event.key(),
            Instant.now(),
            "application/json",
            trace.get(Trace.PARENT),
            trace.get(Trace.STATE),
            Json.tree(event)));
  }

  /**
   * Unwraps an event. Unknown fields are ignored, so that a newer sender may add some.
   *
   * @throws IllegalArgumentException if the value is not one of our events
   */
  public static Event decode(byte @Nullable [] value) {
    if (value == null) {
      throw new IllegalArgumentException("The record has no value.");
    }
    JsonNode envelope = Json.read(value, JsonNode.class);
    if (!envelope.path("specversion").asText().equals("1.0") || !envelope.path("data").isObject()) {
      throw new IllegalArgumentException("The record is not a CloudEvent 1.0 with JSON data.");
    }
    String type = envelope.path("type").asText();
    Class<? extends Event> dataClass = TYPES.get(type);
    if (dataClass == null) {
      throw new IllegalArgumentException("The event type \"" + type + "\" is unknown.");
    }
    return Json.read(envelope.path("data"), dataClass);
  }
}
