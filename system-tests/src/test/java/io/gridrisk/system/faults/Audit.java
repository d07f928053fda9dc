package io.gridrisk.system.faults;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.History.Place;
import io.gridrisk.system.faults.History.Study;
import io.gridrisk.system.faults.History.Write;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.core.ConditionTimeoutException;

/** Reads back all that was asked of the stack until now, while the traffic goes on. */
final class Audit {
  private final Target target;
  private final Traffic traffic;
  private final History history;
  private final Comparison comparison;
  private final Set<String> reported = new HashSet<>();
  private long deadline;

  Audit(Target target, Traffic traffic, History history, Comparison comparison) {
    this.target = target;
    this.traffic = traffic;
    this.history = history;
    this.comparison = comparison;
  }

  /** Tells of each violation once. Differences in versions' results are told when compared. */
  void run(Consumer<String> blame) {
    deadline = System.nanoTime() + Patience.LIMIT.toNanos();
    List<Write> writes = List.copyOf(history.writes);
    awaitConsumers(blame);
    for (Edited edited : Edited.values()) {
      readNewVersions(edited);
    }
    history.due.forEach((model, due) -> await(() -> traffic.allHaveIndices(model, due)));
    unreadStudies().forEach(id -> readStudy(id, blame));
    // An unreadable dead letter is only logged.
    Set<Place> unreadable =
        history.unreadable.stream()
            .filter(place -> !place.topic().equals(Topics.DEAD_LETTERS))
            .collect(toSet());
    await(
        () -> {
          history.deadLetters.putAll(target.topics().newDeadLetters(history));
          return history.deadLetters.keySet().containsAll(unreadable);
        });
    Stream.of(
            Invariants.writesArePresent(history, writes),
            Invariants.writesStay(history),
            Invariants.studiesEnd(history.studies.values()),
            Invariants.streamsGoForward(history),
            Invariants.streamsMissNothing(history),
            Invariants.readinessIsTrue(history),
            Invariants.deadLettersAreExact(unreadable, history.deadLetters))
        .flatMap(List::stream)
        .filter(reported::add)
        .forEach(blame);
  }

  /** Makes the next audit read every version again, which shows what a later fault did to it. */
  void forgetVersions() {
    history.models().forEach(model -> history.versions(model).clear());
  }

  private void awaitConsumers(Consumer<String> blame) {
    Map<Topics.Group, Map<TopicPartition, Long>> ends = new HashMap<>();
    Topics.GROUPS.forEach(group -> ends.put(group, target.topics().ends(group.topic())));
    ends.forEach(
        (group, end) -> {
          if (!await(() -> target.topics().hasCommitted(group, end))) {
            blame.accept("Group %s is stuck before %s".formatted(group.id(), end));
          }
        });
  }

  private void readNewVersions(Edited edited) {
    var versions = history.versions(edited.id);
    long newest =
        target
            .client()
            .read("/api/models/" + edited.id + "/versions?limit=1")
            .json()
            .at("/versions/0/version")
            .asLong();
    for (long next = versions.isEmpty() ? 1 : versions.lastKey(); next <= newest; next++) {
      versions.put(next, edited.values(model(edited.id, next)));
    }
    history.due.put(edited.id, newest);
  }

  /** A study whose start was not acknowledged may have started all the same. */
  private Set<String> unreadStudies() {
    Set<String> ids = new HashSet<>(history.startedStudies);
    history.streams.values().stream()
        .flatMap(events -> events.stream().filter(event -> event.name().equals("study")))
        .forEach(event -> ids.add(event.studyId()));
    target
        .client()
        .read("/api/studies?status=running&defaults=true")
        .json()
        .path("studies")
        .forEach(study -> ids.add(study.path("id").asText()));
    ids.removeAll(history.studies.keySet());
    return ids;
  }

  private void readStudy(String id, Consumer<String> blame) {
    String path = "/api/studies/" + id;
    JsonNode study = target.client().read(path).json();
    if (isRunning(study)) {
      await(() -> !isRunning(target.client().read(path).json()));
      study = target.client().read(path).json();
    }
    boolean isDefault = study.path("defaultStudy").asBoolean();
    String status = study.path("status").asText();
    history.studies.put(id, new Study(id, isDefault, status, study.path("error").asText()));
    if (!status.equals("done")) {
      return;
    }
    String modelId = study.path("modelId").asText();
    long version = study.path("version").asLong();
    JsonNode result = study.path("result");
    for (Question question : Question.values()) {
      if (!isDefault && question.modelId.equals(modelId)) {
        comparison.difference(id, question, result).ifPresent(blame);
      }
    }
    if (history.models().contains(modelId)) {
      JsonNode headline = result.has("system") ? traffic.steady().headlines().get(id) : null;
      comparison.add(
          new Comparison.Served(
              modelId + "-" + version, model(modelId, version), result, headline, blame));
    }
  }

  private static boolean isRunning(JsonNode study) {
    return study.path("status").asText().equals("running");
  }

  private JsonNode model(String id, long version) {
    return target.client().read("/api/models/" + id + "?version=" + version).json();
  }

  /** One audit's waits share one patience. What has not come by then is left to the invariants. */
  private boolean await(Callable<Boolean> condition) {
    boolean[] met = {false};
    try {
      Patience.await("the audit")
          .ignoreExceptions()
          .until(
              () -> {
                met[0] = condition.call();
                return met[0] || System.nanoTime() - deadline > 0;
              });
    } catch (ConditionTimeoutException e) {
      return false;
    }
    return met[0];
  }
}
