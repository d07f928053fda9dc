package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * How the network is operated. Each is also an option of the studies, which overrides it.
 *
 * @param switchingHours to work a device by hand
 * @param remoteSwitchingHours to work a remote device
 * @param transferHours to close a normally open device by hand; the switching time if absent
 * @param locationHours under {@code staged} the whole location time, under {@code patrol} the
 *     crew's preparation
 * @param remoteLocationFraction under {@code staged}, what is left of the location time just below
 *     a remote switch
 * @param momentaryMinutes a shorter interruption is momentary
 * @param transferLimits whether voltage and ampacity limit the transfers
 * @param powerFactor of a load that has none, lagging
 * @param damageBasis which demand the damage costs are multiplied by
 */
public record Defaults(
    @Nullable Policy policy,
    @Nullable Double switchingHours,
    @Nullable Double remoteSwitchingHours,
    @Nullable Double transferHours,
    @Nullable Double locationHours,
    @Nullable Double remoteLocationFraction,
    @Nullable Double patrolSpeedKmPerHour,
    @Nullable Double momentaryMinutes,
    @Nullable Boolean transferLimits,
    @Nullable Double minVoltagePu,
    @Nullable Double powerFactor,
    @Nullable DamageBasis damageBasis) {

  /** The demand that a damage function's kW refer to. */
  public enum DamageBasis {
    AVERAGE,
    PEAK
  }

  /** A switching time and nothing else. */
  public static Defaults switchingIn(double hours) {
    return new Defaults(null, hours, null, null, null, null, null, null, null, null, null, null);
  }
}
