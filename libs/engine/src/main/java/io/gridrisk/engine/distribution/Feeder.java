package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one feeder beyond its sections.
 *
 * @param id the feeder's name, as results give it
 * @param switchingHours to work its devices by hand, if not the model's default
 * @param locationHours for its faults, if not the model's default
 * @param recordedSaifi a year's, for calibration
 * @param saifiLimit the regulator's, for a year
 */
public record Feeder(
    String id,
    @Nullable String name,
    @Nullable Double switchingHours,
    @Nullable Double locationHours,
    @Nullable Double recordedSaifi,
    @Nullable Double recordedSaidiHours,
    @Nullable Double saifiLimit,
    @Nullable Double saidiLimitHours) {

  /** A feeder of which nothing more is known. */
  public static Feeder of(String id) {
    return new Feeder(id, null, null, null, null, null, null, null);
  }

  /** This feeder with its own times. */
  public Feeder withTimes(double hoursToSwitch, double hoursToLocate) {
    return new Feeder(
        id,
        name,
        hoursToSwitch,
        hoursToLocate,
        recordedSaifi,
        recordedSaidiHours,
        saifiLimit,
        saidiLimitHours);
  }
}
