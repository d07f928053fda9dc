package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.ModelProposal;
import io.gridrisk.engine.distribution.Work;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each work would gain alone, and what a plan of them would.
 *
 * @param works each alone, best gain for its cost first
 * @param steps the plan's works in order, each with what it adds to those before it
 * @param plan the whole plan
 * @param years the system's indices year by year
 * @param limits each limit in each year
 * @param changes the plan's works, built into today's model
 */
public record WorksResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    List<Appraisal> works,
    List<Appraisal> steps,
    Outcome plan,
    List<Year> years,
    List<Limit> limits,
    List<Map<String, Object>> changes)
    implements ModelProposal {

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> headline = new LinkedHashMap<>();
    headline.put("cost", plan.cost());
    headline.put("saidiGainHours", plan.gain().saidiHours());
    headline.put("saifiGain", plan.gain().saifi());
    return headline;
  }

  /** A year's indices, or a fall in them. The cost is null with no damage functions. */
  public record Indices(
      double saifi, double saidiHours, double ensMwh, @Nullable Double interruptionCost) {}

  /**
   * One work.
   *
   * @param proposed whether the study thought of it, rather than the model listing it
   */
  public record Appraisal(
      Work work, boolean proposed, String feeder, String description, Outcome outcome) {}

  /**
   * What some works bring.
   *
   * @param gain the fall in the indices, as a mean over the years of the horizon
   * @param gainPerCost the gain in the index that is ranked by, for each unit of money
   * @param benefitCostRatio the interruption cost saved over the horizon, over the cost, both
   *     discounted
   * @param customersWorseOff those whose DIC is higher in the last year
   * @param loadsWorseOff the 10 with the largest rise
   */
  public record Outcome(
      double cost,
      Indices gain,
      double gainPerCost,
      @Nullable Double benefitCostRatio,
      long customersWorseOff,
      List<WorseLoad> loadsWorseOff) {}

  /** A load's rise in DIC. */
  public record WorseLoad(String id, int customers, double moreOutageHoursPerYear) {}

  /** The system in one year, counted from 1. */
  public record Year(int year, Indices without, Indices withPlan) {}

  /**
   * One limit in one year.
   *
   * @param scope {@code system}, {@code feeder} or {@code set}
   * @param index {@code saifi} or {@code saidiHours}
   * @param met with the plan
   */
  public record Limit(
      String scope,
      String id,
      String index,
      int year,
      double limit,
      double without,
      double withPlan,
      boolean met) {}
}
