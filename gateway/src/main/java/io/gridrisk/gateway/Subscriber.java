package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.Json;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One event stream. It takes more only when its last write has left, so a slow client costs one
 * page of memory and holds up nobody. Its state is touched only on its client's executor.
 */
final class Subscriber {
  static final int MAX_STALLED_HEARTBEATS = 6;
  static final long MAX_RECORDS_BEHIND = 1_000_000;

  private final Client client;
  private final Filter filter;
  private final Journal journal;
  private final Archive archive;
  private final Mishaps mishaps;
  private final AtomicBoolean woken = new AtomicBoolean();
  private ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private Position position;
  private long nextEntry;
  private @Nullable Repeats catchingUp;
  private boolean mustAskArchive;
  private @Nullable CompletableFuture<Optional<List<Heard>>> reading;
  private boolean writing;
  private volatile boolean closed;
  private int stalledHeartbeats;

  /** One client's connection. It runs tasks one at a time. */
  interface Client extends Executor {
    /** Completes when the bytes have left this process. */
    CompletionStage<?> write(byte[] bytes);

    void disconnect();
  }

  /** What is counted in the metrics. */
  record Mishaps(Runnable dropped, Runnable reset) {}

  /** What a client asked for. An empty set lets everything through. */
  record Filter(Set<String> modelIds, Set<String> names) {
    boolean passes(Update update) {
      return (modelIds.isEmpty() || modelIds.contains(update.modelId()))
          && (names.isEmpty() || names.contains(update.name()));
    }
  }

  /** Starts after the given id, or now if it is empty. Nothing is sent before the first wake. */
  Subscriber(
      Client client,
      Filter filter,
      String lastEventId,
      Journal journal,
      Archive archive,
      Mishaps mishaps) {
    this.client = client;
    this.filter = filter;
    this.journal = journal;
    this.archive = archive;
    this.mishaps = mishaps;
    Position head = journal.head();
    Optional<Position> resumed = head.parse(lastEventId);
    position = resumed.orElse(head);
    // Another replica may be ahead of this one, but not of the broker.
    mustAskArchive = head.behind(position) > 0;
    add("retry: 1000\n");
    if (resumed.isEmpty() && !lastEventId.isEmpty()) {
      reset("The last event's id is not one of this installation's.");
    }
    addHeartbeat();
  }

  /** Sends what is new. Any thread may call it. */
  void wake() {
    if (woken.compareAndSet(false, true)) {
      client.execute(
          () -> {
            woken.set(false);
            advance();
          });
    }
  }

  /** Shows that the stream is alive, or closes it if the client has long taken nothing. */
  void heartbeat() {
    client.execute(
        () -> {
          if (!writing) {
            addHeartbeat();
            advance();
          } else if (++stalledHeartbeats == MAX_STALLED_HEARTBEATS) {
            mishaps.dropped().run();
            close();
          }
        });
  }

  void close() {
    client.execute(
        () -> {
          closed = true;
          client.disconnect();
        });
  }

  boolean isClosed() {
    return closed;
  }

  /** Stops reading for a client that has gone. */
  void forget() {
    client.execute(
        () -> {
          closed = true;
          if (reading != null) {
            reading.cancel(false);
          }
        });
  }

  private void advance() {
    if (closed || writing) {
      return;
    }
    if (reading == null) {
      Optional<List<Journal.Entry>> page =
          mustAskArchive ? Optional.empty() : journal.read(position, nextEntry);
      page.ifPresentOrElse(this::takeEntries, this::askArchive);
    }
    if (unsent.size() > 0) {
      byte[] bytes = unsent.toByteArray();
      unsent = new ByteArrayOutputStream();
      writing = true;
      client
          .write(bytes)
          .whenCompleteAsync(
              (done, failure) -> {
                writing = false;
                stalledHeartbeats = 0;
                closed |= failure != null;
                advance();
              },
              client);
    }
  }

  private void takeEntries(List<Journal.Entry> page) {
    catchingUp = null;
    for (Journal.Entry entry : page) {
      nextEntry = entry.number + 1;
      if (position.equals(entry.before)) {
        position = entry.after;
        if (entry.update != null && filter.passes(entry.update)) {
          unsent.writeBytes(entry.frame);
        }
      } else {
        take(entry.slot, entry.offset, entry.update);
      }
    }
    if (!page.isEmpty() && unsent.size() == 0) {
      wake();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback is told of a failure.
  private void askArchive() {
    Position head = journal.head();
    if (position.behind(head) > MAX_RECORDS_BEHIND) {
      reset("More has happened since the last event than a stream replays.");
      return;
    }
    reading = archive.page(position, head);
    reading.whenCompleteAsync(
        (page, failure) -> {
          reading = null;
          if (closed) {
            return;
          }
          mustAskArchive = false;
          if (failure != null) {
            // The client comes back with its last id, so nothing is lost.
            close();
            return;
          }
          page.ifPresentOrElse(
              records -> takeRecords(records, head),
              () -> reset("The broker does not have the events since the last one."));
          advance();
        },
        client);
  }

  private void takeRecords(List<Heard> records, Position until) {
    Repeats repeats = catchingUp == null ? new Repeats() : catchingUp;
    catchingUp = repeats;
    Position start = position;
    records.forEach(heard -> take(heard.slot(), heard.offset(), repeats.news(heard)));
    if (position.equals(start)) {
      position = position.atLeast(until); // Only offsets that hold no record were left.
    }
  }

  private void take(int slot, long offset, @Nullable Update update) {
    if (offset >= position.offset(slot)) {
      position = position.past(slot, offset);
      if (update != null && filter.passes(update)) {
        add(update.frame(position));
      }
    }
  }

  private void reset(String reason) {
    mishaps.reset().run();
    position = journal.head();
    mustAskArchive = false;
    add(Update.frame("reset", position, Json.text(Map.of("reason", reason))));
  }

  /** Its id lets a client resume that has had no other event for a long time, or none yet. */
  private void addHeartbeat() {
    add(Update.frame("heartbeat", position, "{}"));
  }

  private void add(String text) {
    unsent.writeBytes(text.getBytes(UTF_8));
  }
}
