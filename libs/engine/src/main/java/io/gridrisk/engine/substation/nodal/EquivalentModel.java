package io.gridrisk.engine.substation.nodal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The substation as the grid sees it: a Markov chain over the ways its terminals are joined.
 *
 * @param states likeliest first; a state's id is its position
 */
public record EquivalentModel(List<State> states, List<Transition> transitions) {

  /**
   * One partition of the terminals.
   *
   * @param islands the groups of terminals that are in service and joined to each other
   * @param lostTerminals the terminals that are out of service
   * @param deadIslands the groups of two or more lost terminals that are still joined
   * @param failuresPerYear of a two-state component with this probability and frequency (Arentz,
   *     VI.6, weighted): F / (1 - P); null for a state that is never left
   * @param repairHours of that component: 8760 P / F; null likewise
   */
  public record State(
      int id,
      List<List<String>> islands,
      List<String> lostTerminals,
      List<List<String>> deadIslands,
      double probability,
      double frequencyPerYear,
      @Nullable Double failuresPerYear,
      @Nullable Double repairHours) {}

  /** The flow between two states, and that flow divided by the probability of the first. */
  public record Transition(int from, int to, double frequencyPerYear, double ratePerYear) {}
}
