package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** From SQL in PostGIS, through Debezium and Kafka, to indices at a subscriber. */
class GisTest {
  private static final String TOWN = "gis-town";

  private static PostGis database;
  private static GisTopics topics;
  private final Gateway gateway = SharedStack.get().gateway();

  @BeforeAll
  static void start() throws Exception {
    database = new PostGis();
    topics = new GisTopics(SharedStack.get());
  }

  @AfterAll
  static void stop() throws Exception {
    if (topics != null) {
      topics.close();
    }
    if (database != null) {
      database.stop();
    }
  }

  /** With the files of docs/gis.md: schemas, encoded decimals and the default replica identity. */
  @Test
  void anSqlUpdateReachesASubscriberAsANewSaidi() throws Exception {
    database.execute(example("town.sql"));
    gateway.put(Json.parse(example("town.json")));
    link(TOWN, example("mapping.json"));
    try (EventStream events = new EventStream(gateway, "?model=" + TOWN);
        Connector connector = new Connector(database, topics::send, Map.of())) {
      connector.awaitSnapshot();
      // By hand, with repairs of 4 h and switching of 1 h. L1: 0.2 x 4 + 0.1 x 1. L2: 0.3 x 4.
      assertSaidi(events, 2, (0.9 + 1.2) / 2);
      assertThat(row(TOWN, "loads", "L1").path("sector").asText()).isEqualTo("residential");
      assertThat(row(TOWN, "sections", "B").path("lengthKm").asDouble()).isEqualTo(1.1075);

      database.execute("update net.span set faults_per_year = 0.3 where id = 'B'");
      assertSaidi(events, 3, (1.1 + 2.0) / 2);

      // A fuse before its span is held. The span and its load then make one version with it.
      database.execute(
          "insert into net.switch (code, kind, span, node) values ('F1', 'FU', 'C', 'n2')");
      assertThat(awaitStale(TOWN, true).path("reason").asText()).contains("F1");
      database.execute(
          """
          insert into net.span
            select 'C', 'n2', 'n4', 900, 0.5,
              st_setsrid(st_makeline(st_point(-45.44 + i / 3e5, -22.42 + sin(i) / 1e4) order by i), 4674)
            from generate_series(0, 1999) i;
          insert into net.load_point values ('L3', 'n4', 200, 80)
          """);
      assertSaidi(events, 4, (1.1 + 2.0 + 2 * (1.1 + 0.5 * 4)) / 4);
      awaitStale(TOWN, false);

      // Everything comes again, and then an edit that leaves out the large geometry.
      String course = row(TOWN, "sections", "C").path("geometry").asText();
      assertThat(course).startsWith("LINESTRING (-45.44 -22.42, ");
      List.copyOf(connector.sent).forEach(topics::send);
      database.execute("update net.span set faults_per_year = 0.25 where id = 'C'");
      assertSaidi(events, 5, (1.1 + 2.0 + 2 * (1.1 + 0.25 * 4)) / 4);
      assertThat(row(TOWN, "sections", "C").path("geometry").asText()).isEqualTo(course);

      // A code that the mapping lacks stops the feed, and says so, until the row is mended.
      database.execute("update net.switch set kind = 'XX' where code = 'K1'");
      assertThat(awaitStale(TOWN, true).path("reason").asText()).contains("net.switch", "XX");
      database.execute("delete from net.switch where code = 'K1'");
      assertSaidi(events, 6, (2.0 + 2.0 + 2 * (2.0 + 0.25 * 4)) / 4);
      awaitStale(TOWN, false);

      database.execute("update net.load_point set id = 'L9', customers = 600 where id = 'L3'");
      assertSaidi(events, 7, (2.0 + 2.0 + 6 * 3.0) / 8);

      // Storing the mapping again undoes what was done behind the GIS's back.
      gateway
          .sending("{\"version\": 2}")
          .post("/api/models/" + TOWN + "/restore")
          .then()
          .statusCode(200);
      link(TOWN, example("mapping.json"));
      assertSaidi(events, 9, (2.0 + 2.0 + 6 * 3.0) / 8);
    }
    gateway.request().delete("/api/models/" + TOWN).then().statusCode(204);
    gateway.request().get("/api/models/" + TOWN + "/gis").then().statusCode(404);
  }

  /** Without schemas or transaction markers. */
  @Test
  void oneDatabaseFeedsASubstationAndAGrid() throws Exception {
    database.execute(
        """
        create schema bulk;
        create table bulk.rate (id text primary key, failures numeric(6, 3));
        create table bulk.bus (number integer primary key, peak_mw real);
        insert into bulk.rate values ('bus', 0.5);
        insert into bulk.bus values (2, 50)
        """);
    gateway.put(Substations.oneBus("gis-station", 0.5));
    gateway.put(Substations.oneBusWithLoad("gis-grid-bus", 0.5));
    gateway.put(Grids.radial("gis-grid", "gis-grid-bus"));
    link(
        "gis-station",
        """
        {"topicPrefix": "bulk", "tables": [{"from": "bulk.rate", "to": "failureModels",
          "columns": {"id": "id", "passiveFailuresPerYear": {"column": "failures", "scale": 3}}}]}
        """);
    link(
        "gis-grid",
        """
        {"topicPrefix": "bulk", "tables": [{"from": "bulk.bus", "to": "buses",
          "columns": {"id": "number", "peakMw": "peak_mw"}}]}
        """);
    Map<String, String> settings =
        Map.of(
            "topic.prefix",
            "bulk",
            "schema.include.list",
            "bulk",
            "provide.transaction.metadata",
            "false",
            "converter.schemas.enable",
            "false");
    try (Connector connector = new Connector(database, topics::send, settings)) {
      connector.awaitSnapshot();
      database.execute("update bulk.rate set failures = 1.25; update bulk.bus set peak_mw = 62.5");

      Substations.assertOneBusIndices(gateway.awaitIndices("gis-station", 2), 1.25);
      gateway.awaitIndices("gis-grid", 2);
      assertThat(row("gis-grid", "buses", "2").path("peakMw").asDouble()).isEqualTo(62.5);
      assertThat(connector.sent).noneMatch(record -> record.value().contains("payload"));
    }

    topics.send(new ProducerRecord<>("bulk.bulk.bus", "2", "not JSON"));
    assertThat(awaitStale("gis-grid", true).path("reason").asText()).contains("bulk.bulk.bus");
    try (Broker broker = new Broker(SharedStack.get())) {
      broker.awaitDeadLetter(
          letter -> letter.at("/original/topic").asText().equals("bulk.bulk.bus"));
    }
    for (String id : List.of("gis-grid", "gis-station")) {
      gateway.request().delete("/api/models/" + id + "/gis").then().statusCode(204);
      awaitStale(id, false);
      assertThat(Json.items(gateway.get("/api/audit?model=" + id).get("entries")))
          .map(entry -> entry.get("action").asText() + " " + entry.at("/author/id").asText())
          .containsSubsequence("gis.unlinked local", "model.changed gis", "gis.linked local");
    }
  }

  /** The independent figures are those of the same database uploaded as a file. */
  @Test
  void theBdgdPresetBuildsAndFollowsARealUtility() throws Exception {
    Path file = Repository.shared("data/public/bdgd/mux-2024/mux-2024.gpkg");
    database.load(
        file,
        "mux",
        "CTMT",
        "SSDMT",
        "UNSEMT",
        "UNREMT",
        "UNCRMT",
        "UNTRMT",
        "UCBT_tab",
        "UCMT_tab",
        "CONJ",
        "SUB",
        "BASE");
    // Its column CMAX has a name that PostgreSQL keeps for itself.
    database.load(file, "mux", "SEGCON", "-select", "COD_ID,R1,X1,CNOM");
    link("gis-mux", "{\"topicPrefix\": \"mux\", \"preset\": \"bdgd\"}");
    Map<String, String> settings =
        Map.of(
            "topic.prefix",
            "mux",
            "schema.include.list",
            "mux",
            "converter.schemas.enable",
            "false");
    try (Connector connector = new Connector(database, topics::send, settings)) {
      JsonNode uploaded = Json.body(gateway.upload(file), 200).at("/models/0");
      JsonNode expected =
          gateway.awaitIndices(uploaded.get("id").asText(), uploaded.get("version").asInt());
      connector.awaitSnapshot();
      JsonNode state = awaitState("gis-mux", now -> now.path("snapshotApplied").asBoolean());
      assertThat(state.path("problem").asText("")).isEmpty();
      assertThat(state.path("unmappedTables").toString()).isEqualTo("[\"mux.base\"]");

      JsonNode system = gateway.awaitIndices("gis-mux", 1).get("system");
      for (String index : List.of("customers", "saifi", "saidiHours", "ensMwh")) {
        assertThat(system.get(index).asDouble())
            .as(index)
            .isCloseTo(expected.get("system").get(index).asDouble(), within(1e-9));
      }

      database.execute(
          "update mux.ucbt_tab set sit_ativ = 'DS' where ctid in (select ctid from mux.ucbt_tab where sit_ativ = 'AT' limit 7)");
      assertThat(gateway.awaitIndices("gis-mux", 2).at("/system/customers").asInt())
          .isEqualTo(12_977 - 7);
    }
    gateway.request().delete("/api/models/gis-mux").then().statusCode(204);
    assertThat(gateway.get("/api/audit?model=gis-mux&action=gis").findValuesAsText("action"))
        .containsExactly("gis.unlinked", "gis.linked");
  }

  @Test
  void aMappingIsRefusedWithItsFault() {
    gateway.put(Feeders.minimal("gis-refused"));
    String path = "/api/models/gis-refused/gis";

    JsonNode problem =
        Json.body(
            gateway.sending(example("mapping.json").replace("lengthKm", "lenghtKm")).put(path),
            422);

    assertThat(problem.toString()).contains("tables[0].columns", "lengthKm");
    gateway.sending("{").put(path).then().statusCode(400);
    gateway.sending("[]").put(path).then().statusCode(422);
    gateway.request().get(path).then().statusCode(404);
    gateway.request().delete(path).then().statusCode(404);
  }

  private static String example(String name) {
    return Repository.read(Repository.ROOT.resolve("config/gis").resolve(name));
  }

  private void link(String id, String mapping) {
    Json.body(gateway.sending(mapping).put("/api/models/" + id + "/gis"), 200);
  }

  private JsonNode awaitState(String id, Predicate<JsonNode> wanted) {
    return Patience.await("the link of " + id)
        .until(() -> gateway.get("/api/models/" + id + "/gis").path("state"), wanted);
  }

  private JsonNode awaitStale(String id, boolean stale) {
    return Patience.await(id + " to be stale: " + stale)
        .until(
            () -> gateway.get("/api/models/" + id + "/held").path("stale"),
            mark -> mark.isObject() == stale);
  }

  private static void assertSaidi(EventStream events, int version, double hours) {
    assertThat(events.awaitIndices(TOWN, version).findPath("saidiHours").asDouble())
        .isCloseTo(hours, within(1e-9));
  }

  private JsonNode row(String model, String table, String id) {
    return Json.items(gateway.get("/api/models/" + model).get(table)).stream()
        .filter(row -> row.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
