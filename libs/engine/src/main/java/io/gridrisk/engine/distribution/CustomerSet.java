package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a customer set (conjunto).
 *
 * @param id as its loads name it
 * @param recordedSaifi a year's, for calibration
 * @param saifiLimit the regulator's, for a year
 */
public record CustomerSet(
    String id,
    @Nullable String name,
    @Nullable Double recordedSaifi,
    @Nullable Double recordedSaidiHours,
    @Nullable Double saifiLimit,
    @Nullable Double saidiLimitHours) {}
