package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits through the services: how little is studied again, and that the figures are a full run's.
 */
class IncrementalTest {
  private static final int FEEDERS = 6;

  private final RunningStack stack = SharedStack.get();
  private final Gateway gateway = stack.gateway();

  @Test
  void onlyTheTouchedFeedersAndTheirNeighboursAreStudiedAgain() throws Exception {
    String id = "parts-touched";
    try (EventStream events = new EventStream(gateway, "?model=" + id)) {
      events.awaitIndices(id, gateway.put(ring(id, 4)));

      double before = partsRun();
      events.awaitIndices(id, change(id, upsert("sections", span(2, 0.5, 4))));
      assertThat(partsRun() - before).as("after a rate").isEqualTo(1);

      before = partsRun();
      JsonNode event =
          events.awaitIndices(
              id,
              change(
                  id,
                  "{\"op\":\"delete\",\"table\":\"devices\",\"id\":\"open2\"},{\"op\":\"delete\",\"table\":\"sections\",\"id\":\"tie2\"}"));
      assertThat(partsRun() - before).as("after the loss of a tie").isBetween(2.0, 4.0);
      // By hand: five equal feeders with 0.1 faults a year and one with 0.5, each of 4 h.
      assertThat(event.get("saidiHours").asDouble()).isCloseTo(4.0 / FEEDERS, within(1e-12));
    }
  }

  @Test
  void aBurstWithBadEditsInItKeepsEveryGoodOneAsAVersion(@TempDir Path folder) throws Exception {
    String id = "parts-burst";
    int edits = 160;
    ExecutorService clients = Executors.newFixedThreadPool(16);
    try (EventStream events = new EventStream(gateway, "?model=" + id)) {
      gateway.put(ring(id, 5));
      List<Future<Integer>> answers = new ArrayList<>();
      for (int i = 0; i < edits; i++) {
        String load =
            "{\"id\":\"new%d\",\"node\":\"end%d\",\"customers\":1,\"averageKw\":%d.1,\"set\":\"%s\"}"
                .formatted(i, i % FEEDERS, i, "north".repeat(10));
        boolean spoil = i % 10 == 0;
        answers.add(
            clients.submit(
                () -> {
                  if (spoil) {
                    ProblemDocuments.of(
                        post(id, upsert("loads", load.replace("end", "nowhere"))), 422);
                  }
                  return change(id, upsert("loads", load));
                }));
      }
      List<Integer> versions = new ArrayList<>();
      for (Future<Integer> answer : answers) {
        versions.add(answer.get());
      }
      assertThat(versions)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(2, edits + 1).boxed().toList());

      JsonNode last = events.awaitIndices(id, edits + 1);
      JsonNode newest = gateway.get("/api/models/" + id);
      JsonNode full =
          LongStudy.analyze(
              Files.writeString(folder.resolve("newest.json"), newest.toString()), Map.of());
      assertThat(last.get("saidiHours")).isEqualTo(full.at("/system/saidiHours"));
      assertThat(last.get("ensMwh")).isEqualTo(full.at("/system/ensMwh"));
      LongStudy.assertIdentical("", gateway.awaitIndices(id, edits + 1), full);
      assertThat(gateway.put(newest)).as("the same content again").isEqualTo(edits + 1);
    } finally {
      clients.shutdownNow();
    }
    // Before and after a snapshot, and whether or not the version had a study of its own.
    for (int version : List.of(2, 60, 61, 62, 150)) {
      assertThat(gateway.get("/api/models/" + id + "?version=" + version).get("loads"))
          .hasSize(FEEDERS + version - 1);
      assertThat(gateway.awaitIndices(id, version).at("/system/customers").asInt())
          .isEqualTo(10 * FEEDERS + version - 1);
    }
  }

  @Test
  void aPartThatCannotBeStudiedFailsTheStudyWithItsReasonUntilItIsMended() {
    String id = "parts-refused";
    gateway.awaitIndices(id, gateway.put(ring(id, 6)));

    change(id, upsert("defaults", "{\"transferLimits\":true}"));
    Patience.await("the refusal")
        .until(
            () ->
                gateway
                    .request()
                    .get("/api/models/" + id + "/indices?version=2")
                    .asString()
                    .contains("no nominalKv is given"));

    int mended = change(id, upsert("defaults", "{\"switchingHours\":2}"));
    assertThat(gateway.awaitIndices(id, mended).at("/system/saidiHours").asDouble())
        .isCloseTo(0.6, within(1e-12));
  }

  private double partsRun() {
    Gateway worker =
        new Gateway(URI.create("http://127.0.0.1:" + stack.port("contingency-service")));
    return worker
        .request()
        .get("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith("gridrisk_parts_run_total"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private int change(String id, String changes) {
    return Json.body(post(id, changes), 200).get("version").asInt();
  }

  private Response post(String id, String changes) {
    return gateway
        .sending("{\"changes\":[" + changes + "]}")
        .post("/api/models/" + id + "/changes?hold=false");
  }

  private static String upsert(String table, String row) {
    return "{\"op\":\"upsert\",\"table\":\"%s\",\"row\":%s}".formatted(table, row);
  }

  private static String span(int feeder, double failuresPerYear, int repairHours) {
    return "{\"id\":\"span#\",\"from\":\"head#\",\"to\":\"end#\",\"failuresPerYear\":%s,\"repairHours\":%d}"
        .formatted(failuresPerYear, repairHours)
        .replace("#", "" + feeder);
  }

  /** Feeders of one span and ten customers, each tied to the next. */
  private static JsonNode ring(String id, int repairHours) {
    return Json.parse(
        """
        {"formatVersion":1, "kind":"distribution", "id":"%s",
         "sources":[%s], "sections":[%s, %s], "devices":[%s], "loads":[%s]}
        """
            .formatted(
                id,
                each("{\"id\":\"F#\",\"node\":\"head#\"}"),
                IntStream.range(0, FEEDERS)
                    .mapToObj(f -> span(f, 0.1, repairHours))
                    .collect(Collectors.joining(",")),
                each("{\"id\":\"tie#\",\"from\":\"end#\",\"to\":\"end@\"}"),
                each(
                    "{\"id\":\"open#\",\"type\":\"switch\",\"section\":\"tie#\",\"node\":\"end@\",\"normallyOpen\":true}"),
                each("{\"id\":\"load#\",\"node\":\"end#\",\"customers\":10,\"averageKw\":10}")));
  }

  /** A row for each feeder: # is its number, and @ the next one's. */
  private static String each(String row) {
    return IntStream.range(0, FEEDERS)
        .mapToObj(f -> row.replace("#", "" + f).replace("@", "" + (f + 1) % FEEDERS))
        .collect(Collectors.joining(","));
  }
}
