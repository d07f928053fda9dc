package io.gridrisk.optimization.protection;

import io.gridrisk.engine.ModelProposal;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.SavedFuse;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Layouts of protection, one for each level of generation and each budget. The figures at the top
 * are those of the last case.
 *
 * @param mode {@code plan}, {@code settings} or {@code audit}
 * @param cases by level, and then by budget; never empty
 * @param unsolved the levels and budgets for which there is no layout
 * @param changes the rows that build the last case into the model; none in an audit
 */
public record ProtectionResult(
    String study,
    String modelId,
    Map<String, Object> options,
    List<String> warnings,
    String mode,
    Indices system,
    double cost,
    double optimalityGap,
    List<Margin> violations,
    List<Level> levels,
    List<Case> cases,
    List<Unsolved> unsolved,
    List<Map<String, Object>> changes)
    implements ModelProposal {

  @Override
  public Map<String, Double> headline() {
    Map<String, Double> headline = new LinkedHashMap<>();
    headline.put("saidiHours", system.saidiHours());
    headline.put("saifi", system.saifi());
    headline.put("maifi", system.maifi());
    headline.put("cost", cost);
    return headline;
  }

  /**
   * A year's indices from faults on the feeders studied, and the bounds that fast settings move
   * them between.
   *
   * @param permanentSaidiHours from permanent faults alone, which the layout minimises
   * @param leastSaifi with every fuse saved, as is {@code mostMaifi}
   * @param mostSaifi with no fuse saved, as are {@code mostSaidiHours} and {@code leastMaifi}
   */
  public record Indices(
      double saidiHours,
      double saifi,
      double maifi,
      double permanentSaidiHours,
      double mostSaidiHours,
      double leastSaifi,
      double mostSaifi,
      double leastMaifi,
      double mostMaifi) {}

  /**
   * A level of generation. Both factors are fractions, averaged over the budgets, and absent unless
   * one level has no generation.
   *
   * @param generators the ids of those in service
   * @param penetration their rating over the feeders' peak demand
   * @param transferable the sections that ties can take over, with all below them
   * @param today the indices of the model's own devices and settings
   * @param coordinationFactor the rise in SAIFI from fuses that are no longer saved
   * @param restorationFactor the fall in SAIDI from permanent faults
   */
  public record Level(
      String name,
      List<String> generators,
      double ratedKva,
      double penetration,
      List<String> transferable,
      Indices today,
      @Nullable Double coordinationFactor,
      @Nullable Double restorationFactor) {}

  /**
   * One layout with its settings, as the evaluator finds it.
   *
   * @param level its position among the levels
   * @param budget absent if there is none
   * @param optimalityGap no layout's SAIDI from permanent faults is lower by more than this share;
   *     0 in an audit
   * @param savingGap the same for the goal of the fast settings
   * @param goal the weighted sum of SAIFI and MAIFI, each from 0 at its least to 1 at its most
   * @param devices from the source down, and then those taken away
   * @param transferred the sections from which ties take over after some fault
   * @param islanded those that run on their own generators instead
   * @param newViolations in an audit, those that the level before does not have
   * @param lostSavings in an audit, the fuses that were saved at the level before and now blow
   * @param margins those that are met, and the violations
   * @param changes the rows that build it into the model; none in an audit
   */
  public record Case(
      int level,
      @Nullable Double budget,
      Indices system,
      double cost,
      double optimalityGap,
      double savingGap,
      double goal,
      List<Setting> devices,
      List<String> transferred,
      List<String> islanded,
      List<Margin> violations,
      List<Margin> newViolations,
      List<SavedFuse> lostSavings,
      List<Margin> margins,
      List<SavedFuse> saved,
      List<TimeCurrentCurve> curves,
      List<Map<String, Object>> changes) {}

  /**
   * A device and its settings. An absent fast dial is a blocked unit.
   *
   * @param type {@code breaker}, {@code recloser}, {@code sectionaliser}, {@code fuse} or {@code
   *     switch}
   * @param node the end of the section at which it sits
   * @param action {@code keep}, {@code buy}, {@code move} or {@code remove}
   * @param movedFrom the section that a moved device leaves
   * @param ratingA of a K fuse
   */
  public record Setting(
      String id,
      String type,
      String section,
      String node,
      String action,
      @Nullable String movedFrom,
      double loadA,
      @Nullable Double ratingA,
      @Nullable Double phasePickupA,
      @Nullable Double phaseSlowDial,
      @Nullable Double phaseFastDial,
      @Nullable Double groundPickupA,
      @Nullable Double groundSlowDial,
      @Nullable Double groundFastDial) {}

  /** Why a level and a budget have no layout, and what to do about it. */
  public record Unsolved(int level, @Nullable Double budget, String cause, String remedy) {}
}
