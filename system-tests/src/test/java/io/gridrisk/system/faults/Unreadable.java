package io.gridrisk.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends each topic records that no consumer can make sense of. */
final class Unreadable {
  private static final Map<String, String> TYPE_BY_TOPIC =
      new TreeMap<>(
          Map.of(
              Topics.CHANGES,
              "changes.requested",
              "gridrisk.models",
              "model.stored",
              "gridrisk.shards.live",
              "shard.requested",
              "gridrisk.shards.batch",
              "shard.requested",
              "gridrisk.equivalent-states",
              "shard.finished",
              Topics.INDEX_UPDATES,
              "indices.updated",
              Topics.DEAD_LETTERS,
              "record.rejected"));

  private Unreadable() {}

  static void send(Topics topics, History history, Random random)
      throws ExecutionException, InterruptedException {
    for (var topic : TYPE_BY_TOPIC.entrySet()) {
      for (byte[] value : values(topic.getValue(), random)) {
        history.unreadable.add(topics.send(topic.getKey(), key(random), value));
      }
      history.unreadable.add(topics.send(topic.getKey(), key(random), null));
    }
  }

  private static List<byte[]> values(String type, Random random) {
    String envelope =
        """
        {"specversion": "1.0", "id": "%s", "source": "/faults", "type": "io.gridrisk.%s",
         "time": "2026-01-15T09:30:00Z", "data": %%s}"""
            .formatted(random.nextLong(), type);
    List<byte[]> values = new ArrayList<>();
    Stream.of(
            "",
            "null",
            "[".repeat(100_000),
            envelope.substring(0, random.nextInt(1, envelope.length() - 4)),
            envelope.replace("%s", "null"),
            envelope.replace("%s", "{}"),
            envelope.replace("%s", "{\"modelId\": [], \"version\": \"two\", \"study\": 3}"))
        .forEach(text -> values.add(text.getBytes(UTF_8)));
    byte[] noise = new byte[random.nextInt(8, 2000)];
    random.nextBytes(noise);
    values.add(noise);
    return values;
  }

  /** None, a model in use, a shard of no study, or a text that a database would refuse. */
  private static @Nullable String key(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> null;
      case 1 -> Edited.FED.id;
      case 2 -> new UUID(random.nextLong(), random.nextLong()) + "/0";
      default -> "nul\0";
    };
  }
}
