package io.gridrisk.engine.grid;

import org.jspecify.annotations.Nullable;

/**
 * A unit that is either out or free to run anywhere between 0 and its capacity.
 *
 * @param failuresPerYear per year in service; 0 if it never fails, absent if unknown
 */
public record Generator(
    String id,
    String bus,
    double capacityMw,
    @Nullable Double failuresPerYear,
    @Nullable Double repairHours) {}
