package io.gridrisk.optimization.composite;

/**
 * Tries to clear overloads by moving generation alone, guided by distribution factors. It may fail
 * where a linear programme would succeed, but what it finds is feasible and sheds no more load.
 */
final class Redispatch {
  /**
   * Aiming a little below the rating keeps two branches from passing an overload back and forth.
   */
  private static final double MARGIN = 0.02;

  private static final double LEAST_EFFECT = 1e-4;

  private Redispatch() {}

  /** Whether no branch is overloaded after at most so many moves. */
  static boolean clearOverloads(Dispatch dispatch, int moves) {
    int branch = dispatch.worstBranch();
    for (int move = 0; branch >= 0 && move < moves && relieve(dispatch, branch); move++) {
      dispatch.updateFlows();
      branch = dispatch.worstBranch();
    }
    return branch < 0;
  }

  /** Lowers the nodes that load the branch more than the average one, and raises the others. */
  private static boolean relieve(Dispatch dispatch, int branch) {
    Topology topology = dispatch.topology;
    int island = topology.islandOfBranch(branch);
    double[] factors = topology.distributionFactors(branch);
    double direction = Math.signum(dispatch.flowsMw[branch]);
    double supplyMw = 0;
    double weighted = 0;
    for (int node = 0; node < topology.nodes; node++) {
      if (topology.islandOf[node] == island) {
        supplyMw += dispatch.supplyMw[node];
        weighted += dispatch.supplyMw[node] * factors[node];
      }
    }
    Side lowered = new Side();
    Side raised = new Side();
    double[] weights = new double[topology.nodes];
    for (int node = 0; node < topology.nodes; node++) {
      if (topology.islandOf[node] == island && dispatch.supplyMw[node] > 0) {
        double lever = direction * (factors[node] - weighted / supplyMw);
        weights[node] =
            lever > 0
                ? -lowered.add(dispatch.outputMw[node], lever)
                : raised.add(dispatch.supplyMw[node] - dispatch.outputMw[node], -lever);
      }
    }
    if (lowered.weight == 0
        || raised.weight == 0
        || lowered.effect() + raised.effect() < LEAST_EFFECT) {
      return false;
    }
    double reliefMw = dispatch.overloadMw(branch) + MARGIN * dispatch.system.ratingsMw[branch];
    double movedMw =
        Math.min(
            reliefMw / (lowered.effect() + raised.effect()),
            Math.min(lowered.mostMw(), raised.mostMw()));
    for (int node = 0; node < topology.nodes; node++) {
      dispatch.outputMw[node] +=
          movedMw * weights[node] / (weights[node] < 0 ? lowered : raised).weight;
    }
    return true;
  }

  /** The nodes that move one way, each in proportion to its room times its lever. */
  private static final class Side {
    double weight;
    private double moment;
    private double longestLever;

    double add(double roomMw, double lever) {
      if (roomMw <= Dispatch.TOLERANCE_MW) {
        return 0;
      }
      weight += roomMw * lever;
      moment += roomMw * lever * lever;
      longestLever = Math.max(longestLever, lever);
      return roomMw * lever;
    }

    /** The relief for each MW moved. */
    double effect() {
      return moment / weight;
    }

    /** Until the first node runs out of room. */
    double mostMw() {
      return weight / longestLever;
    }
  }
}
