package io.gridrisk.engine.grid;

import org.jspecify.annotations.Nullable;

/**
 * A line or a transformer. It has no direction.
 *
 * @param ratingMw unlimited if absent
 * @param failuresPerYear per year in service; 0 if it never fails, absent if unknown
 * @param transformer matters only for typical outage data
 */
public record Branch(
    String id,
    String from,
    String to,
    double reactancePu,
    @Nullable Double ratingMw,
    @Nullable Double failuresPerYear,
    @Nullable Double repairHours,
    boolean transformer) {}
