package io.gridrisk.optimization.composite;

import io.gridrisk.engine.grid.Grid;
import java.util.HashMap;
import java.util.Map;

/** Opens the judge's first step to the benchmarks: one branch out, from nothing, with no cache. */
public final class OutageScreening {
  private final PowerSystem system;
  private final double[] loadings;

  public OutageScreening(Grid grid) {
    system = new PowerSystem(grid, 1);
    loadings = Judge.startingLoadings(system);
  }

  /** Screens each branch's outage, and gives how many overload another branch. */
  public int overloadingOutages() {
    int count = 0;
    for (int branch = 0; branch < system.branches.size(); branch++) {
      count += withOut(branch).worstBranch() >= 0 ? 1 : 0;
    }
    return count;
  }

  /** By branch id, with the first branch in order of id out. */
  public Map<String, Double> flowsAfterFirstOutageMw() {
    double[] flowsMw = withOut(0).flowsMw;
    Map<String, Double> byId = new HashMap<>();
    for (int branch = 1; branch < flowsMw.length; branch++) {
      byId.put(system.branches.get(branch).id(), flowsMw[branch]);
    }
    return byId;
  }

  private Dispatch withOut(int branch) {
    int[] places = new int[system.busOf.length];
    places[2 * branch] = Topology.CUT;
    return new Dispatch(
        system, new Topology(system, places), new int[loadings.length], 1, loadings);
  }
}
