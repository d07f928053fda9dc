package io.gridrisk.optimization.placement;

import java.util.Comparator;

/**
 * A plan and what it comes to.
 *
 * @param genes a digit for each site
 * @param excess by how much it passes the budget and the DEC target, as shares of them
 */
record Trial(String genes, Evaluation costs, double excess) {
  static final int OBJECTIVES = 3;
  static final int GENES = Equipment.values().length;

  static final Comparator<Trial> BY_EQUIPMENT =
      Comparator.<Trial>comparingDouble(trial -> trial.objective(0))
          .thenComparingDouble(trial -> trial.objective(1))
          .thenComparingDouble(trial -> trial.objective(2))
          .thenComparing(Trial::genes);

  static final Comparator<Trial> BY_TOTAL =
      Comparator.comparingDouble(Trial::excess)
          .thenComparingDouble(trial -> trial.costs().totalCost())
          .thenComparing(BY_EQUIPMENT);

  static String genes(byte[] plan) {
    char[] digits = new char[plan.length];
    for (int site = 0; site < plan.length; site++) {
      digits[site] = (char) ('0' + plan[site]);
    }
    return new String(digits);
  }

  byte[] plan() {
    byte[] plan = new byte[genes.length()];
    for (int site = 0; site < plan.length; site++) {
      plan[site] = (byte) gene(site);
    }
    return plan;
  }

  int gene(int site) {
    return genes.charAt(site) - '0';
  }

  byte[] with(int site, int gene) {
    byte[] plan = plan();
    plan[site] = (byte) gene;
    return plan;
  }

  /**
   * A cost in whole thousandths, so that rounding error cannot make a useless device look useful.
   * The offset keeps round sums away from the steps.
   */
  double objective(int which) {
    double cost =
        switch (which) {
          case 0 -> costs.equipmentCost();
          case 1 -> costs.interruptionCost();
          default -> costs.penaltyCost();
        };
    return Math.floor(cost * 1_000 + 0.381966);
  }

  /** Positive if this beats the other, negative if it is beaten. The smaller excess always wins. */
  int dominance(Trial other) {
    if (excess != other.excess) {
      return excess < other.excess ? 1 : -1;
    }
    boolean better = false;
    boolean worse = false;
    for (int which = 0; which < OBJECTIVES; which++) {
      double difference = objective(which) - other.objective(which);
      better |= difference < 0;
      worse |= difference > 0;
    }
    return Boolean.compare(better, worse);
  }

  boolean ties(Trial other) {
    return excess == other.excess
        && objective(0) == other.objective(0)
        && objective(1) == other.objective(1)
        && objective(2) == other.objective(2);
  }
}
