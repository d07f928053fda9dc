package io.gridrisk.optimization.composite;

import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.internal.NamedNumbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The adequacy of a grid.
 *
 * @param hoursPerYear the hours that the yearly figures cover
 * @param system with substation failures, if any bus has a substation
 * @param samples states, or years under the sequential method
 * @param linearProgrammes how many states screening could not settle
 * @param precisionMet false if the study spent its budget first
 * @param generationOnly HL-I, by convolution: no network and no substations
 * @param withoutSubstations every bus perfect; null if there are no substations or no comparisons
 * @param seriesApproximation each terminal an independent outage in series; null likewise
 * @param buses those with load, in order of id
 * @param shares of EENS, largest first; they sum to the system's
 * @param convergence after each round: samples, eensMwh, eensStandardErrorMwh, lolp
 * @param yearly null unless the method is sequential
 */
public record CompositeResult(
    String study,
    String modelId,
    String modelName,
    Map<String, Object> options,
    List<String> warnings,
    double peakMw,
    int hoursPerYear,
    Indices system,
    Indices standardErrors,
    long samples,
    long linearProgrammes,
    boolean precisionMet,
    Indices generationOnly,
    @Nullable Comparison withoutSubstations,
    @Nullable Comparison seriesApproximation,
    List<BusIndices> buses,
    List<Share> shares,
    List<SubstationUsed> substations,
    List<Map<String, Double>> convergence,
    @Nullable Yearly yearly)
    implements StudyResult {

  /**
   * The loss-of-load indices, or their standard errors.
   *
   * @param loldHours 0 if load is never lost; null if a loss never ends
   * @param severityMinutes EENS over the peak load, in minutes
   */
  public record Indices(
      double lolp,
      double loleHours,
      double epnsMw,
      double eensMwh,
      double lolfPerYear,
      @Nullable Double loldHours,
      double severityMinutes) {}

  /** The system's indices under another treatment of the substations, sampled independently. */
  public record Comparison(Indices system, Indices standardErrors, long samples) {}

  /** One bus's indices. They depend on who is shed first. */
  public record BusIndices(String id, double peakMw, Indices indices, Indices standardErrors) {}

  /**
   * The energy not supplied that one component causes.
   *
   * @param type generator, branch, substation, or noOutage for load shed with all in service
   * @param id the generator's or the branch's, or the id of the substation's bus
   * @param share a fraction of the system's EENS
   */
  public record Share(
      String type, String id, double eensMwh, double standardErrorMwh, double share) {}

  /** The equivalent model that stood for a bus. */
  public record SubstationUsed(
      String bus, String modelId, int order, int equivalentStates, double unexploredProbability) {}

  /** How the simulated years differ from each other. */
  public record Yearly(
      Distribution energyNotSuppliedMwh,
      Distribution lossOfLoadHours,
      Distribution lossOfLoadEvents) {}

  /**
   * One figure over the simulated years.
   *
   * @param histogram the fraction of the years in each of equal bins from 0 to the maximum
   */
  public record Distribution(
      double mean,
      double standardDeviation,
      double probabilityOfZero,
      double median,
      double percentile90,
      double percentile95,
      double percentile99,
      double maximum,
      List<Double> histogram) {}

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("loleHours", system.loleHours());
    figures.put("eensMwh", system.eensMwh());
    figures.put("lolfPerYear", system.lolfPerYear());
    figures.put("lolp", system.lolp());
    figures.put("severityMinutes", system.severityMinutes());
    return figures;
  }

  @Override
  public Map<String, Double> indices() {
    return NamedNumbers.of("", system);
  }
}
