package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Studies of many shards, whose result must be the command line's however they are run. */
enum LongStudy {
  ENUMERATED,
  SAMPLED;

  static final String MODEL = "ivaipora";

  private static final Map<LongStudy, JsonNode> COMMAND_LINE = new EnumMap<>(LongStudy.class);

  Map<String, ?> options() {
    return this == ENUMERATED
        ? Map.of("order", 3)
        : Map.of("order", 2, "samples", 300_000, "seed", 7);
  }

  String startOn(Gateway gateway) {
    return gateway.startStudy(MODEL, options());
  }

  void assertEqualsCommandLine(JsonNode study) {
    assertThat(study.get("shardsDone").asInt())
        .isEqualTo(study.get("shardsPlanned").asInt())
        .isGreaterThan(3);
    assertThat(study.at("/result/statesSampled").asLong() > 0).isEqualTo(this == SAMPLED);
    assertIdentical(
        "",
        study.get("result"),
        COMMAND_LINE.computeIfAbsent(
            this, unused -> analyze(Repository.example(MODEL), options())));
  }

  static JsonNode analyze(Path model, Map<String, ?> options) {
    List<Object> arguments = new ArrayList<>(List.of("analyze", model, "--format", "json"));
    options.forEach((name, value) -> arguments.addAll(List.of("--set", name + "=" + value)));
    return Command.start(arguments.toArray()).json().get("results").get(0);
  }

  /** Names the first place that differs, since whole results are too long to read. */
  static void assertIdentical(String place, JsonNode actual, JsonNode expected) {
    if (expected.equals(actual)) {
      return;
    }
    if (expected.isContainerNode()) {
      assertThat(actual.size()).as("size of " + place).isEqualTo(expected.size());
      for (Map.Entry<String, JsonNode> field : expected.properties()) {
        assertIdentical(
            place + "/" + field.getKey(), actual.path(field.getKey()), field.getValue());
      }
      for (int i = 0; expected.isArray() && i < expected.size(); i++) {
        assertIdentical(place + "/" + i, actual.path(i), expected.get(i));
      }
    }
    throw new AssertionError("At %s, expected %s but got %s".formatted(place, expected, actual));
  }
}
