package io.gridrisk.topology;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.audit.Author;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.http.Requests;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.events.internal.tracing.Trace;
import io.gridrisk.events.internal.tracing.TracedRecords;
import io.gridrisk.formats.BadInputException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The door of the changes topic. An event counts once, however often and late it comes. */
@Singleton
final class ChangeFeed {
  private static final Logger LOG = Logger.getLogger(ChangeFeed.class);
  private static final String ORIGIN = "kafka";

  private final Inbox inbox;
  private final ModelStore store;
  private final ChangePath path;
  private final RejectedChanges rejected;
  private final Sql sql;

  ChangeFeed(Inbox inbox, ModelStore store, ChangePath path, RejectedChanges rejected, Sql sql) {
    this.inbox = inbox;
    this.store = store;
    this.path = path;
    this.rejected = rejected;
    this.sql = sql;
  }

  @Incoming("changes")
  @Blocking
  public void receive(ConsumerRecords<String, byte[]> records) {
    Map<@Nullable String, List<ConsumerRecord<String, byte[]>>> bursts = new LinkedHashMap<>();
    for (ConsumerRecord<String, byte[]> record : records) {
      bursts.computeIfAbsent(record.key(), key -> new ArrayList<>()).add(record);
    }
    bursts.values().forEach(this::receiveBurst);
  }

  /** The records of one model go together as far as they can. One that cannot is tried alone. */
  private void receiveBurst(List<ConsumerRecord<String, byte[]>> burst) {
    int taken = 0;
    for (int i = 0; i < burst.size(); i++) {
      if (i >= taken) {
        taken = i + takeTraced(burst.subList(i, burst.size()));
      }
      ConsumerRecord<String, byte[]> record = burst.get(i);
      inbox.receiveRaw(record, i < taken ? () -> {} : () -> takeAlone(record));
    }
  }

  private int takeTraced(List<ConsumerRecord<String, byte[]>> records) {
    AtomicInteger taken = new AtomicInteger();
    Trace.merge(
        "take changes",
        records.stream().map(TracedRecords::traceOf).toList(),
        () -> taken.set(takeLeading(records)));
    return taken.get();
  }

  /**
   * Takes the records up to the first bad one in one transaction, and gives their number. A version
   * has one author, so another source ends them too.
   */
  private int takeLeading(List<ConsumerRecord<String, byte[]>> records) {
    try {
      ChangeEvent first = ChangeEvent.of(records.get(0));
      return store
          .edit(
              first.modelId(),
              causeOf(first),
              new Precondition(null),
              edit -> {
                int taken = 0;
                try {
                  for (; taken < records.size(); taken++) {
                    ChangeEvent event = ChangeEvent.of(records.get(taken));
                    if (!event.source().equals(first.source())) {
                      break;
                    }
                    take(event, edit);
                  }
                } catch (IllegalArgumentException | BadInputException | ProblemException e) {
                  LOG.debug("A burst ends before a bad record.", e);
                }
                return taken;
              })
          .value();
    } catch (RuntimeException e) {
      LOG.debug("A burst failed, so its first record is tried alone.", e);
      return 0;
    }
  }

  private void takeAlone(ConsumerRecord<String, byte[]> record) {
    ChangeEvent event = null;
    try {
      ChangeEvent read = ChangeEvent.of(record);
      event = read;
      if (isNew(read)) {
        store.edit(
            Requests.modelId(read.modelId()),
            causeOf(read),
            new Precondition(null),
            edit -> take(read, edit));
      }
    } catch (RuntimeException fault) {
      if (!Faults.willPass(fault)) {
        refuse(record, event, Faults.reason(fault));
      }
      throw fault;
    }
  }

  private static Cause causeOf(ChangeEvent event) {
    return new Cause(ORIGIN, new Author("kafka:" + event.source(), event.source()));
  }

  /** Gives false for a repeat. */
  private boolean take(ChangeEvent event, ModelEdit edit) {
    boolean isNew = isNew(event);
    if (isNew) {
      path.take(event.modelId(), edit, ChangeLists.document(event.changes()), true);
      remember(event, false);
    }
    return isNew;
  }

  /** An event that was refused stays so: by now it could undo newer edits. */
  private boolean isNew(ChangeEvent event) {
    List<Boolean> refused =
        sql.query(
            "select refused from seen_event where fingerprint = ?",
            row -> row.getBoolean(1),
            event.fingerprint());
    if (refused.contains(true)) {
      throw new IllegalArgumentException(
          "This event was refused before. To have it tried again, send it with a new id.");
    }
    return refused.isEmpty();
  }

  private void remember(ChangeEvent event, boolean refused) {
    sql.update(
        "insert into seen_event (fingerprint, refused) values (?, ?) on conflict do nothing",
        event.fingerprint(),
        refused);
  }

  /** Shows the refusal under the model that the data names, or else the key. */
  private void refuse(
      ConsumerRecord<String, byte[]> record, @Nullable ChangeEvent event, String reason) {
    JsonNode data = dataOf(record);
    String modelId = data.path("modelId").asText(record.key());
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              if (event != null) {
                remember(event, true);
              }
              if (modelId != null && Requests.isModelId(modelId)) {
                rejected.note(modelId, ORIGIN, reason, data.get("changes"));
              }
            });
  }

  private static JsonNode dataOf(ConsumerRecord<String, byte[]> record) {
    try {
      JsonNode value =
          record.value() == null
              ? MissingNode.getInstance()
              : Json.read(record.value(), JsonNode.class);
      return value.has("data") ? value.path("data") : value;
    } catch (IllegalArgumentException e) {
      return MissingNode.getInstance();
    }
  }

  /** Events are remembered for twice as long as Kafka keeps them by default. */
  void forgetOld() {
    sql.update("delete from seen_event where seen_at < now() - interval '14 days'");
    rejected.removeOld();
  }
}
