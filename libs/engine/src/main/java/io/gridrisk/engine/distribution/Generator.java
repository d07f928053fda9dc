package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * A synchronous generator with its transformer. Only the protection study reads it. Its ohms are
 * referred to the feeder's voltage.
 *
 * @param outputKw its rating if absent
 * @param maxKvar given or taken; what its rating leaves if absent
 * @param voltagePu that it aims at when it controls voltage; 1 if absent
 * @param holdsVoltage always, and not only when a transfer needs it
 * @param ungrounded if not, its transformer is grounded wye on the feeder's side and delta on its
 *     own
 */
public record Generator(
    String id,
    String node,
    double ratedKva,
    @Nullable Double outputKw,
    @Nullable Double maxKvar,
    @Nullable Double voltagePu,
    boolean holdsVoltage,
    boolean canIsland,
    @Nullable Double resistanceOhm,
    @Nullable Double transientReactanceOhm,
    @Nullable Double subtransientReactanceOhm,
    @Nullable Double negativeReactanceOhm,
    @Nullable Double transformerKva,
    @Nullable Double transformerResistancePercent,
    @Nullable Double transformerReactancePercent,
    boolean ungrounded) {

  /** A plant of the same design and a positive multiple of the size. */
  public Generator times(double factor) {
    return new Generator(
        id,
        node,
        factor * ratedKva,
        scaled(outputKw, factor),
        scaled(maxKvar, factor),
        voltagePu,
        holdsVoltage,
        canIsland,
        scaled(resistanceOhm, 1 / factor),
        scaled(transientReactanceOhm, 1 / factor),
        scaled(subtransientReactanceOhm, 1 / factor),
        scaled(negativeReactanceOhm, 1 / factor),
        scaled(transformerKva, factor),
        transformerResistancePercent,
        transformerReactancePercent,
        ungrounded);
  }

  private static @Nullable Double scaled(@Nullable Double value, double factor) {
    return value == null ? null : factor * value;
  }
}
