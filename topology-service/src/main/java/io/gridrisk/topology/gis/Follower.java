package io.gridrisk.topology.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.messaging.Inbox;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.importers.internal.gis.Feed;
import io.gridrisk.importers.internal.gis.Mapping;
import io.gridrisk.importers.internal.gis.Target;
import io.gridrisk.topology.FedModels;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Carries one link's records to its model. What it has read commits together with the changes, so
 * after any fault it is dropped, and a new one resumes from the database.
 */
final class Follower implements AutoCloseable {
  private static final Duration IDLE_WAIT = Duration.ofMillis(500);
  private static final Duration BUSY_WAIT = Duration.ofMillis(50);
  private static final long RETRY_MILLIS = 5_000;

  private final Links.Lease lease;
  private final Links links;
  private final FedModels models;
  private final Inbox inbox;
  private final Feed feed;
  private final TopicReader topics;
  private final Set<String> refusals = new HashSet<>();
  private Feed.@Nullable State shown;
  private @Nullable Target target;
  private long discoveredMillis;
  private long retriedMillis;

  Follower(
      Links.Lease lease,
      Mapping mapping,
      Links links,
      FedModels models,
      Inbox inbox,
      Map<String, Object> kafka) {
    this.lease = lease;
    this.links = links;
    this.models = models;
    this.inbox = inbox;
    Map<String, String> entries = links.entries(lease);
    feed = new Feed(mapping, entries, System.currentTimeMillis());
    topics = new TopicReader(mapping, kafka, entries, this::accept, this::missed, this::replaced);
  }

  /** Waits briefly for records, reads all that there are, and makes one version of them. */
  void step() {
    boolean fresh = topics.poll(feed.hasPending() ? BUSY_WAIT : IDLE_WAIT);
    long now = System.currentTimeMillis();
    // The rest of a transaction may be on a topic that has only just been made.
    if (now - discoveredMillis >= (feed.hasPending() ? BUSY_WAIT : IDLE_WAIT).toMillis()) {
      discoveredMillis = now;
      topics.discover();
    }
    if (fresh || feed.hasPending() || shown == null) {
      topics.catchUp();
      feed.settle(now);
    }
    boolean due = now - retriedMillis >= RETRY_MILLIS;
    boolean delivered = feed.isAhead() && (due || !feed.unsaved().isEmpty()) && deliver();
    save();
    show(due || delivered);
    if (due) {
      retriedMillis = System.currentTimeMillis();
    }
  }

  private boolean deliver() {
    // Asking takes the model's lock, so what is known of it serves until something fails.
    Target model =
        target == null || target.kind() == null ? models.target(lease.modelId()) : target;
    target = null;
    Feed.Batch batch = feed.batch(model);
    if (batch == null) {
      return false;
    }
    Map<String, @Nullable String> entries = unsaved();
    entries.putAll(batch.entries());
    try {
      models.deliver(lease.modelId(), batch, () -> links.save(lease, entries));
    } catch (BadInputException | ProblemException e) {
      feed.refused(String.valueOf(e.getMessage()));
      return false;
    }
    target = model;
    feed.delivered(batch);
    topics.saved(entries);
    return true;
  }

  private Map<String, @Nullable String> unsaved() {
    Map<String, @Nullable String> entries = feed.unsaved();
    entries.putAll(topics.unsaved());
    return entries;
  }

  private void save() {
    Map<String, @Nullable String> entries = unsaved();
    if (!entries.isEmpty()) {
      QuarkusTransaction.requiringNew().run(() -> links.save(lease, entries));
      feed.saved();
      topics.saved(entries);
    }
  }

  /** Edits that are held and mended lift the stale mark, so a lasting problem sets it again. */
  private void show(boolean markAgain) {
    Feed.State state = feed.state(System.currentTimeMillis());
    String problem = state.problem();
    boolean changed = shown == null || !Objects.equals(problem, shown.problem());
    if (changed || (problem != null && markAgain)) {
      models.markStale(lease.modelId(), problem, () -> links.save(lease, Map.of()));
    }
    if (!state.equals(shown)) {
      links.show(lease, state);
      shown = state;
    }
  }

  /** A wrong converter spoils every record, so only the first with each reason is a dead letter. */
  private void accept(ConsumerRecord<byte[], byte[]> record) {
    String reason =
        feed.accept(
            record.topic(),
            record.key(),
            record.value(),
            record.timestamp(),
            System.currentTimeMillis());
    if (reason != null && refusals.add(reason)) {
      String key = record.key() == null ? null : new String(record.key(), UTF_8);
      inbox.receiveRaw(
          new ConsumerRecord<>(
              record.topic(), record.partition(), record.offset(), key, record.value()),
          () -> {
            throw new IllegalArgumentException(reason);
          });
    }
  }

  private void missed(String topic) {
    feed.missed(
        "Kafka dropped records of " + topic + " before they were read. Take a new snapshot.",
        System.currentTimeMillis());
  }

  /** Any snapshot in the new topic makes up for it, even one from before this was noticed. */
  private void replaced(String topic) {
    feed.missed(
        "Kafka no longer has the topic "
            + topic
            + " that was read, so edits may have been missed. Take a new snapshot.",
        0);
  }

  @Override
  public void close() {
    topics.close();
  }
}
