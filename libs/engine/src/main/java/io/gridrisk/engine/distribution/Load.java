package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * Customers at a node.
 *
 * @param peakKw the demand that transfers must carry; the average if absent
 * @param sector whose damage function applies
 * @param set the customer set (conjunto) that it is reported in
 * @param recordedFailuresPerYear the mean FIC of its customers, for calibration
 * @param recordedOutageHoursPerYear their mean DIC
 */
public record Load(
    String id,
    String node,
    int customers,
    @Nullable Double averageKw,
    @Nullable Double peakKw,
    @Nullable Double powerFactor,
    @Nullable String sector,
    @Nullable String set,
    @Nullable Double recordedFailuresPerYear,
    @Nullable Double recordedOutageHoursPerYear) {

  /** This load with its average and peak demand multiplied. */
  public Load withDemandTimes(double factor) {
    return new Load(
        id,
        node,
        customers,
        averageKw == null ? null : factor * averageKw,
        peakKw == null ? null : factor * peakKw,
        powerFactor,
        sector,
        set,
        recordedFailuresPerYear,
        recordedOutageHoursPerYear);
  }

  /** A load in no sector and no set. */
  public static Load of(String id, String node, int customers, double averageKw) {
    return new Load(id, node, customers, averageKw, null, null, null, null, null, null);
  }
}
