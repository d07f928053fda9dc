package io.gridrisk.engine.substation.nodal;

import java.util.Arrays;

/**
 * Reads the islands that remain when some elements do not conduct. Many states take out the same
 * elements, so answers are kept in a table of fixed size where a newer one replaces an older.
 */
final class Islands {
  private static final int CACHE_BITS = 14;

  private final Network network;
  private final Outcomes outcomes;
  private final int words;
  private final long[] cachedSets;

  /** An outcome's number plus one, or 0. */
  private final int[] cachedOutcomes = new int[1 << CACHE_BITS];

  /** By element: its island plus one, 0 if not reached, or -1 if it does not conduct. */
  private final int[] labels;

  private final int[] queue;
  private final int[] terminalIslands;

  Islands(Network network, Outcomes outcomes) {
    this.network = network;
    this.outcomes = outcomes;
    words = network.normallyOpen.length;
    cachedSets = new long[words << CACHE_BITS];
    labels = new int[network.size];
    queue = new int[network.size];
    terminalIslands = new int[network.terminals.length];
  }

  int outcome(long[] out) {
    long hash = 0;
    for (long word : out) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> (64 - CACHE_BITS));
    boolean hit = cachedOutcomes[slot] != 0;
    for (int w = 0; w < words; w++) {
      hit &= cachedSets[slot * words + w] == out[w];
      cachedSets[slot * words + w] = out[w];
    }
    if (!hit) {
      cachedOutcomes[slot] = search(out) + 1;
    }
    return cachedOutcomes[slot] - 1;
  }

  int lostCount(long[] out) {
    return outcomes.partition(outcome(out)).lostCount;
  }

  /** The elements that lie in an island whose terminals are in service. */
  long[] liveElements(long[] out) {
    Partition partition = outcomes.partition(search(out));
    boolean[] liveLabels = new boolean[terminalIslands.length + 1];
    for (int t = 0; t < terminalIslands.length; t++) {
      liveLabels[terminalIslands[t] + 1] = !partition.isLost(t);
    }
    long[] live = Bits.ofSize(network.size);
    for (int e = 0; e < network.size; e++) {
      if (labels[e] > 0 && liveLabels[labels[e]]) {
        Bits.add(live, e);
      }
    }
    return live;
  }

  private int search(long[] out) {
    Arrays.fill(labels, 0);
    for (int w = 0; w < words; w++) {
      for (long bits = out[w]; bits != 0; bits &= bits - 1) {
        labels[Bits.lowest(w, bits)] = -1;
      }
    }
    int islands = 0;
    for (int t = 0; t < terminalIslands.length; t++) {
      int terminal = network.terminals[t];
      if (labels[terminal] == 0) {
        flood(terminal, islands + 1);
        terminalIslands[t] = islands++;
      } else {
        terminalIslands[t] = labels[terminal] < 0 ? islands++ : labels[terminal] - 1;
      }
    }
    return outcomes.numberOf(terminalIslands);
  }

  private void flood(int start, int label) {
    int end = 0;
    queue[end++] = start;
    labels[start] = label;
    for (int i = 0; i < end; i++) {
      for (int next : network.neighbours[queue[i]]) {
        if (labels[next] == 0) {
          labels[next] = label;
          queue[end++] = next;
        }
      }
    }
  }
}
