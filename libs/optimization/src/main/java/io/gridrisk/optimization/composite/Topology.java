package io.gridrisk.optimization.composite;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;

/** The network in one state: its nodes, its islands and its DC power flow. For one thread. */
final class Topology {
  /** The place of an attachment that is joined to nothing. */
  static final int CUT = -1;

  final int nodes;

  /** By attachment, or {@link #CUT}. Both ends of an open branch are cut. */
  final int[] nodeOf;

  final int[] islandOf;
  final int islands;

  /** By node: the sum of its branches' ratings. */
  final double[] exportLimitsMw;

  private final PowerSystem system;
  private final SparseFactors factors;
  private final IntObjectHashMap<double[]> distributionFactors = new IntObjectHashMap<>();

  /**
   * {@code places} holds, by attachment, which part of its bus it is on (from 0) or {@link #CUT}.
   */
  Topology(PowerSystem system, int[] places) {
    this.system = system;
    int[] parts = new int[system.buses.size()];
    for (int a = 0; a < places.length; a++) {
      parts[system.busOf[a]] = Math.max(parts[system.busOf[a]], places[a] + 1);
    }
    int[] firstNodes = new int[parts.length];
    int count = 0;
    for (int bus : system.eliminationOrder.get()) {
      firstNodes[bus] = count;
      count += parts[bus];
    }
    nodes = count;
    nodeOf = new int[places.length];
    for (int a = 0; a < places.length; a++) {
      nodeOf[a] = places[a] == CUT ? CUT : firstNodes[system.busOf[a]] + places[a];
    }
    exportLimitsMw = new double[nodes];
    islandOf = new int[nodes];
    int[] references = joinBranches();
    islands = references.length;
    factors = new SparseFactors(nodes, nodeOf, system.susceptancesPu, references);
  }

  /** The island of a branch in service. */
  int islandOfBranch(int branch) {
    return islandOf[nodeOf[2 * branch]];
  }

  /** Fills in the flows of injections that balance in each island. It overwrites the injections. */
  void flows(double[] injectionsMw, double[] flowsMw) {
    factors.solve(injectionsMw);
    for (int b = 0; b < flowsMw.length; b++) {
      int from = nodeOf[2 * b];
      flowsMw[b] =
          from == CUT
              ? 0
              : system.susceptancesPu[b] * (injectionsMw[from] - injectionsMw[nodeOf[2 * b + 1]]);
    }
  }

  /**
   * By node: the flow on a branch for each MW that goes in there and out at its island's reference.
   */
  double[] distributionFactors(int branch) {
    double[] row = distributionFactors.get(branch);
    if (row == null) {
      row = new double[nodes];
      row[nodeOf[2 * branch]] = system.susceptancesPu[branch];
      row[nodeOf[2 * branch + 1]] = -system.susceptancesPu[branch];
      factors.solve(row);
      distributionFactors.put(branch, row);
    }
    return row;
  }

  /** Numbers the islands, and gives each one's last node as its reference. */
  private int[] joinBranches() {
    int[] roots = new int[nodes];
    Arrays.setAll(roots, node -> node);
    for (int b = 0; b < system.ratingsMw.length; b++) {
      int from = nodeOf[2 * b];
      int to = nodeOf[2 * b + 1];
      if (from == CUT || to == CUT) {
        nodeOf[2 * b] = CUT;
        nodeOf[2 * b + 1] = CUT;
        continue;
      }
      exportLimitsMw[from] += system.ratingsMw[b];
      exportLimitsMw[to] += system.ratingsMw[b];
      int one = root(roots, from);
      int other = root(roots, to);
      roots[Math.min(one, other)] = Math.max(one, other);
    }
    IntArrayList references = new IntArrayList();
    for (int node = nodes - 1; node >= 0; node--) {
      if (roots[node] == node) {
        islandOf[node] = references.size();
        references.add(node);
      } else {
        islandOf[node] = islandOf[roots[node]];
      }
    }
    return references.toArray();
  }

  private static int root(int[] roots, int start) {
    int node = start;
    while (roots[node] != node) {
      roots[node] = roots[roots[node]];
      node = roots[node];
    }
    return node;
  }
}
