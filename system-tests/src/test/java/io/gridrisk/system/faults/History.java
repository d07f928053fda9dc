package io.gridrisk.system.faults;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** What a run did and saw. Any thread adds to it, and {@link Invariants} judges it. */
final class History {
  /** From one reading of {@link System#nanoTime} to another. */
  record Span(long from, long to) {
    static Span since(long from) {
      return new Span(from, System.nanoTime());
    }

    boolean contains(Span other) {
      return from <= other.from && other.to <= to;
    }

    boolean overlaps(Span other) {
      return from <= other.to && other.from <= to;
    }
  }

  /** A request and its status, which is 0 if no answer came. */
  record Call(String what, Span span, int status) {
    boolean succeeded() {
      return status >= 200 && status < 300;
    }
  }

  /**
   * An acknowledged write. The values written to a row only ever rise.
   *
   * @param version null if it was the broker that acknowledged it
   */
  record Write(String model, @Nullable Long version, String row, double value) {}

  /** An event of a stream. Only a study's has a {@code studyId} and a {@code status}. */
  record Event(String name, String model, long version, String studyId, String status) {}

  /** A study when it had ended, or when patience had. */
  record Study(String id, boolean defaultStudy, String status, String error) {}

  /** Where a record is in Kafka. */
  record Place(String topic, int partition, long offset) {}

  final Queue<Write> writes = new ConcurrentLinkedQueue<>();

  /** The requests that asked the gateway to change something, whatever came of them. */
  final Queue<Call> requests = new ConcurrentLinkedQueue<>();

  final Queue<Call> probes = new ConcurrentLinkedQueue<>();

  /** The times in which a fault was being dealt. */
  final List<Span> strikes = new CopyOnWriteArrayList<>();

  /** The times in which some service or server certainly had no process that listened. */
  final List<Span> outages = new CopyOnWriteArrayList<>();

  /** By subscriber, in the order in which they came, over all its connections. */
  final Map<String, Queue<Event>> streams = new ConcurrentHashMap<>();

  /** By model: the version whose indices, or later ones, every subscriber must have heard. */
  final Map<String, Long> due = new ConcurrentHashMap<>();

  final Set<String> startedStudies = ConcurrentHashMap.newKeySet();
  final Map<String, Study> studies = new ConcurrentHashMap<>();
  final Set<Place> unreadable = ConcurrentHashMap.newKeySet();

  /** With their reasons. */
  final Map<Place, String> deadLetters = new ConcurrentHashMap<>();

  private final Map<String, NavigableMap<Long, Map<String, Double>>> stored =
      new ConcurrentHashMap<>();

  /** A model's versions as they were read back, each as the values of its rows. */
  NavigableMap<Long, Map<String, Double>> versions(String model) {
    return stored.computeIfAbsent(model, none -> new ConcurrentSkipListMap<>());
  }

  Set<String> models() {
    return stored.keySet();
  }

  Queue<Event> stream(String subscriber) {
    return streams.computeIfAbsent(subscriber, none -> new ConcurrentLinkedQueue<>());
  }

  /** The probes that were sent and answered within an outage. */
  List<Call> probesInOutages() {
    return probes.stream()
        .filter(probe -> outages.stream().anyMatch(outage -> outage.contains(probe.span())))
        .toList();
  }
}
