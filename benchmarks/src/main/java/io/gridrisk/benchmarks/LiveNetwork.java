package io.gridrisk.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A generated network in a running stack: edits go in, and subscribers time what comes out. */
final class LiveNetwork implements AutoCloseable {
  private static final int MAX_IN_FLIGHT = 256;
  private static final long MAX_BEHIND_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Gateway gateway;
  private final Distribution network;
  private final String path;
  private final Edits edits;
  private final List<Subscriber> subscribers = new ArrayList<>();
  private final Random pauses = new Random(3);
  private boolean stored;

  /** From the moment an edit was due: to its answer, and to its indices at the last subscriber. */
  record Timing(Edits.Kind kind, double answerMillis, double eventMillis) {}

  private record Answer(Edits.Kind kind, long dueNanos, long answerNanos, long version) {}

  LiveNetwork(Gateway gateway, int feeders, int trunkSpans) {
    this.gateway = gateway;
    network = Feeders.generate("benchmark-" + System.nanoTime(), feeders, trunkSpans, false);
    path = "/api/models/" + network.id();
    edits = new Edits(network, trunkSpans);
  }

  /** Opens the streams, stores the network and waits for its indices. */
  String store(int streams) throws InterruptedException {
    for (int i = 0; i < streams; i++) {
      subscribers.add(gateway.subscribe(network.id()));
    }
    byte[] json = ModelJson.write(network);
    long start = System.nanoTime();
    long version = gateway.send("PUT", path, json).join().path("version").asLong();
    stored = true;
    return "%,d sections in %d feeders, %.1f MB: stored and studied in %.1f s"
        .formatted(
            network.sections().size(),
            network.sources().size(),
            json.length / 1e6,
            (lastArrivalNanos(version) - start) / 1e9);
  }

  /** Sends one edit and waits for its indices. A random pause keeps it out of step with timers. */
  Timing edit() throws InterruptedException {
    Thread.sleep(50 + pauses.nextInt(100));
    return time(send(edits.next(10), System.nanoTime()).join());
  }

  /**
   * Sends edits on a timetable, whether or not earlier ones were answered. An edit waits only for
   * an earlier one of the same rows or for a connection, and that wait counts as lag.
   */
  List<Timing> stream(int perSecond, int seconds) throws InterruptedException {
    Semaphore connections = new Semaphore(MAX_IN_FLIGHT);
    Map<String, CompletableFuture<?>> lastByKey = new HashMap<>();
    List<CompletableFuture<Answer>> answers = new ArrayList<>();
    long start = System.nanoTime();
    for (int i = 0; i < perSecond * seconds; i++) {
      long due = start + TimeUnit.SECONDS.toNanos(i) / perSecond;
      for (long early; (early = due - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.sleep(early);
      }
      long patience = due + MAX_BEHIND_NANOS - System.nanoTime();
      if (patience < 0 || !connections.tryAcquire(patience, TimeUnit.NANOSECONDS)) {
        answers.forEach(CompletableFuture::join);
        throw new IllegalStateException(
            "The stack fell 30 s behind, at about %.0f edits a second."
                .formatted(i * 1e9 / (System.nanoTime() - start)));
      }
      Edits.Edit edit = edits.next(perSecond);
      CompletableFuture<Answer> answer =
          lastByKey
              .getOrDefault(edit.key(), CompletableFuture.completedFuture(true))
              .thenCompose(earlier -> send(edit, due))
              .whenComplete((done, fault) -> connections.release());
      lastByKey.put(edit.key(), answer);
      answers.add(answer);
    }
    List<Timing> timings = new ArrayList<>();
    for (CompletableFuture<Answer> answer : answers) {
      timings.add(time(answer.join()));
    }
    return timings;
  }

  private CompletableFuture<Answer> send(Edits.Edit edit, long dueNanos) {
    return gateway
        .send("POST", path + "/changes", StudyJson.write(Map.of("changes", edit.changes())))
        .thenApply(
            answer -> {
              if (answer.hasNonNull("stale")) {
                throw new IllegalStateException("A valid edit was held: " + answer);
              }
              long version = answer.path("version").asLong();
              return new Answer(edit.kind(), dueNanos, System.nanoTime(), version);
            });
  }

  private Timing time(Answer answer) throws InterruptedException {
    return new Timing(
        answer.kind(),
        (answer.answerNanos() - answer.dueNanos()) / 1e6,
        (lastArrivalNanos(answer.version()) - answer.dueNanos()) / 1e6);
  }

  private long lastArrivalNanos(long version) throws InterruptedException {
    long last = Long.MIN_VALUE;
    for (Subscriber subscriber : subscribers) {
      last = Math.max(last, subscriber.await(version).nanos());
    }
    return last;
  }

  /** Fails unless the events and the served result are right, since fast and wrong is no use. */
  String check() {
    List<Subscriber.Arrival> events = subscribers.get(0).arrivals();
    for (int i = 1; i < events.size(); i++) {
      require(
          events.get(i).saidiHours() != events.get(i - 1).saidiHours(),
          "Version " + events.get(i).version() + " left SAIDI as it was.");
    }
    List<Long> versions = versions(subscribers.get(0));
    for (Subscriber subscriber : subscribers) {
      require(versions(subscriber).equals(versions), "The subscribers got different events.");
    }
    JsonNode full = Gateway.parse(StudyJson.write(FeederStudy.run(edits.appliedTo(network))));
    require(
        events.get(events.size() - 1).saidiHours() == full.at("/system/saidiHours").asDouble(),
        "The last event's SAIDI is not that of a full run.");
    JsonNode served = gateway.get(path + "/indices").path("result");
    full.properties()
        .forEach(
            part ->
                require(
                    part.getValue().equals(served.path(part.getKey())),
                    "The served result differs from a full run in " + part.getKey() + "."));
    return "%,d indices events; the served result equals a full run".formatted(events.size());
  }

  private static List<Long> versions(Subscriber subscriber) {
    return subscriber.arrivals().stream().map(Subscriber.Arrival::version).toList();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  @Override
  public void close() {
    subscribers.forEach(Subscriber::close);
    if (stored) {
      gateway.delete(path);
    }
  }
}
