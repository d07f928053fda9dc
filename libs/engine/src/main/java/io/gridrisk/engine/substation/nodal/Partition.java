package io.gridrisk.engine.substation.nodal;

import java.util.Arrays;

/** The outcome of a state: which terminals are joined to which. */
final class Partition {
  /** By terminal: the number of its island. Islands are numbered by their first terminal. */
  final int[] islands;

  private final boolean[] liveIslands;
  final int lostCount;

  Partition(int[] islands, Network network) {
    this.islands = islands;
    int[] sizes = new int[islands.length];
    liveIslands = new boolean[islands.length];
    for (int t = 0; t < islands.length; t++) {
      sizes[islands[t]]++;
      liveIslands[islands[t]] |= network.isCircuit[t];
    }
    int lost = 0;
    for (int island = 0; island < sizes.length; island++) {
      liveIslands[island] &= sizes[island] > 1;
      lost += liveIslands[island] ? 0 : sizes[island];
    }
    lostCount = lost;
  }

  /** A terminal is in service if its island has at least two terminals, one of them a circuit. */
  boolean isLost(int terminal) {
    return !liveIslands[islands[terminal]];
  }

  boolean matches(int[] other) {
    return Arrays.equals(islands, other);
  }
}
