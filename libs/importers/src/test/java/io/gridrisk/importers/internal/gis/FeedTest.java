package io.gridrisk.importers.internal.gis;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.importers.internal.gis.Wire.Edit;
import io.gridrisk.importers.internal.gis.Wire.Sent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Snapshots, transactions, repeats and restarts. */
class FeedTest {
  static final String NETWORK =
      """
      {'formatVersion':1, 'kind':'distribution', 'id':'m', 'crs':'EPSG:4674',
       'sources':[{'id':'S', 'node':'n0'}],
       'sections':[{'id':'1', 'from':'n0', 'to':'n1', 'failuresPerYear':0.1, 'repairHours':5}],
       'devices':[{'id':'B', 'type':'breaker', 'section':'1', 'node':'n0'}],
       'loads':[{'id':'L', 'node':'n1', 'customers':10}]}
      """;
  private static final String MAPPING =
      """
      {'topicPrefix':'gis', 'tables':[
        {'from':'net.span', 'to':'sections', 'defaults':{'from':'n1'},
         'columns':{'id':'id', 'to':'id', 'lengthKm':'km'}},
        {'from':'net.load', 'to':'loads', 'columns':{'id':'id', 'node':'id', 'customers':'n'}}]}
      """;

  private final Wire wire = new Wire();
  private final Followed followed = new Followed(NETWORK, MAPPING);

  private static Edit span(String op, String id, int km) {
    return new Edit(op, "span", "{'id':'%s', 'km':%d}".formatted(id, km));
  }

  private static Edit load(String op, String id, int customers) {
    return new Edit(op, "load", "{'id':'%s', 'n':%d}".formatted(id, customers));
  }

  @Test
  void aTransactionWaitsForItsLastEventAndHoldsUpLaterOnes() {
    List<Sent> first = new ArrayList<>(wire.marked(span("c", "a", 1), load("c", "a", 5)));
    Sent late = first.remove(1);

    followed.take(first).take(wire.marked(load("u", "a", 6)), 31_000);
    assertThat(followed.batches).isZero();
    assertThat(followed.state().problem()).contains("Transaction 1001", "incomplete");

    followed.take(List.of(late), 0);
    assertThat(followed.batches).isOne();
    assertThat(followed.row("loads", "a").path("customers").asInt()).isEqualTo(6);
    assertThat(followed.state().problem()).isNull();
  }

  @Test
  void withoutMarkersATransactionEndsWhenNothingMoreOfItComes() {
    List<Sent> records = wire.unmarked(load("c", "a", 5), span("c", "a", 1));

    followed.take(records.subList(0, 1), 100).take(records.subList(1, 2), 100);
    assertThat(followed.batches).isZero();

    assertThat(followed.take(List.of(), 100).batches).isOne();
  }

  @Test
  void aReplayWithoutMarkersBringsNoDeletedRowBack() {
    List<Sent> insert = wire.unmarked(span("c", "a", 1));
    followed.take(insert).take(wire.unmarked(span("d", "a", 0))).take(insert);

    assertThat(followed.batches).isEqualTo(2);
    assertThat(followed.row("sections", "a").isMissingNode()).isTrue();
  }

  @Test
  void aSnapshotAppliesOnlyWhenWholeAndALaterOneRemovesWhatItLacks() {
    List<Sent> first = wire.snapshot(span("r", "a", 1), span("r", "b", 2), load("r", "a", 5));
    assertThat(followed.take(first.subList(0, 2)).batches).isZero();
    assertThat(followed.take(first.subList(2, 3)).state().snapshotApplied()).isTrue();
    assertThat(followed.row("sections", "b").path("lengthKm").asInt()).isEqualTo(2);

    followed.take(wire.snapshot(span("r", "a", 3), load("r", "a", 5))).take(first);

    assertThat(followed.row("sections", "a").path("lengthKm").asInt()).isEqualTo(3);
    assertThat(followed.row("sections", "b").isMissingNode()).isTrue();
    assertThat(followed.row("sections", "1").isObject()).as("a row that is not the GIS's").isTrue();
  }

  @Test
  void aTruncateRemovesTheTablesRows() {
    followed.take(wire.marked(span("c", "a", 1), span("c", "b", 1)));
    followed.take(wire.marked(new Edit("t", "span", "null")));

    assertThat(ModelRows.byId(followed.model(), "sections")).containsOnlyKeys("1");
  }

  @Test
  void anUnreadableRecordIsAProblemUntilTheNextSnapshot() {
    followed.take(List.of(wire.raw("span", "{'id':'a'}", "Obj avro")));
    followed.restart();
    assertThat(followed.take(wire.marked(span("c", "b", 1))).state().problem())
        .contains("gis.net.span", "not JSON");

    assertThat(followed.take(wire.snapshot(span("r", "a", 1))).state().problem()).isNull();
  }

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  /**
   * The twin is a map to which each transaction is applied in turn. Topics are interleaved at
   * random, the connector repeats itself, and the feed is restarted from what it saved.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  void theModelOnlyEverShowsACommittedStateAndEndsAtTheLast(int seed) {
    Random random = new Random(seed);
    Map<String, Integer> database = new TreeMap<>();
    List<Map<String, Integer>> committed = new ArrayList<>(List.of(Map.of()));
    List<Sent> log = new ArrayList<>();
    List<Sent> sent = new ArrayList<>();
    for (int step = 1; step <= 15; step++) {
      String id = "r" + random.nextInt(4);
      String op = !database.containsKey(id) ? "c" : random.nextBoolean() ? "u" : "d";
      List<Sent> records = wire.marked(span(op, id, step), load(op, id, step));
      database.put(id, step);
      database.keySet().removeIf(key -> op.equals("d") && key.equals(id));
      committed.add(Map.copyOf(database));
      log.addAll(records);
      sent.addAll(records);
      if (random.nextInt(5) == 0) {
        sent.addAll(log.subList(random.nextInt(log.size()), log.size()));
      }
    }
    Map<String, Deque<Sent>> topics = new TreeMap<>();
    sent.forEach(one -> topics.computeIfAbsent(one.topic(), name -> new ArrayDeque<>()).add(one));

    List<Deque<Sent>> unread = new ArrayList<>(topics.values());
    while (!unread.isEmpty()) {
      followed.take(List.of(unread.get(random.nextInt(unread.size())).remove()));
      unread.removeIf(Deque::isEmpty);
      if (random.nextInt(8) == 0) {
        followed.restart();
      }
      int reached = committed.indexOf(customers());
      assertThat(reached).as("a committed state, and no earlier one").isNotNegative();
      committed.subList(0, reached).clear();
    }

    assertThat(customers()).isEqualTo(database);
    assertThat(followed.state().pendingEvents()).isZero();
  }

  /** Each transaction gives a span's length and its load's customers the same number. */
  private Map<String, Integer> customers() {
    Map<String, Integer> found = new TreeMap<>();
    Distribution network = (Distribution) followed.model();
    network.loads().stream()
        .filter(load -> !load.id().equals("L"))
        .forEach(load -> found.put(load.id(), load.customers()));
    assertThat(network.sections()).hasSize(found.size() + 1);
    found.forEach(
        (id, n) -> assertThat(followed.row("sections", id).path("lengthKm").asInt()).isEqualTo(n));
    return found;
  }
}
