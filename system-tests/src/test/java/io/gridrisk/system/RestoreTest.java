package io.gridrisk.system;

import static io.gridrisk.system.Substations.assertOneBusIndices;
import static io.gridrisk.system.Substations.oneBus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's services on each release's backup, which {@link RecordRelease} took with work in flight.
 * A start is slow, so the clearing of old data, which needs a setting, is tested on this stack too.
 */
@OwnStack
class RestoreTest {
  private static final List<String> WORK_TOPICS =
      List.of(Broker.LIVE_SHARDS, Broker.BATCH_SHARDS, Broker.EQUIVALENT_STATES);

  @ParameterizedTest
  @MethodSource("io.gridrisk.system.Release#all")
  void aReleasedBackupRunsOn(Release release) throws Exception {
    Path data = Repository.scratch("restored");
    Backups.run(Map.of(), "restore", release.file("backup.zip"), "--data", data);

    try (RunningStack stack =
            RunningStack.start(
                data,
                0,
                1,
                Map.of("GRIDRISK_WORK_RETENTION", "1s", "JAVA_OPTS", RunningStack.NO_CACHE));
        Broker broker = new Broker(stack)) {
      Gateway gateway = stack.gateway();
      assertWorkInFlightEnds(release, gateway);
      assertTheGisLinkDistrustsItsPositions(gateway);
      assertReleasedEventsAreTaken(release, broker);
      release
          .json("answers.json")
          .properties()
          .forEach(
              answer ->
                  Release.assertKeeps(
                      answer.getKey(), gateway.get(answer.getKey()), answer.getValue(), 0));
      assertThat(gateway.modelIds()).doesNotContain("angra", "deleted");
      assertThat(gateway.put(oneBus("deleted", 1))).as("no number is used twice").isEqualTo(2);

      assertUnhandledShardsAreKept(stack, broker);
      assertOnlyWhatIsStoredStays(stack, broker);
    }
  }

  private static void assertWorkInFlightEnds(Release release, Gateway gateway) {
    JsonNode running = release.json("running.json");
    assertOneBusIndices(gateway.awaitIndices("only-in-kafka", 1), 4);
    assertOneBusIndices(gateway.awaitIndices("only-in-outbox", 1), 5);
    // By hand: one fault a year, of 5 hours.
    assertThat(gateway.awaitIndices("feeder-only-in-kafka", 1).at("/system/saidiHours").asDouble())
        .isCloseTo(5, within(1e-9));
    assertOneBusIndices(
        gateway.awaitStudy(running.get("unsent").asText(), "done").get("result"), 3);
    LongStudy.SAMPLED.assertEqualsCommandLine(
        gateway.awaitStudy(running.get("halfDone").asText(), "done"));
    assertThat(gateway.get("/api/studies?defaults=true&model=deleted-in-flight").get("studies"))
        .isEmpty();
  }

  private static void assertTheGisLinkDistrustsItsPositions(Gateway gateway) {
    Patience.await("the GIS's model to be marked stale")
        .until(
            () -> gateway.listed("gis-town").at("/stale/reason").asText(),
            reason -> reason.contains("Take a new snapshot"));
  }

  private static void assertReleasedEventsAreTaken(Release release, Broker broker)
      throws Exception {
    var schemas = AsyncApi.schemas(Repository.read(Release.ASYNC_API));
    JsonNode events = release.json("events.json");
    for (JsonNode event : events) {
      String topic = event.get("topic").asText();
      JsonNode value = event.get("value");
      // The schemas describe what is sent today, which may demand more than was sent then.
      assertThat(schemas.get(topic).values())
          .as("the schemas of %s", value.get("type"))
          .anyMatch(
              schema ->
                  schema.validate(value).stream()
                      .allMatch(one -> one.getType().equals("required")));
      broker.send(topic, null, event.get("key").asText(), value.toString());
    }
    broker.awaitHandled();

    assertThat(events.size()).isGreaterThanOrEqualTo(10);
    assertThat(broker.read(Broker.DEAD_LETTERS)).as("only the one that was sent").hasSize(1);
  }

  private static void assertUnhandledShardsAreKept(RunningStack stack, Broker broker)
      throws Exception {
    Gateway gateway = stack.gateway();
    long worker = stack.processes("contingency-service").get(0).get("pid").asLong();
    String id;
    Signals.send("STOP", worker);
    try {
      id = gateway.startStudy("fed", Map.of());
      Patience.await("the shard to outlast its retention")
          .during(Duration.ofSeconds(3))
          .until(() -> !broker.about(Broker.BATCH_SHARDS, id).isEmpty());
    } finally {
      Signals.send("CONT", worker);
    }
    gateway.awaitStudy(id, "done");
  }

  private static void assertOnlyWhatIsStoredStays(RunningStack stack, Broker broker)
      throws Exception {
    Gateway gateway = stack.gateway();
    broker.awaitHandled();
    Map<String, List<String>> before = Backups.tables(Backups.of(stack.data()));
    for (int version = 1; version <= 12; version++) {
      var model = Edits.DISTRIBUTION.model("much-read");
      model.withObject("/sections/0").put("failuresPerYear", version);
      gateway.awaitIndices("much-read", gateway.put(model));
    }
    broker.awaitHandled();
    Map<String, List<String>> after = Backups.tables(Backups.of(stack.data()));

    assertThat(after.get("indices/study_result"))
        .hasSize(before.get("indices/study_result").size() + 10);
    // By hand: one fault a year, of 5 hours. This result was cleared, and is worked out again.
    assertThat(gateway.awaitIndices("much-read", 1).at("/system/saidiHours").asDouble())
        .isCloseTo(5, within(1e-9));
    for (String table : List.of("indices/partial_part", "indices/outbox", "topology/outbox")) {
      assertThat(after.get(table)).as(table).isEmpty();
    }
    for (String topic : WORK_TOPICS) {
      Patience.await(topic + " to be cleared").until(() -> broker.read(topic).isEmpty());
    }
  }
}
