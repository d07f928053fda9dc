package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.events.IndicesUpdated;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubscribersTest {
  private final Subscribers subscribers = new Subscribers(new SimpleMeterRegistry());

  private static final class Recorder implements Subscribers.Client {
    final List<Update> heard = new ArrayList<>();
    CompletableFuture<?> written = CompletableFuture.completedFuture(null);
    boolean connected = true;

    @Override
    public CompletionStage<?> send(Update update) {
      heard.add(update);
      return written;
    }

    @Override
    public CompletionStage<?> heartbeat() {
      return written;
    }

    @Override
    public void disconnect() {
      connected = false;
    }
  }

  private Recorder subscribe(String... modelIds) {
    Recorder client = new Recorder();
    subscribers.add(client, Set.of(modelIds));
    return client;
  }

  private static Update indices(String modelId, long version) {
    return Update.of(
        new IndicesUpdated(modelId, version, "any", new UUID(0, 0), Map.of("lolp", 0.25)));
  }

  @Test
  void repeatsAndOlderVersionsAreNotTold() {
    Recorder client = subscribe();
    List.of(1, 3, 1, 2, 3, 4).forEach(version -> subscribers.tell(indices("a", version)));

    assertThat(client.heard).containsExactly(indices("a", 1), indices("a", 3), indices("a", 4));
  }

  @Test
  void aClientHearsOnlyOfItsModels() {
    Recorder client = subscribe("b");
    subscribers.tell(indices("a", 2));
    subscribers.tell(indices("b", 1));

    assertThat(client.heard).containsExactly(indices("b", 1));
  }

  @Test
  void aClientThatStopsReadingIsDroppedAndTheOthersGoOn() {
    Recorder stalled = subscribe();
    Recorder reading = subscribe();
    stalled.written = new CompletableFuture<>();
    for (int version = 1; version <= 2 * Subscribers.MAX_UNSENT; version++) {
      subscribers.tell(indices("a", version));
    }

    assertThat(stalled.connected).isFalse();
    assertThat(stalled.heard).hasSize(Subscribers.MAX_UNSENT);
    assertThat(reading.heard).hasSize(2 * Subscribers.MAX_UNSENT);
  }

  @Test
  void aPlaceIsFreedWhenAClientLeaves() {
    Recorder first = subscribe();
    IntStream.range(1, Subscribers.MAX_SUBSCRIBERS).forEach(i -> subscribe());
    assertThatThrownBy(this::subscribe).isInstanceOf(ProblemException.class);

    subscribers.remove(first);
    assertThat(subscribe().connected).isTrue();
  }

  @Test
  void headlineFiguresAreAlsoFlat() {
    JsonNode data = Json.read(indices("a", 1).data(), JsonNode.class);

    assertThat(data.path("lolp").asDouble()).isEqualTo(0.25);
    assertThat(data.at("/headline/lolp").asDouble()).isEqualTo(0.25);
  }
}
