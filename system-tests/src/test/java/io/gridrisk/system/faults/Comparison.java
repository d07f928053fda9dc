package io.gridrisk.system.faults;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridrisk.system.Command;
import io.gridrisk.system.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds served results against {@code gridrisk analyze}, many versions to one start of it. */
final class Comparison {
  /**
   * A version's result.
   *
   * @param headline what subscribers heard of it, if it is a distribution network's: that is merged
   *     from parts, and the result is not
   * @param blame takes the difference, if there is one
   */
  record Served(
      String name,
      JsonNode model,
      JsonNode result,
      @Nullable JsonNode headline,
      Consumer<String> blame) {}

  private final Path folder = Repository.scratch("fault-versions");
  private final Map<Question, JsonNode> answers = new EnumMap<>(Question.class);
  private final List<Served> waiting = new ArrayList<>();
  private int compared;

  Comparison() throws IOException {
    for (Question question : Question.values()) {
      List<Object> arguments = new ArrayList<>(List.of(save(question.modelId, question.model())));
      question.options.forEach((name, value) -> arguments.add("--set=" + name + "=" + value));
      answers.put(question, analyze(arguments).path(0));
    }
  }

  int compared() {
    return compared;
  }

  Optional<String> difference(String studyId, Question question, JsonNode result) {
    compared++;
    return Invariants.difference(studyId, result, requireNonNull(answers.get(question)));
  }

  void add(Served served) {
    waiting.add(served);
  }

  /** Each version goes under an id of its own, since a run takes one model of each id. */
  void compareWaiting() throws IOException {
    if (waiting.isEmpty()) {
      return;
    }
    List<Object> files = new ArrayList<>();
    for (Served served : waiting) {
      files.add(save(served.name(), served.model()));
    }
    Map<String, ObjectNode> results = new HashMap<>();
    analyze(files).forEach(one -> results.put(one.path("modelId").asText(), (ObjectNode) one));
    for (Served served : waiting) {
      ObjectNode expected = requireNonNull(results.get(served.name()));
      expected.set("modelId", served.model().path("id"));
      differences(served, expected).forEach(served.blame());
      compared++;
    }
    waiting.clear();
  }

  static List<String> differences(Served served, JsonNode expected) {
    List<String> found = new ArrayList<>();
    Invariants.difference(served.name(), served.result(), expected).ifPresent(found::add);
    JsonNode headline = served.headline();
    if (headline != null) {
      for (String index : List.of("saifi", "saidiHours", "ensMwh")) {
        Invariants.difference(
                served.name() + "/headline/" + index,
                headline.path(index),
                expected.path("system").path(index))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private Path save(String id, JsonNode model) throws IOException {
    ObjectNode renamed = model.deepCopy();
    return Files.writeString(folder.resolve(id + ".json"), renamed.put("id", id).toString());
  }

  private static JsonNode analyze(List<Object> arguments) {
    List<Object> command = new ArrayList<>(List.of("analyze", "--format", "json"));
    command.addAll(arguments);
    return Command.start(command.toArray()).json().path("results");
  }
}
