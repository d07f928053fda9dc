package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * Where power enters. It fails as a substation's terminal does, or at its own rate, or never.
 *
 * @param substation the id of a substation model
 * @param terminal the id of a load terminal of that substation
 * @param nominalKv line to line
 * @param voltagePu that the source holds; 1 if absent
 * @param capacityKva the most that it can supply during a transfer
 */
public record Source(
    String id,
    String node,
    @Nullable String name,
    @Nullable String substation,
    @Nullable String terminal,
    @Nullable Double failuresPerYear,
    @Nullable Double repairHours,
    @Nullable Double nominalKv,
    @Nullable Double voltagePu,
    @Nullable Double capacityKva) {

  /** A source that never fails. */
  public static Source of(String id, String node) {
    return new Source(id, node, null, null, null, null, null, null, null, null);
  }
}
