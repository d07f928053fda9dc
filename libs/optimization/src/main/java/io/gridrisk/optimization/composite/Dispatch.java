package io.gridrisk.optimization.composite;

import java.util.Arrays;

/**
 * Generation, shedding and flows in one state, starting from the least shedding that the supply in
 * each island allows. If no branch is then overloaded, no linear programme could do better.
 */
final class Dispatch {
  /** Smaller amounts are rounding. */
  static final double TOLERANCE_MW = 1e-6;

  final PowerSystem system;
  final Topology topology;
  final double loadFraction;

  /** By node: the units in service, but no more than its load and its branches can take. */
  final double[] supplyMw;

  /** By node. */
  final double[] outputMw;

  /** By node: whether more capacity there might lessen the shedding. */
  final boolean[] wantsCapacity;

  /** By load. */
  final double[] shedMw;

  final double[] flowsMw;

  /**
   * {@code loadings} holds, by generator, the fraction of its capacity to start from at the peak.
   */
  Dispatch(
      PowerSystem system,
      Topology topology,
      int[] generatorStates,
      double loadFraction,
      double[] loadings) {
    this.system = system;
    this.topology = topology;
    this.loadFraction = loadFraction;
    supplyMw = new double[topology.nodes];
    outputMw = new double[topology.nodes];
    wantsCapacity = new boolean[topology.nodes];
    shedMw = new double[system.loadsMw.length];
    flowsMw = new double[system.ratingsMw.length];
    for (int g = 0; g < system.capacitiesMw.length; g++) {
      int node = topology.nodeOf[system.generatorAttachment(g)];
      if (node != Topology.CUT && generatorStates[g] == 0) {
        supplyMw[node] += system.capacitiesMw[g];
        outputMw[node] += system.capacitiesMw[g] * loadings[g] * loadFraction;
      }
    }
    balance();
    updateFlows();
  }

  int nodeOfLoad(int load) {
    return topology.nodeOf[system.loadAttachment(load)];
  }

  double demandMw(int load) {
    return system.loadsMw[load] * loadFraction;
  }

  void updateFlows() {
    double[] injectionsMw = outputMw.clone();
    for (int load = 0; load < shedMw.length; load++) {
      if (nodeOfLoad(load) != Topology.CUT) {
        injectionsMw[nodeOfLoad(load)] -= demandMw(load) - shedMw[load];
      }
    }
    topology.flows(injectionsMw, flowsMw);
  }

  double overloadMw(int branch) {
    return Math.abs(flowsMw[branch]) - system.ratingsMw[branch];
  }

  /** The branch that is overloaded by the most MW, or -1. */
  int worstBranch() {
    int worst = -1;
    double mostMw = TOLERANCE_MW;
    for (int branch = 0; branch < flowsMw.length; branch++) {
      if (overloadMw(branch) > mostMw) {
        mostMw = overloadMw(branch);
        worst = branch;
      }
    }
    return worst;
  }

  private void balance() {
    int[] islandOf = topology.islandOf;
    double[] nodeDemandMw = new double[topology.nodes];
    for (int load = 0; load < shedMw.length; load++) {
      if (nodeOfLoad(load) != Topology.CUT) {
        nodeDemandMw[nodeOfLoad(load)] += demandMw(load);
      }
    }
    double[] demandMw = new double[topology.islands];
    double[] islandSupplyMw = new double[topology.islands];
    double[] islandOutputMw = new double[topology.islands];
    for (int node = 0; node < topology.nodes; node++) {
      double usableMw = nodeDemandMw[node] + topology.exportLimitsMw[node];
      wantsCapacity[node] = supplyMw[node] < usableMw;
      supplyMw[node] = Math.min(supplyMw[node], usableMw);
      outputMw[node] = Math.min(outputMw[node], supplyMw[node]);
      demandMw[islandOf[node]] += nodeDemandMw[node];
      islandSupplyMw[islandOf[node]] += supplyMw[node];
      islandOutputMw[islandOf[node]] += outputMw[node];
    }
    for (int node = 0; node < topology.nodes; node++) {
      int island = islandOf[node];
      double moreMw = demandMw[island] - islandOutputMw[island];
      wantsCapacity[node] &= demandMw[island] > islandSupplyMw[island];
      if (demandMw[island] >= islandSupplyMw[island]) {
        outputMw[node] = supplyMw[node];
      } else if (moreMw > 0) {
        outputMw[node] +=
            (supplyMw[node] - outputMw[node])
                * moreMw
                / (islandSupplyMw[island] - islandOutputMw[island]);
      } else if (moreMw < 0) {
        outputMw[node] *= demandMw[island] / islandOutputMw[island];
      }
    }
    double[] shortMw = new double[topology.islands];
    Arrays.setAll(shortMw, island -> Math.max(0, demandMw[island] - islandSupplyMw[island]));
    for (int load = 0; load < shedMw.length; load++) {
      shedMw[load] = demandMw(load);
      if (nodeOfLoad(load) != Topology.CUT) {
        int island = islandOf[nodeOfLoad(load)];
        shedMw[load] = Math.min(shedMw[load], shortMw[island]);
        shortMw[island] -= shedMw[load];
      }
    }
  }
}
