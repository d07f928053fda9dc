package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.IndicesUpdated;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams from gateways that follow two partitions, which here are lists. */
class SubscribersTest {
  private static final int PLACES = 2000;
  private static final Pattern FRAME = Pattern.compile("id:(.+)\nevent:(.+)\ndata:(.+)\n\n");

  private final List<List<Heard>> partitions = List.of(new ArrayList<>(), new ArrayList<>());
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Replica gateway = new Replica();
  private long oldestKept;
  private boolean brokerIsDown;

  private record Frame(String id, String name, String data) {}

  private final class Recorder implements Subscriber.Client {
    final List<Frame> frames = new ArrayList<>();
    CompletableFuture<Boolean> written = CompletableFuture.completedFuture(true);
    boolean connected = true;

    @Override
    public void execute(Runnable task) {
      tasks.add(task);
    }

    @Override
    public CompletionStage<?> write(byte[] bytes) {
      FRAME
          .matcher(new String(bytes, UTF_8))
          .results()
          .forEach(found -> frames.add(new Frame(found.group(1), found.group(2), found.group(3))));
      return written;
    }

    @Override
    public void disconnect() {
      connected = false;
    }

    List<String> names() {
      return frames.stream().map(Frame::name).toList();
    }

    String lastId() {
      return frames.get(frames.size() - 1).id();
    }
  }

  /** A gateway that starts at the present end of the partitions. */
  private final class Replica {
    final Subscribers subscribers = new Subscribers(new SimpleMeterRegistry(), PLACES);
    final Journal journal = new Journal(end());
    final int[] next = partitions.stream().mapToInt(SubscribersTest::lookBackFromEnd).toArray();

    Replica() {
      subscribers.serve(journal, SubscribersTest.this::page);
    }

    void follow(int slot, int records) {
      List<Heard> partition = partitions.get(slot);
      for (int i = 0; i < records && next[slot] < partition.size(); i++) {
        journal.add(partition.get(next[slot]++));
      }
      subscribers.wake();
      settle();
    }

    void followAll() {
      follow(0, Integer.MAX_VALUE);
      follow(1, Integer.MAX_VALUE);
    }

    Recorder subscribe(String lastEventId) {
      return subscribe(lastEventId, Set.of(), Set.of());
    }

    Recorder subscribe(String lastEventId, Set<String> modelIds, Set<String> names) {
      Recorder client = new Recorder();
      subscribers.add(client, new Subscriber.Filter(modelIds, names), lastEventId);
      settle();
      return client;
    }

    void heartbeat() {
      subscribers.heartbeat();
      settle();
    }
  }

  private static int lookBackFromEnd(List<Heard> partition) {
    return Math.max(0, partition.size() - Repeats.LOOK_BACK);
  }

  private void settle() {
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }

  private Position end() {
    return new Position("e", partitions.stream().mapToLong(List::size).toArray());
  }

  private CompletableFuture<Optional<List<Heard>>> page(Position from, Position until) {
    if (brokerIsDown) {
      return CompletableFuture.failedFuture(new IllegalStateException("down"));
    }
    if (from.offset(0) < oldestKept || end().behind(from) > 0) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    List<Heard> page = new ArrayList<>();
    for (int slot = 0; slot < partitions.size(); slot++) {
      int start = (int) from.offset(slot);
      int stop = (int) Math.min(until.offset(slot), start + 50);
      if (start < stop) {
        page.addAll(partitions.get(slot).subList(Math.max(0, start - Repeats.LOOK_BACK), stop));
      }
    }
    return CompletableFuture.completedFuture(Optional.of(page));
  }

  private static Update indices(String modelId, long version) {
    return Update.of(
        new IndicesUpdated(modelId, version, "any", new UUID(0, 0), Map.of("lolp", 0.25)), null);
  }

  private void publish(int slot, Update update) {
    UUID digest = UUID.nameUUIDFromBytes(update.data().getBytes(UTF_8));
    partitions.get(slot).add(new Heard(slot, partitions.get(slot).size(), digest, update));
  }

  private static List<Integer> versions(List<Frame> frames) {
    return frames.stream()
        .filter(frame -> frame.name().equals("indices"))
        .map(frame -> Json.read(frame.data(), JsonNode.class).path("version").asInt())
        .toList();
  }

  @Test
  void repeatsAndOlderVersionsAreNotTold() {
    Recorder client = gateway.subscribe("");
    List.of(1, 3, 1, 2, 3, 4).forEach(version -> publish(0, indices("a", version)));
    gateway.followAll();

    assertThat(versions(client.frames)).containsExactly(1, 3, 4);
  }

  @Test
  void aClientHearsOnlyOfItsModelsAndTypes() {
    Recorder client = gateway.subscribe("", Set.of("b"), Set.of("indices"));
    publish(0, indices("a", 2));
    publish(1, new Update("study", "b", 0, "{}"));
    publish(1, indices("b", 1));
    gateway.followAll();

    assertThat(client.names()).containsExactly("heartbeat", "indices");
    assertThat(versions(client.frames)).containsExactly(1);
  }

  /**
   * The twin is the list of what was published. The client loses the end of each connection, and
   * comes back to a gateway that may be new, ahead, behind, or both in different partitions.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aClientThatMovesBetweenGatewaysHearsEverythingOnceAndInOrder(long seed) {
    Random random = new Random(seed);
    List<Replica> replicas = new ArrayList<>(List.of(gateway, new Replica()));
    List<List<String>> published = List.of(new ArrayList<>(), new ArrayList<>());
    List<Frame> heard = new ArrayList<>(gateway.subscribe("").frames);
    for (int round = 0; round < 40; round++) {
      for (int i = random.nextInt(80); i > 0; i--) {
        int slot = random.nextInt(2);
        List<String> own = published.get(slot);
        own.add(slot + "/" + own.size());
        int repeated = random.nextInt(10) == 0 ? Math.min(own.size(), 5) : 1;
        own.subList(own.size() - repeated, own.size())
            .forEach(data -> publish(slot, new Update("limit", "m" + slot, 0, data)));
      }
      if (random.nextInt(4) == 0) {
        replicas.set(random.nextInt(2), new Replica());
      }
      Replica replica = replicas.get(random.nextInt(2));
      replica.follow(random.nextInt(2), random.nextInt(400));
      Recorder client = replica.subscribe(heard.get(heard.size() - 1).id());
      replica.follow(random.nextInt(2), random.nextInt(400));
      heard.addAll(client.frames.subList(0, random.nextInt(client.frames.size() + 1)));
    }
    replicas.get(0).followAll();
    heard.addAll(replicas.get(0).subscribe(heard.get(heard.size() - 1).id()).frames);

    for (int slot = 0; slot < 2; slot++) {
      String prefix = slot + "/";
      assertThat(heard.stream().map(Frame::data).filter(data -> data.startsWith(prefix)).toList())
          .isEqualTo(published.get(slot));
    }
  }

  @Test
  void aSlowClientHoldsUpNobodyAndStillMissesNothing() {
    Recorder slow = gateway.subscribe("");
    Recorder quick = gateway.subscribe("");
    slow.written = new CompletableFuture<>();
    List<Integer> all = IntStream.rangeClosed(1, Journal.MAX_ENTRIES + 300).boxed().toList();
    for (int version : all) {
      publish(0, indices("a", version));
      gateway.followAll();
    }
    assertThat(versions(quick.frames)).isEqualTo(all);
    assertThat(versions(slow.frames)).containsExactly(1);

    slow.written.complete(true);
    settle();
    assertThat(versions(slow.frames)).isEqualTo(all);
  }

  @Test
  void aClientThatTakesNothingForAMinuteIsClosed() {
    Recorder stalled = gateway.subscribe("");
    Recorder reading = gateway.subscribe("");
    stalled.written = new CompletableFuture<>();
    IntStream.range(0, Subscriber.MAX_STALLED_HEARTBEATS).forEach(beat -> gateway.heartbeat());
    assertThat(stalled.connected).isTrue();

    gateway.heartbeat();
    assertThat(stalled.connected).isFalse();
    assertThat(reading.connected).isTrue();

    gateway.heartbeat();
    assertThat(gateway.subscribers.count()).isOne();
  }

  @Test
  void aHeartbeatCarriesTheIdPastWhatWasFilteredOut() {
    Recorder client = gateway.subscribe("", Set.of("b"), Set.of());
    publish(0, indices("a", 1));
    gateway.followAll();
    gateway.heartbeat();

    assertThat(client.lastId()).isEqualTo("e-1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"17", "f-0.0", "e-0", "e-0..0", "e-9.0", "e-99999999999999999999.0"})
  void anIdThatWasNeverGivenResetsTheStream(String id) {
    Recorder client = gateway.subscribe(id);
    publish(0, indices("a", 1));
    gateway.followAll();

    assertThat(client.names()).containsOnlyOnce("reset").endsWith("indices");
  }

  @Test
  void eventsThatTheBrokerNoLongerKeepsResetTheStream() {
    publish(0, indices("a", 1));
    publish(0, indices("a", 2));
    oldestKept = 1;

    assertThat(new Replica().subscribe("e-0.0").names()).containsExactly("heartbeat", "reset");
    assertThat(versions(new Replica().subscribe("e-1.0").frames)).containsExactly(2);
  }

  @Test
  void aClientKeepsItsPlaceWhileTheBrokerIsDown() {
    publish(0, indices("a", 1));
    brokerIsDown = true;
    Recorder client = new Replica().subscribe("e-0.0");

    assertThat(client.connected).isFalse();
    assertThat(client.lastId()).isEqualTo("e-0.0");
  }

  @Test
  void aPlaceIsFreedWhenAClientLeaves() {
    Subscriber.Filter all = new Subscriber.Filter(Set.of(), Set.of());
    Subscriber first = gateway.subscribers.add(new Recorder(), all, "");
    IntStream.range(1, PLACES).forEach(i -> gateway.subscribe(""));
    assertThatThrownBy(() -> gateway.subscribe("")).isInstanceOf(ProblemException.class);

    gateway.subscribers.remove(first);
    assertThat(gateway.subscribe("").names()).containsExactly("heartbeat");
  }

  @Test
  void headlineFiguresAreAlsoFlat() {
    JsonNode data = Json.read(indices("a", 1).data(), JsonNode.class);

    assertThat(data.path("lolp").asDouble()).isEqualTo(0.25);
    assertThat(data.at("/headline/lolp").asDouble()).isEqualTo(0.25);
  }
}
