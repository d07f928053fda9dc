package io.gridrisk.events.internal.tracing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.opentelemetry.api.trace.SpanKind;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Finds the trace of a Kafka record. */
public final class TracedRecords {
  private static final JsonFactory JSON = new JsonFactory();

  private TracedRecords() {}

  /** The event's own attributes come first, in either mode of CloudEvents, then the producer's. */
  public static Trace traceOf(ConsumerRecord<?, byte[]> record) {
    Trace trace = traceOf(record.value());
    for (String prefix : List.of("ce_", "")) {
      if (trace.id() == null) {
        trace = Trace.of(name -> header(record.headers(), prefix + name));
      }
    }
    return trace;
  }

  /** That of an envelope, which is read no further than it must be. */
  public static Trace traceOf(byte @Nullable [] envelope) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = JSON.createParser(envelope == null ? new byte[0] : envelope)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (name.equals("data") && fields.containsKey(Trace.PARENT)) {
          break;
        }
        if (parser.nextToken() == JsonToken.VALUE_STRING && name.startsWith("trace")) {
          fields.put(name, parser.getText());
        }
        parser.skipChildren();
      }
    } catch (IOException unreadable) {
      // What was read so far leads to the record's dead letter.
      return Trace.of(fields::get);
    }
    return Trace.of(fields::get);
  }

  /** Handles a record as the next step of its trace. */
  public static void process(ConsumerRecord<?, byte[]> record, Runnable work) {
    String name = "process " + record.topic();
    Trace.take(
        traceOf(record)
            .next(name, SpanKind.CONSUMER)
            .setAttribute("messaging.system", "kafka")
            .setAttribute("messaging.destination.name", record.topic())
            .setAttribute("messaging.destination.partition.id", String.valueOf(record.partition()))
            .setAttribute("messaging.kafka.offset", record.offset()),
        name,
        work);
  }

  private static @Nullable String header(Headers headers, String name) {
    Header header = headers.lastHeader(name);
    return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
  }
}
