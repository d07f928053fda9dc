package io.gridrisk.optimization.placement;

import io.gridrisk.engine.ModelProposal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The plans that no other plan found beats in all three costs. Costs are present values over the
 * horizon.
 *
 * @param complete false for the front so far of a study that is running or was cancelled
 * @param sites how many candidate sites there are
 * @param evaluations how many plans the search evaluated
 * @param today the network as it is
 * @param front cheapest equipment first; empty if no plan found meets the budget and the target
 */
public record PlacementResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    boolean complete,
    int sites,
    long evaluations,
    Plan today,
    List<Plan> front)
    implements ModelProposal {

  /** The changes of the plan of least total cost. */
  @Override
  public List<Map<String, Object>> changes() {
    return best().changes();
  }

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> headline = new LinkedHashMap<>();
    headline.put("totalCost", best().totalCost());
    headline.put("equipmentCost", best().equipmentCost());
    headline.put("saidiHours", best().saidiHours());
    return headline;
  }

  private Plan best() {
    return front.stream().filter(Plan::leastTotalCost).findFirst().orElse(today);
  }

  /**
   * One plan.
   *
   * @param benefitCostRatio the interruption cost and penalties saved against today, over the added
   *     equipment cost; null if it adds none
   * @param devices what differs from today, in the order in which to build it
   * @param changes the rows that build the plan into the model, as the changes route takes them
   */
  public record Plan(
      double equipmentCost,
      double interruptionCost,
      double penaltyCost,
      double totalCost,
      double saifi,
      double saidiHours,
      double ensMwh,
      @Nullable Double benefitCostRatio,
      boolean leastTotalCost,
      List<Device> devices,
      List<Map<String, Object>> changes) {}

  /**
   * What a plan puts at one site.
   *
   * @param node the end of the section at which it sits
   * @param type {@code faultIndicator}, {@code manualSwitch}, {@code automaticSwitch}, or {@code
   *     none} where a movable device is taken away
   * @param gain its own gain, were it the only change to today's network
   * @param stageGain what it adds to the devices listed before it, so that these sum to the plan's
   *     gain; null unless the result is complete
   */
  public record Device(
      String site, String section, String node, String type, Gain gain, @Nullable Gain stageGain) {}

  /** The rise in equipment cost, and the falls that it buys. */
  public record Gain(
      double equipmentCost,
      double interruptionCost,
      double penaltyCost,
      double saifi,
      double saidiHours) {}
}
