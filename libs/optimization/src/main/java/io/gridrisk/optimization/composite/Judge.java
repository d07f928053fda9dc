package io.gridrisk.optimization.composite;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.internal.LruCache;
import java.util.Arrays;

/** Finds the {@link Verdict} of any state by the cheapest means that is exact. For one thread. */
final class Judge {
  private static final int MOVES_PER_STATE = 25;
  private static final int MOVES_FOR_THE_INTACT_GRID = 2_000;

  /** Cache sizes, in attachments: about 40 bytes each for a topology, and less for a verdict. */
  private static final int TOPOLOGY_BUDGET = 300_000;

  private static final int VERDICT_BUDGET = 3_000_000;

  private final PowerSystem system;
  private final Components components;
  private final double[] loadings;
  private final LruCache<IntArrayList, Topology> topologies;
  private final LruCache<Solved, Verdict> solved;
  long linearProgrammes;

  private record Solved(IntArrayList state, double loadFraction) {}

  Judge(PowerSystem system, Components components, double[] loadings) {
    this.system = system;
    this.components = components;
    this.loadings = loadings;
    topologies = new LruCache<>(8 + TOPOLOGY_BUDGET / system.busOf.length);
    solved = new LruCache<>(8 + VERDICT_BUDGET / (100 + system.busOf.length));
  }

  /**
   * By generator: a loading at the peak that overloads as little of the intact grid as we can find.
   */
  static double[] startingLoadings(PowerSystem system) {
    Topology intact = new Topology(system, new int[system.busOf.length]);
    double[] loadings = new double[system.capacitiesMw.length];
    Dispatch dispatch = new Dispatch(system, intact, new int[loadings.length], 1, loadings);
    Redispatch.clearOverloads(dispatch, MOVES_FOR_THE_INTACT_GRID);
    double[] installedMw = new double[intact.nodes];
    for (int g = 0; g < loadings.length; g++) {
      installedMw[intact.nodeOf[system.generatorAttachment(g)]] += system.capacitiesMw[g];
    }
    Arrays.setAll(
        loadings,
        g -> {
          int node = intact.nodeOf[system.generatorAttachment(g)];
          return installedMw[node] > 0
              ? Math.max(0, dispatch.outputMw[node]) / installedMw[node]
              : 0;
        });
    return loadings;
  }

  Verdict verdict(GridState state, double loadFraction) {
    Dispatch dispatch = new Dispatch(system, topology(state), state.states, loadFraction, loadings);
    if (dispatch.worstBranch() < 0) {
      return Verdict.of(dispatch);
    }
    Solved key = new Solved(state.key(0), loadFraction);
    Verdict known = solved.get(key);
    if (known != null) {
      return known;
    }
    if (!Redispatch.clearOverloads(dispatch, MOVES_PER_STATE)) {
      solveOverloadedIslands(dispatch);
    }
    return solved.put(key, Verdict.of(dispatch));
  }

  /** The verdict were one component in another state. */
  Verdict verdictWith(GridState state, int component, int other, double loadFraction) {
    int own = state.states[component];
    state.set(component, other);
    Verdict verdict = verdict(state, loadFraction);
    state.set(component, own);
    return verdict;
  }

  private void solveOverloadedIslands(Dispatch dispatch) {
    boolean[] done = new boolean[dispatch.topology.islands];
    for (int branch = 0; branch < dispatch.flowsMw.length; branch++) {
      if (dispatch.overloadMw(branch) > Dispatch.TOLERANCE_MW) {
        int island = dispatch.topology.islandOfBranch(branch);
        if (!done[island]) {
          done[island] = true;
          linearProgrammes++;
          CurtailmentProgramme.solve(dispatch, island);
        }
      }
    }
  }

  private Topology topology(GridState state) {
    IntArrayList key = state.key(system.capacitiesMw.length);
    Topology topology = topologies.get(key);
    return topology != null
        ? topology
        : topologies.put(key, new Topology(system, components.places(state)));
  }
}
