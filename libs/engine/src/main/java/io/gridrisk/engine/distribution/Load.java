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
 * @param voltageLevel at which its customers are supplied; low if absent
 * @param rural whether it is outside an urban area
 * @param monthlyCharge what its mean customer pays in a month for the use of the network
 * @param monthlyDicLimitHours a customer's limit for a month, as are the next two, in place of the
 *     regulator's tables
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
    @Nullable Double recordedOutageHoursPerYear,
    @Nullable VoltageLevel voltageLevel,
    @Nullable Boolean rural,
    @Nullable Double monthlyCharge,
    @Nullable Double monthlyDicLimitHours,
    @Nullable Double monthlyFicLimit,
    @Nullable Double monthlyDmicLimitHours) {

  /** Up to 1 kV, below 69 kV, and the rest. */
  public enum VoltageLevel {
    LOW,
    MEDIUM,
    HIGH
  }

  /** A load with no terms of compensation. */
  public Load(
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
    this(
        id,
        node,
        customers,
        averageKw,
        peakKw,
        powerFactor,
        sector,
        set,
        recordedFailuresPerYear,
        recordedOutageHoursPerYear,
        null,
        null,
        null,
        null,
        null,
        null);
  }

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
        recordedOutageHoursPerYear,
        voltageLevel,
        rural,
        monthlyCharge,
        monthlyDicLimitHours,
        monthlyFicLimit,
        monthlyDmicLimitHours);
  }

  /** A load in no sector and no set. */
  public static Load of(String id, String node, int customers, double averageKw) {
    return new Load(id, node, customers, averageKw, null, null, null, null, null, null);
  }
}
