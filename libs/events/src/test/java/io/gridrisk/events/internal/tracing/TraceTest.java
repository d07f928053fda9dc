package io.gridrisk.events.internal.tracing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.events.internal.http.ProblemDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

/** The ids are the examples of W3C Trace Context. */
class TraceTest {
  private static final String ID = "0af7651916cd43dd8448eb211c80319c";
  private static final String PARENT = "00-" + ID + "-b7ad6b7169203331-01";
  private static final String OTHER = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";

  private static Trace trace(String parent) {
    return Trace.of(Map.of(Trace.PARENT, parent, Trace.STATE, "rojo=1")::get);
  }

  @Test
  void mergedWorkGoesOnInTheLastTrace() {
    List<Trace> seen = new ArrayList<>();
    Trace.merge("both", List.of(trace(OTHER), trace(PARENT)), () -> seen.add(Trace.current()));
    assertThat(seen.get(0).fields().get(Trace.PARENT)).contains(ID).isNotEqualTo(PARENT);
    assertThat(seen.get(0).fields()).containsEntry(Trace.STATE, "rojo=1");
    assertThat(Trace.current().id()).isNull();
  }

  @Test
  void aRecordsAttributeCountsWhereverItStandsAndBeforeItsHeader() {
    String envelope = "{\"data\": {\"traceparent\": \"%s\"}, \"traceparent\": \"%s\"}";
    assertThat(idOf(envelope.formatted(OTHER, PARENT), "traceparent", OTHER)).isEqualTo(ID);
    assertThat(idOf("{}", "ce_traceparent", PARENT)).isEqualTo(ID);
    assertThat(idOf("<xml/>", "traceparent", PARENT)).isEqualTo(ID);
    assertThat(idOf("{\"traceparent\": \"none\"}", "traceparent", "00-0-0-01")).isEqualTo("null");
  }

  @Test
  void onlyAFaultOfOursNamesItsTrace() {
    trace(PARENT)
        .resume(
            () -> {
              assertThat(ProblemDocument.of(503, "Down.").traceId()).isEqualTo(ID);
              assertThat(ProblemDocument.of(404, "Gone.").traceId()).isNull();
            });
  }

  @Test
  void usersTextCannotPassForALogEntryOrSteerATerminal() {
    String name = "a\r\n12:00 INFO forged \u001b[2J %s {0}";
    var entry = new ExtLogRecord(Level.SEVERE, "Row %s", ExtLogRecord.FormatStyle.PRINTF, "test");
    entry.setParameters(new Object[] {name});
    entry.setThrown(new IllegalStateException(name));

    trace(PARENT).resume(() -> new LogLines().isLoggable(entry));

    List<String> lines = new PatternFormatter("%s%e%n").format(entry).lines().toList();
    assertThat(lines)
        .startsWith(
            "traceId=" + ID + " Row a",
            "  12:00 INFO forged  [2J %s {0}",
            "  java.lang.IllegalStateException: a",
            "  12:00 INFO forged  [2J %s {0}");
    assertThat(lines.get(4)).contains("at io.gridrisk");
  }

  private static String idOf(String value, String header, String parent) {
    var record = new ConsumerRecord<>("topic", 0, 0, "key", value.getBytes(UTF_8));
    record.headers().add(header, parent.getBytes(UTF_8));
    return String.valueOf(TracedRecords.traceOf(record).id());
  }
}
