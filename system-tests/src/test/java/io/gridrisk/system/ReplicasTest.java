package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Two replicas of every service, set by their environment alone on servers that `up` did not start.
 */
@OwnStack
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReplicasTest {
  private static final String WORKERS = "gridrisk.workers.batch";
  private static final String SHARDS = "gridrisk.shards.batch";
  private static final List<String> GROUPS =
      List.of(
          WORKERS, "gridrisk.workers.live", "gridrisk.indices.models", "gridrisk.indices.partials");
  private static final int EDITS_EACH = 15;

  private static final Deque<AutoCloseable> started = new ArrayDeque<>();
  private static final Map<String, String> environment = new HashMap<>();
  private static OutsideKafka kafka;
  private static List<Replica> replicas;

  /** All start at once on an empty database and broker, so they race to migrate and make topics. */
  @BeforeAll
  static void start() throws Exception {
    Certificate certificate = Certificate.make(Repository.scratch("certificate"));
    environment.putAll(own(new OutsidePostgres(certificate)).environment());
    kafka = own(new OutsideKafka(certificate));
    environment.putAll(kafka.environment());
    environment.put("GRIDRISK_SERVICE_SECRET", UUID.randomUUID().toString());
    environment.put("WORKER_THREADS", "1");
    replicas = List.of(own(new Replica(environment)), own(new Replica(environment)));
    replicas.forEach(Replica::awaitReady);
    Patience.await("two members in each group").until(() -> kafka.hasMembers(GROUPS, 2));
  }

  @AfterAll
  static void stop() throws Exception {
    while (!started.isEmpty()) {
      started.pop().close();
    }
  }

  @Test
  void editsThroughBothReplicasMakeOneModel() throws Exception {
    String id = "both";
    int last = 1 + 2 * EDITS_EACH;
    try (EventStream here = new EventStream(gateway(0), "?model=" + id);
        EventStream there = new EventStream(gateway(1), "?model=" + id)) {
      gateway(0).put(Feeders.twoSets(id));

      List<List<Integer>> versions =
          onBoth(
              side ->
                  IntStream.range(0, EDITS_EACH)
                      .mapToObj(i -> edit(side, id, load(side + "-" + i, "n" + (1 + side))))
                      .toList());

      assertThat(versions.stream().flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(2, last).boxed().toList());
      for (EventStream events : List.of(here, there)) {
        // By hand: as many customers are out for 2 h a year as for 3 h.
        JsonNode newest = events.awaitIndices(id, last);
        assertThat(newest.findPath("saidiHours").asDouble()).isCloseTo(2.5, within(1e-12));
        assertThat(
                events.received("indices").stream()
                    .map(event -> event.get("version").asInt())
                    .toList())
            .isSorted()
            .doesNotHaveDuplicates();
      }
    }
    JsonNode model = gateway(0).get("/api/models/" + id);
    assertThat(model.get("loads")).hasSize(2 + 2 * EDITS_EACH);
    assertThat(gateway(1).get("/api/models/" + id)).isEqualTo(model);
    Path file = Files.writeString(Repository.scratch(id).resolve("model.json"), model.toString());
    LongStudy.assertIdentical(
        "", gateway(1).awaitIndices(id, last), LongStudy.analyze(file, Map.of()));
  }

  @Test
  void anEditBuildsOnTheOtherReplicasWithoutReadingTheModelAgain() {
    String id = "in-turn";
    gateway(0).put(Feeders.twoSets(id));
    edit(1, id, span(2));
    double loaded = sum(Replica.TOPOLOGY, "gridrisk_models_loaded_total");

    for (int node = 3; node <= 6; node++) {
      assertThat(edit((node + 1) % 2, id, span(node), load("at-" + node, "n" + node)))
          .isEqualTo(node);
    }

    assertThat(sum(Replica.TOPOLOGY, "gridrisk_models_loaded_total"))
        .isPositive()
        .isEqualTo(loaded);
    // By hand: North's 100 customers have 1 fault, and South's 500 have 3 and one of each new span.
    assertThat(gateway(0).awaitIndices(id, 6).at("/system/saifi").asDouble())
        .isCloseTo((1 + 5 * 8) / 6.0, within(1e-12));

    gateway(0).put(Feeders.twoSets(id));
    assertThat(edit(1, id, load("after", "n1"))).isEqualTo(8);
    assertThat(gateway(1).awaitIndices(id, 8).at("/system/saifi").asDouble())
        .isCloseTo((1 + 3 + 1) / 3.0, within(1e-12));
  }

  @Test
  void ofTwoEditsOfOneVersionOneIsRefused() {
    gateway(0).put(Feeders.twoSets("race"));
    for (int version = 1; version <= 5; version++) {
      int seen = version;
      assertThat(
              onBoth(
                  side ->
                      gateway(side)
                          .sending(
                              "{\"changes\": " + Edits.list(load(seen + "-" + side, "n1")) + "}")
                          .header("If-Match", "\"" + seen + "\"")
                          .post("/api/models/race/changes")
                          .statusCode()))
          .containsExactlyInAnyOrder(200, 412);
    }
    assertThat(gateway(1).get("/api/models/race").get("loads")).hasSize(2 + 5);
  }

  @Test
  void theWorkersShareAStudyAndTheirLagCountsItsWaitingShards() throws Exception {
    String runs = "gridrisk_shards_run_seconds_count{topic=\"" + SHARDS;
    String study = LongStudy.ENUMERATED.startOn(withSubstation(gateway(0)));
    int planned = gateway(1).study(study).get("shardsPlanned").asInt();
    Patience.await("the shards").until(() -> kafka.records(SHARDS) == planned);

    Patience.await("no lag")
        .until(
            () -> {
              long lag = kafka.lag(WORKERS, SHARDS);
              assertThat(lag).isBetween(planned - (long) sum(Replica.WORKER, runs), (long) planned);
              return lag == 0;
            });

    LongStudy.ENUMERATED.assertEqualsCommandLine(gateway(1).awaitStudy(study, "done"));
    for (Replica replica : replicas) {
      assertThat(replica.metric(Replica.WORKER, runs)).isCloseTo(planned / 2.0, within(0.5));
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void oneReplicaOfEachCarriesOn() throws Exception {
    String id = "followed";
    gateway(0).put(Feeders.twoSets(id));
    try (GisTopics gis = new GisTopics(kafka.operator())) {
      gis.send(southFails(5));
      String mapping =
          """
          {"topicPrefix": "%s", "tables": [{"from": "net.span", "to": "sections",
            "columns": {"id": "id", "failuresPerYear": "faults"}}]}
          """
              .formatted(OutsideKafka.GIS_PREFIX);
      Json.body(gateway(0).sending(mapping).put("/api/models/" + id + "/gis"), 200);
      gateway(1).awaitIndices(id, 2);
      Replica lost = replicas.get(replicas.get(0).follows(id) ? 0 : 1);
      Replica left = replicas.get(1 - replicas.indexOf(lost));
      assertThat(left.follows(id)).isFalse();
      String lastEventId;
      try (EventStream before = new EventStream(lost.gateway(), "?model=" + id)) {
        gis.send(southFails(7));
        before.awaitIndices(id, 3);
        lastEventId = before.lastId();
      }
      withSubstation(lost.gateway());
      List<String> studies =
          Stream.generate(() -> LongStudy.ENUMERATED.startOn(lost.gateway())).limit(2).toList();
      Patience.await("the shards").until(() -> kafka.lag(WORKERS, SHARDS) > 0);

      // The worker is stopped as Kubernetes would when it scales in. The others are killed.
      lost.process(Replica.WORKER).process().destroy();
      Stream.of(Replica.TOPOLOGY, Replica.INDICES, Replica.GATEWAY)
          .map(lost::process)
          .forEach(JavaProcess::close);
      gis.send(southFails(9));

      assertThat(lost.process(Replica.WORKER).exitStatus())
          .as("the status after SIGTERM")
          .isIn(0, 143);
      left.gateway().awaitIndices(id, 4);
      try (EventStream after = new EventStream(left.gateway(), "?model=" + id, lastEventId)) {
        // By hand: half of the customers have 1 fault a year, and half 9.
        assertThat(after.awaitIndices(id, 4).findPath("saifi").asDouble()).isEqualTo(5);
        assertThat(after.received("indices")).hasSize(1);
      }
      for (String study : studies) {
        LongStudy.ENUMERATED.assertEqualsCommandLine(left.gateway().awaitStudy(study, "done"));
      }
      Patience.await("no lag").until(() -> kafka.lag(WORKERS, SHARDS) == 0);
      assertThat(kafka.records("gridrisk.dead-letters")).isZero();
      left.awaitReady();
    }
  }

  @Test
  void aWrongPasswordEndsTheStartAndSaysWhereToLook() throws Exception {
    Map<String, String> wrong = new HashMap<>(environment);
    wrong.compute(
        "KAFKA_SASL_JAAS_CONFIG", (name, login) -> login.replace("password=\"", "password=\"not-"));
    wrong.put("QUARKUS_HTTP_PORT", Integer.toString(JavaProcess.freePort()));
    try (JavaProcess worker = JavaProcess.service(Replica.WORKER, wrong)) {
      assertThat(worker.exitStatus()).isEqualTo(1);
      assertThat(Repository.read(worker.log())).contains("KAFKA_SASL_").doesNotContain("password=");
    }
  }

  private static <T extends AutoCloseable> T own(T server) {
    started.push(server);
    return server;
  }

  private static Gateway gateway(int side) {
    return replicas.get(side).gateway();
  }

  private static double sum(String service, String metric) {
    return replicas.stream().mapToDouble(replica -> replica.metric(service, metric)).sum();
  }

  private static <T> List<T> onBoth(IntFunction<T> work) {
    List<CompletableFuture<T>> sides = new ArrayList<>();
    IntStream.range(0, 2)
        .forEach(
            side ->
                sides.add(
                    CompletableFuture.supplyAsync(
                        () -> work.apply(side), task -> new Thread(task).start())));
    return sides.stream().map(CompletableFuture::join).toList();
  }

  private static Gateway withSubstation(Gateway gateway) {
    gateway.put(Json.parse(Repository.read(Repository.example(LongStudy.MODEL))));
    return gateway;
  }

  private static int edit(int side, String id, String... changes) {
    return Json.body(Edits.post(gateway(side), id, changes), 200).get("version").asInt();
  }

  private static String load(String id, String node) {
    return Edits.upsert(
        "loads", "{'id': '%s', 'node': '%s', 'customers': 100}".formatted(id, node));
  }

  /** Lengthens South, which ends at n2, to a node; the first is a spur. */
  private static String span(int node) {
    return Edits.upsert(
        "sections",
        "{'id': 'S%d', 'from': 'n%d', 'to': '%s', 'failuresPerYear': 1, 'repairHours': 1}"
            .formatted(node, Math.max(2, node - 1), node == 2 ? "spur" : "n" + node));
  }

  /** As Debezium tells an update. */
  private static ProducerRecord<String, String> southFails(int perYear) {
    return new ProducerRecord<>(
        OutsideKafka.GIS_PREFIX + ".net.span",
        "{\"id\": \"S\"}",
        """
        {"op": "u", "after": {"id": "S", "faults": %1$d},
         "source": {"schema": "net", "table": "span", "snapshot": "false", "txId": %1$d, "lsn": %1$d}}
        """
            .formatted(perYear));
  }
}
