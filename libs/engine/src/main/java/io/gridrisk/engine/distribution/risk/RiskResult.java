package io.gridrisk.engine.distribution.risk;

import io.gridrisk.engine.StudyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The distributions of a year's indices.
 *
 * @param simulation absent under the other methods
 * @param cemi the share of customers with at least so many interruptions in a year
 * @param celidSingle the share with one interruption of at least so many hours
 * @param celidTotal the share with at least so many hours in all
 * @param loads empty with {@code detail=system}, as are the blocks and the three shares
 * @param payments for each rule in force: the sum over the model, then each set
 */
public record RiskResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    @Nullable Simulation simulation,
    long customers,
    Spread saifi,
    Spread saidiHours,
    Spread ensMwh,
    List<Share> cemi,
    List<Share> celidSingle,
    List<Share> celidTotal,
    List<SetRisk> sets,
    List<LoadRisk> loads,
    List<BlockRisk> blocks,
    List<Payment> payments)
    implements StudyResult {

  /**
   * How a simulation ended.
   *
   * @param stoppedBy {@code years} or {@code precision}
   * @param relativeError the largest standard error over its mean, of SAIFI, SAIDI and ENS
   */
  public record Simulation(long years, String stoppedBy, double relativeError) {}

  /** The expected share of the customers that reach a threshold in a year. */
  public record Share(double atLeast, double share) {}

  /** A customer set, with its own limits. */
  public record SetRisk(
      String id, long customers, Spread saifi, Spread saidiHours, Spread ensMwh) {}

  /** A load, whose distributions are at position {@code block} of {@link RiskResult#blocks}. */
  public record LoadRisk(String id, @Nullable String set, int customers, int block) {}

  /** The loads of one block are always interrupted together, so they share their distributions. */
  public record BlockRisk(
      String id, long customers, Spread fic, Spread dicHours, Spread dmicHours) {}

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("saifi", saifi.mean());
    figures.put("saidiHours", saidiHours.mean());
    figures.put("ensMwh", ensMwh.mean());
    return figures;
  }
}
