package io.gridrisk.engine.grid;

import org.jspecify.annotations.Nullable;

/**
 * A node of the grid, with its load.
 *
 * @param peakMw none if absent
 * @param interruptionCostPerMwh the cheapest load is shed first, and one with no cost last
 * @param substation the id of the substation model at this bus; with none, the bus never fails
 * @param x where to draw it, growing eastwards; a longitude will do
 * @param y growing northwards
 */
public record Bus(
    String id,
    @Nullable String name,
    @Nullable Double peakMw,
    @Nullable Double interruptionCostPerMwh,
    @Nullable String substation,
    @Nullable Double x,
    @Nullable Double y) {

  /** A bus that never fails. */
  public static Bus of(String id, double peakMw) {
    return new Bus(id, null, peakMw, null, null, null, null);
  }

  /** The peak load, or 0. */
  public double loadMw() {
    return peakMw == null ? 0 : peakMw;
  }
}
