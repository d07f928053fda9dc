package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.internal.NamedNumbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The indices of a distribution network. The shares of {@code sources} and {@code sections} sum to
 * {@code system}, as do those of {@code sources} and {@code blocks}.
 *
 * @param feeders each over its own customers
 * @param sets likewise; loads in no set are in none of them
 * @param loads in the model's order
 * @param sources those that can fail, largest SAIDI first
 * @param sections largest SAIDI first
 * @param blocks largest SAIDI first
 * @param faults who is interrupted by each fault, and until when
 * @param matrices of the feeders that are small enough
 */
public record FeederResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    Indices system,
    LeftOut leftOut,
    List<Indices> feeders,
    List<Indices> sets,
    List<LoadIndices> loads,
    List<SourceShare> sources,
    List<SectionShare> sections,
    List<BlockShare> blocks,
    List<Fault> faults,
    List<BlockMatrix> matrices)
    implements StudyResult {

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> headline = new LinkedHashMap<>();
    headline.put("saifi", system.saifi());
    headline.put("saidiHours", system.saidiHours());
    headline.put("ensMwh", system.ensMwh());
    return headline;
  }

  @Override
  public Map<String, Double> indices() {
    return NamedNumbers.of("", system);
  }

  @Override
  public Map<String, Map<String, Double>> setIndices() {
    Map<String, Map<String, Double>> indices = new LinkedHashMap<>();
    sets.forEach(set -> indices.put(set.id(), NamedNumbers.of("", set)));
    return indices;
  }

  /**
   * A year's indices for some customers. SAIFI is Brazil's FEC, and SAIDI its DEC.
   *
   * @param caidiHours 0 if nobody is interrupted
   * @param asai 0 if the outages sum to more than the year
   * @param maifi momentary events for each customer: a whole reclosing sequence counts once
   * @param interruptionCost in the money of the damage functions; null if there are none
   */
  public record Indices(
      String id,
      long customers,
      double saifi,
      double saidiHours,
      double caidiHours,
      double asai,
      double maifi,
      double ensMwh,
      double aensKwh,
      @Nullable Double interruptionCost) {}

  /** The loads that no source reaches. They are in no index. */
  public record LeftOut(long customers, List<String> loads) {}

  /**
   * One load's indices.
   *
   * @param block the {@link BlockShare#number} of its block
   * @param failuresPerYear its FIC
   * @param outageHoursPerYear its DIC
   */
  public record LoadIndices(
      String id,
      String feeder,
      @Nullable String set,
      int block,
      int customers,
      double failuresPerYear,
      double outageHoursPerYear,
      double momentaryPerYear,
      double ensMwh,
      @Nullable Double interruptionCost) {}

  /** What some faults add to the system's indices. */
  public record Share(
      double saifi,
      double saidiHours,
      double maifi,
      double ensMwh,
      @Nullable Double interruptionCost) {}

  /** A source's outages. */
  public record SourceShare(
      String id,
      @Nullable String substation,
      @Nullable String terminal,
      double failuresPerYear,
      double meanDurationHours,
      Share share) {}

  /**
   * A section's faults.
   *
   * @param block the {@link BlockShare#number} of its block
   * @param fault the position of its permanent faults in {@link FeederResult#faults}
   * @param temporaryFault that of its temporary ones, if it has any
   */
  public record SectionShare(
      String id,
      String feeder,
      int block,
      double failuresPerYear,
      double temporaryFailuresPerYear,
      int fault,
      @Nullable Integer temporaryFault,
      Share share) {}

  /**
   * The faults between devices that can open.
   *
   * @param id of the device at its head, or of its source
   * @param number counted depth first from the sources
   * @param parent the number of the block that feeds it
   */
  public record BlockShare(
      String id,
      int number,
      @Nullable Integer parent,
      String feeder,
      long customers,
      double lengthKm,
      double failuresPerYear,
      Share share) {}

  /**
   * What follows a fault on any of the sections that refer to it, or an outage of a source.
   *
   * @param source the id of the source, for its outage
   * @param outcomes by which devices operate; in the first, all that can do
   */
  public record Fault(
      int block,
      @Nullable String source,
      double failuresPerYear,
      double locationHours,
      double repairHours,
      List<Outcome> outcomes) {}

  /**
   * One course of events.
   *
   * @param clearedBy the id of the device that cleared the fault, or of the source
   */
  public record Outcome(double probability, String clearedBy, List<Interruption> interruptions) {}

  /**
   * The blocks with numbers from the first to the last, which come back together.
   *
   * @param until {@code reclosing}, {@code isolation}, {@code backfeed} (a tie to the same feeder),
   *     {@code transfer} or {@code repair}
   * @param tie the id of the device that is closed for them
   */
  public record Interruption(
      int firstBlock,
      int lastBlock,
      long customers,
      double hours,
      boolean momentary,
      String until,
      @Nullable String tie) {}

  /**
   * Aschidamini's matrices of one feeder, a row to a string and a letter to a column.
   *
   * @param blocks the ids of the rows, and of the columns
   * @param adjacency 1 where the row's block feeds the column's
   * @param reachability 1 where the column's block is the row's, or below it
   * @param classification what a permanent fault in the row's block does to the column's: N not
   *     interrupted, R restored from its own feeder, T transferred, I off until the repair
   */
  public record BlockMatrix(
      String feeder,
      List<String> blocks,
      List<String> adjacency,
      List<String> reachability,
      List<String> classification) {}
}
