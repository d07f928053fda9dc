package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/** What the sections of one type of line or cable have in common. */
public record Conductor(
    String id,
    @Nullable Double failuresPerKmYear,
    @Nullable Double temporaryFailuresPerKmYear,
    @Nullable Double repairHours,
    @Nullable Double resistanceOhmPerKm,
    @Nullable Double reactanceOhmPerKm,
    @Nullable Double ampacityA) {}
