package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * What the sections of one type of line or cable have in common.
 *
 * @param resistanceOhmPerKm in positive sequence
 * @param mutualResistanceOhmPerKm with the mutual reactances, in place of the zero sequence
 */
public record Conductor(
    String id,
    @Nullable Double failuresPerKmYear,
    @Nullable Double temporaryFailuresPerKmYear,
    @Nullable Double repairHours,
    @Nullable Double resistanceOhmPerKm,
    @Nullable Double reactanceOhmPerKm,
    @Nullable Double ampacityA,
    @Nullable Double zeroResistanceOhmPerKm,
    @Nullable Double zeroReactanceOhmPerKm,
    @Nullable Double mutualResistanceOhmPerKm,
    @Nullable Double mutualReactanceAbOhmPerKm,
    @Nullable Double mutualReactanceBcOhmPerKm,
    @Nullable Double mutualReactanceCaOhmPerKm,
    @Nullable Double sizeKcmil) {

  /** A conductor with no data for the protection study. */
  public Conductor(
      String id,
      @Nullable Double failuresPerKmYear,
      @Nullable Double temporaryFailuresPerKmYear,
      @Nullable Double repairHours,
      @Nullable Double resistanceOhmPerKm,
      @Nullable Double reactanceOhmPerKm,
      @Nullable Double ampacityA) {
    this(
        id,
        failuresPerKmYear,
        temporaryFailuresPerKmYear,
        repairHours,
        resistanceOhmPerKm,
        reactanceOhmPerKm,
        ampacityA,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
