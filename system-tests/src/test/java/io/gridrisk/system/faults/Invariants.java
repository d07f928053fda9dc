package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.faults.History.Call;
import io.gridrisk.system.faults.History.Event;
import io.gridrisk.system.faults.History.Place;
import io.gridrisk.system.faults.History.Span;
import io.gridrisk.system.faults.History.Study;
import io.gridrisk.system.faults.History.Write;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What must hold whatever has failed. Each check gives its violations in words. */
final class Invariants {
  private Invariants() {}

  /** Each write is in the version that its answer named, or in some version if it named none. */
  static List<String> writesArePresent(History history, Collection<Write> writes) {
    List<String> found = new ArrayList<>();
    for (Write write : writes) {
      NavigableMap<Long, Map<String, Double>> versions = history.versions(write.model());
      Long version = write.version();
      Collection<Map<String, Double>> places =
          version == null
              ? versions.descendingMap().values()
              : versions.subMap(version, true, version, true).values();
      if (places.stream()
          .noneMatch(rows -> Double.valueOf(write.value()).equals(rows.get(write.row())))) {
        found.add("An acknowledged write is lost: " + write);
      }
    }
    return found;
  }

  /** No version undoes an earlier one's write, as a lost update or an old edit done again would. */
  static List<String> writesStay(History history) {
    List<String> found = new ArrayList<>();
    for (String model : history.models()) {
      Map<String, Double> before = Map.of();
      for (var version : history.versions(model).entrySet()) {
        before.forEach(
            (row, value) -> {
              if (version.getValue().getOrDefault(row, Double.NEGATIVE_INFINITY) < value) {
                found.add(
                    "Version %d of %s undoes a write to %s"
                        .formatted(version.getKey(), model, row));
              }
            });
        before = version.getValue();
      }
    }
    return found;
  }

  /** Nothing here cancels a study or spoils one, so only a newer version may cut one short. */
  static List<String> studiesEnd(Collection<Study> studies) {
    return studies.stream()
        .filter(study -> !study.status().equals("done"))
        .filter(study -> !(study.defaultStudy() && study.status().equals("superseded")))
        .map(study -> "A study has not ended well: " + study)
        .toList();
  }

  /**
   * No version goes back or comes twice, no ended study runs again, and no stream is reset. The
   * edits are too slow to be a burst, so a version that is passed over was overtaken or lost.
   */
  static List<String> streamsGoForward(History history) {
    List<String> found = new ArrayList<>();
    history.streams.forEach(
        (subscriber, events) -> {
          Map<List<String>, Long> newest = new HashMap<>();
          Set<String> ended = new HashSet<>();
          for (Event event : events) {
            if (event.name().equals("reset")) {
              found.add("The stream of %s was reset".formatted(subscriber));
            } else if (event.name().equals("study")) {
              if (ended.contains(event.studyId())) {
                found.add("%s heard of an ended study again: %s".formatted(subscriber, event));
              } else if (!event.status().equals("running")) {
                ended.add(event.studyId());
              }
            } else {
              Long before = newest.put(List.of(event.name(), event.model()), event.version());
              if (before != null && before >= event.version()) {
                found.add("%s heard %s after version %d".formatted(subscriber, event, before));
              } else if (before != null
                  && event.name().equals("model")
                  && event.version() > before + 1) {
                found.add(
                    "%s heard %s straight after version %d".formatted(subscriber, event, before));
              }
            }
          }
        });
    return found;
  }

  /** Every subscriber has heard the indices that are due, and all that another has before them. */
  static List<String> streamsMissNothing(History history) {
    List<String> found = new ArrayList<>();
    history.due.forEach(
        (model, due) -> {
          Map<String, NavigableSet<Long>> heard = new TreeMap<>();
          history.streams.forEach((name, events) -> heard.put(name, indicesOf(model, events)));
          Set<Long> all = new TreeSet<>();
          heard.values().forEach(versions -> all.addAll(versions.headSet(due, true)));
          heard.forEach(
              (subscriber, versions) -> {
                if (versions.ceiling(due) == null) {
                  found.add(
                      "%s has no indices of %s since version %d".formatted(subscriber, model, due));
                }
                all.stream()
                    .filter(version -> !versions.contains(version))
                    .forEach(
                        version ->
                            found.add(
                                "%s missed the indices of %s at version %d"
                                    .formatted(subscriber, model, version)));
              });
        });
    return found;
  }

  /**
   * No probe answers 200 within an outage, and no request fails after a 200 unless a fault has been
   * dealt since that probe was sent.
   */
  static List<String> readinessIsTrue(History history) {
    List<String> found = new ArrayList<>();
    for (Call probe : history.probesInOutages()) {
      if (probe.succeeded()) {
        found.add("Ready within an outage: " + probe);
      }
    }
    NavigableMap<Long, Call> byAnswer = new TreeMap<>();
    history.probes.forEach(probe -> byAnswer.put(probe.span().to(), probe));
    for (Call request : history.requests) {
      var last = byAnswer.floorEntry(request.span().from());
      if (!request.succeeded() && last != null && last.getValue().succeeded()) {
        Span promised = new Span(last.getValue().span().from(), request.span().to());
        if (history.strikes.stream().noneMatch(promised::overlaps)) {
          found.add("Ready, and yet a request failed: " + request);
        }
      }
    }
    return found;
  }

  /** The dead letters are those of the unreadable records, and of nothing else. */
  static List<String> deadLettersAreExact(Set<Place> unreadable, Map<Place, String> letters) {
    List<String> found = new ArrayList<>();
    unreadable.stream()
        .filter(place -> !letters.containsKey(place))
        .forEach(place -> found.add("An unreadable record has no dead letter: " + place));
    letters.forEach(
        (place, reason) -> {
          if (!unreadable.contains(place)) {
            found.add("A sound record became a dead letter: %s: %s".formatted(place, reason));
          }
        });
    return found;
  }

  /** The first place at which two results differ. Numbers must be the same to the bit. */
  static Optional<String> difference(String place, JsonNode served, JsonNode expected) {
    if (expected.equals(served)) {
      return Optional.empty();
    }
    List<Optional<String>> inside = new ArrayList<>();
    expected
        .properties()
        .forEach(
            field ->
                inside.add(
                    difference(
                        place + "/" + field.getKey(),
                        served.path(field.getKey()),
                        field.getValue())));
    for (int i = 0; expected.isArray() && i < expected.size(); i++) {
      inside.add(difference(place + "/" + i, served.path(i), expected.get(i)));
    }
    return inside.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                Optional.of(
                    "%s is %.200s, and the command line has %.200s"
                        .formatted(place, served, expected)));
  }

  private static NavigableSet<Long> indicesOf(String model, Collection<Event> events) {
    NavigableSet<Long> versions = new TreeSet<>();
    events.stream()
        .filter(event -> event.name().equals("indices") && event.model().equals(model))
        .forEach(event -> versions.add(event.version()));
    return versions;
  }
}
