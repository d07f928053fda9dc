package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * Three step regulators in wye, at the supply end of a section. Only the protection study reads it.
 * Its volts are those of its control.
 *
 * @param bandwidthV the whole width of the band around the setpoint
 * @param ctPrimaryA the current at which the compensator's drop is its settings
 */
public record Regulator(
    String id,
    String section,
    double setpointV,
    double bandwidthV,
    double ptRatio,
    @Nullable Double ctPrimaryA,
    @Nullable Double compensatorResistanceV,
    @Nullable Double compensatorReactanceV) {}
