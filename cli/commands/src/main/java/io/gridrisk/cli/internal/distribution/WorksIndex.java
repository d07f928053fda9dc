package io.gridrisk.cli.internal.distribution;

import io.gridrisk.engine.distribution.works.WorksResult;
import io.gridrisk.engine.distribution.works.WorksResult.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An index that works can lower. */
enum WorksIndex {
  SAIDI("saidiHours", "SAIDI (DEC)", "DEC h", "Hours a year"),
  SAIFI("saifi", "SAIFI (FEC)", "FEC", "Interruptions a year"),
  ENS("ensMwh", "ENS", "ENS MWh", "MWh a year"),
  COST("interruptionCost", "the interruption cost", "Damage", "Money a year");

  final String key;
  final String title;
  final String heading;
  final String unit;

  WorksIndex(String key, String title, String heading, String unit) {
    this.key = key;
    this.title = title;
    this.heading = heading;
    this.unit = unit;
  }

  static WorksIndex withKey(String key) {
    return Arrays.stream(values()).filter(index -> index.key.equals(key)).findFirst().orElseThrow();
  }

  static WorksIndex rankedIn(WorksResult result) {
    return withKey(String.valueOf(result.options().get("rankBy")));
  }

  /** The cost needs damage functions. */
  static List<WorksIndex> allIn(WorksResult result) {
    return result.plan().gain().interruptionCost() == null
        ? List.of(SAIDI, SAIFI, ENS)
        : List.of(values());
  }

  double of(Indices indices) {
    return switch (this) {
      case SAIDI -> indices.saidiHours();
      case SAIFI -> indices.saifi();
      case ENS -> indices.ensMwh();
      case COST -> Objects.requireNonNull(indices.interruptionCost());
    };
  }
}
