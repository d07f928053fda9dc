package io.gridrisk.optimization.placement;

/**
 * What a plan comes to. Costs are present values over the horizon, and indices are the first
 * year's.
 *
 * @param investment what is bought and installed at the start; part of the equipment cost
 * @param penaltyCost negative for a reward
 * @param worstSaidiHours of the horizon's worst year
 */
record Evaluation(
    double investment,
    double equipmentCost,
    double interruptionCost,
    double penaltyCost,
    double saifi,
    double saidiHours,
    double ensMwh,
    double worstSaidiHours) {

  double totalCost() {
    return equipmentCost + interruptionCost + penaltyCost;
  }
}
