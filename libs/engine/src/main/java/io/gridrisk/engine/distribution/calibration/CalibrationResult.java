package io.gridrisk.engine.distribution.calibration;

import io.gridrisk.engine.ModelProposal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rates and times that meet a record, and the changes that put them into the model.
 *
 * @param met whether every group's SAIFI and SAIDI equal its record
 * @param blocks those that can fail, highest rate first
 * @param tracking how well the loads' indices follow their records, which the fit did not use
 *     singly
 * @param loads those with a record
 */
public record CalibrationResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    boolean met,
    Indices before,
    Indices system,
    List<Group> groups,
    List<BlockRate> blocks,
    List<Tracking> tracking,
    List<LoadFit> loads,
    List<Map<String, Object>> changes)
    implements ModelProposal {

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> headline = new LinkedHashMap<>();
    headline.put("saifi", system.saifi());
    headline.put("saidiHours", system.saidiHours());
    return headline;
  }

  /** FEC and DEC. */
  public record Indices(double saifi, double saidiHours) {}

  /**
   * Customers with a record of their own.
   *
   * @param scope {@code system}, {@code feeder} or {@code set}
   * @param addedFailuresPerKmYear on its lines, above their located faults
   * @param restorationHours location, one switching and repair together
   */
  public record Group(
      String id,
      String scope,
      long customers,
      boolean met,
      Indices recorded,
      Indices before,
      Indices calibrated,
      double addedFailuresPerKmYear,
      double restorationHours,
      double locationHours,
      double switchingHours,
      double repairHours) {}

  /** A block's calibrated rate, and the part of it that was located. */
  public record BlockRate(
      String id,
      String feeder,
      double lengthKm,
      double locatedFaultsPerYear,
      double failuresPerYear) {}

  /**
   * One index of the loads against their records, each load counting once.
   *
   * @param index {@code failuresPerYear} or {@code outageHoursPerYear}
   * @param correlation Pearson's; null if either side does not vary
   * @param correlationWithinFeeders the same after taking off each feeder's means, which the fit
   *     sets
   * @param meanAbsoluteErrorOfFeederMean the error of giving every load its feeder's recorded mean
   *     instead
   */
  public record Tracking(
      String index,
      int loads,
      @Nullable Double correlation,
      @Nullable Double correlationWithinFeeders,
      double meanAbsoluteError,
      double meanAbsoluteErrorOfFeederMean) {}

  /** A load's calibrated FIC and DIC beside its record. */
  public record LoadFit(
      String id,
      String feeder,
      int customers,
      double failuresPerYear,
      double recordedFailuresPerYear,
      double outageHoursPerYear,
      double recordedOutageHoursPerYear) {}
}
