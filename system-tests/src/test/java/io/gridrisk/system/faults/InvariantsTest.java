package io.gridrisk.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.faults.History.Call;
import io.gridrisk.system.faults.History.Event;
import io.gridrisk.system.faults.History.Place;
import io.gridrisk.system.faults.History.Span;
import io.gridrisk.system.faults.History.Study;
import io.gridrisk.system.faults.History.Write;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check passes a sound history, and fails on one that is doctored. */
class InvariantsTest {
  private final History history = new History();

  @ParameterizedTest
  @CsvSource({
    "1, a, 1, 0", // As acknowledged.
    " , a, 2, 0", // Acknowledged by the broker, so in any version.
    "1, a, 2, 1", // In another version.
    "3, a, 2, 1", // No such version.
    " , a, 3, 1",
    " , b, 1, 1"
  })
  void aWriteMustBeWhereItWasAcknowledged(Long version, String row, double value, int violations) {
    history.versions("m").putAll(Map.of(1L, Map.of("a", 1.0), 2L, Map.of("a", 2.0)));

    assertThat(Invariants.writesArePresent(history, List.of(new Write("m", version, row, value))))
        .hasSize(violations);
  }

  @Test
  void aLaterVersionMayNeitherLowerARowNorLoseIt() {
    history.versions("m").putAll(Map.of(1L, Map.of("a", 1.0), 2L, Map.of("a", 2.0, "b", 1.0)));
    assertThat(Invariants.writesStay(history)).isEmpty();

    history.versions("m").put(3L, Map.of("a", 1.0));

    assertThat(Invariants.writesStay(history))
        .containsExactlyInAnyOrder(
            "Version 3 of m undoes a write to a", "Version 3 of m undoes a write to b");
  }

  @ParameterizedTest
  @CsvSource({
    "false, done, 0",
    "true, superseded, 0",
    "false, superseded, 1",
    "true, running, 1",
    "true, failed, 1",
    "false, 404, 1"
  })
  void aStudyMustEndWell(boolean defaultStudy, String status, int violations) {
    assertThat(Invariants.studiesEnd(List.of(new Study("s", defaultStudy, status, ""))))
        .hasSize(violations);
  }

  @ParameterizedTest
  @CsvSource({
    "indices, m, 6, '', 0",
    "indices, other, 1, '', 0",
    "study, m, 1, new, 0",
    "indices, m, 4, '', 1",
    "indices, m, 5, '', 1",
    "model, m, 8, '', 0",
    "model, m, 6, '', 1",
    "model, m, 9, '', 1",
    "study, m, 5, ended, 1",
    "reset, '', 0, '', 1"
  })
  void aStreamMustGoForward(String name, String model, long version, String id, int violations) {
    history.stream("one").add(new Event("model", "m", 7, "", ""));
    history.stream("one").add(new Event("study", "m", 5, "ended", "done"));
    hear("one", 5);

    history.stream("one").add(new Event(name, model, version, id, "running"));

    assertThat(Invariants.streamsGoForward(history)).hasSize(violations);
  }

  @Test
  void aStreamMustHaveWhatIsDueAndWhatAnotherHas() {
    history.due.put("m", 3L);
    hear("ahead", 1, 3, 4);
    hear("in step", 1, 3);
    assertThat(Invariants.streamsMissNothing(history)).isEmpty();

    hear("with a gap", 3);
    assertThat(Invariants.streamsMissNothing(history))
        .containsExactly("with a gap missed the indices of m at version 1");

    history.due.put("m", 5L);
    assertThat(Invariants.streamsMissNothing(history))
        .contains("ahead has no indices of m since version 5");
  }

  @ParameterizedTest
  @CsvSource({
    "12, 18, 503, 0",
    "12, 18, 0, 0",
    "9, 12, 200, 0",
    "18, 21, 200, 0",
    "12, 18, 200, 1"
  })
  void aProbeWithinAnOutageMayNotPass(long sent, long answered, int status, int violations) {
    history.outages.add(new Span(10, 20));
    history.probes.add(new Call("probe", new Span(sent, answered), status));

    assertThat(Invariants.readinessIsTrue(history)).hasSize(violations);
  }

  @ParameterizedTest
  @CsvSource({
    "200, 200, 1, 0",
    "503, 503, 1, 0",
    "200, 503, 11, 0", // The fault came after the probe was sent,
    "200, 503, 25, 0", // or while the request was under way.
    "200, 503, 1, 1",
    "200, 0, 40, 1"
  })
  void aRequestAfterA200MustSucceed(int probe, int request, long strike, int violations) {
    history.probes.add(new Call("probe", new Span(10, 12), probe));
    history.requests.add(new Call("edit", new Span(20, 30), request));
    history.strikes.add(new Span(strike, strike + 1));

    assertThat(Invariants.readinessIsTrue(history)).hasSize(violations);
  }

  @Test
  void deadLettersMustBeThoseOfTheUnreadableRecords() {
    Place junk = new Place("topic", 0, 5);
    Place sound = new Place("topic", 0, 6);

    assertThat(Invariants.deadLettersAreExact(Set.of(junk), Map.of(junk, "why"))).isEmpty();
    assertThat(Invariants.deadLettersAreExact(Set.of(junk), Map.of())).hasSize(1);
    assertThat(Invariants.deadLettersAreExact(Set.of(), Map.of(sound, "why"))).hasSize(1);
  }

  @Test
  void aResultAndItsHeadlineMustBeTheSameToTheBit() {
    String figures = "{\"saifi\": %s, \"saidiHours\": 2.0, \"ensMwh\": 3.0}";
    JsonNode exact = Json.parse(figures.formatted(0.1));
    JsonNode oneBitOff = Json.parse(figures.formatted(Math.nextUp(0.1)));

    assertThat(differences(exact, exact, exact)).isEmpty();
    assertThat(differences(oneBitOff, exact, exact))
        .singleElement()
        .asString()
        .startsWith("v/system/saifi");
    assertThat(differences(exact, oneBitOff, exact))
        .singleElement()
        .asString()
        .startsWith("v/headline/saifi");
    assertThat(Invariants.difference("", Json.parse("[1, 2]"), Json.parse("[1]"))).isPresent();
    assertThat(Invariants.difference("", Json.parse("null"), exact)).isPresent();
  }

  private static List<String> differences(JsonNode system, JsonNode headline, JsonNode expected) {
    JsonNode result = Json.parse("{\"system\": " + system + "}");
    return Comparison.differences(
        new Comparison.Served("v", Json.parse("{}"), result, headline, unused -> {}),
        Json.parse("{\"system\": " + expected + "}"));
  }

  private void hear(String subscriber, long... versions) {
    for (long version : versions) {
      history.stream(subscriber).add(new Event("indices", "m", version, "", ""));
    }
  }
}
