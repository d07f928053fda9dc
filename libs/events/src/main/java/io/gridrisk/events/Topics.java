package io.gridrisk.events;

import java.util.List;

/** The names of the Kafka topics. */
public final class Topics {
  public static final String CHANGES = "gridrisk.changes";
  public static final String MODELS = "gridrisk.models";
  public static final String LIVE_SHARDS = "gridrisk.shards.live";
  public static final String BATCH_SHARDS = "gridrisk.shards.batch";
  public static final String EQUIVALENT_STATES = "gridrisk.equivalent-states";
  public static final String INDEX_UPDATES = "gridrisk.index-updates";
  public static final String DEAD_LETTERS = "gridrisk.dead-letters";

  /** Every topic. */
  public static final List<String> ALL =
      List.of(
          CHANGES,
          MODELS,
          LIVE_SHARDS,
          BATCH_SHARDS,
          EQUIVALENT_STATES,
          INDEX_UPDATES,
          DEAD_LETTERS);

  private Topics() {}
}
