package io.gridrisk.gateway;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes out what at-least-once delivery adds: records sent twice, and older versions. */
final class Repeats {
  /**
   * How far before its start a reader must look in a partition. An outbox repeats only its last
   * batch, of at most 100 records.
   */
  static final int LOOK_BACK = 200;

  private final Map<List<String>, Long> ranks = new HashMap<>();
  private final Map<Integer, Set<UUID>> recent = new HashMap<>();

  /** The record's update, unless it is a repeat or older than one before it. */
  @Nullable Update news(Heard heard) {
    Update update = heard.update();
    Set<UUID> digests = recent.computeIfAbsent(heard.slot(), slot -> new LinkedHashSet<>());
    if (update == null || !digests.add(heard.digest())) {
      return null;
    }
    if (digests.size() > LOOK_BACK) {
      digests.remove(digests.iterator().next());
    }
    if (update.rank() > 0) {
      List<String> series = List.of(update.name(), update.modelId());
      if (update.rank() <= ranks.getOrDefault(series, 0L)) {
        return null;
      }
      ranks.put(series, update.rank());
    }
    return update;
  }
}
