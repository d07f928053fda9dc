package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongArrayList;

/**
 * 64 bits that stand for which loads are fed through which ties, whatever switches lie between
 * them. It is a sum of a scrambled number for each (Zobrist, 1970), so it follows a change at once.
 */
final class Fingerprint {
  private final long seed;

  /** By block: the sum for the loads of the blocks before it. */
  private final long[] before;

  /** By closed tie: an odd number for the way from the source through it. */
  private final LongArrayList ways = new LongArrayList();

  private long fed;

  /** Those of different seeds are independent. */
  Fingerprint(Blocks blocks, Electrical electrical, long seed) {
    this.seed = BitMixer.mix64(seed);
    before = new long[blocks.count + 1];
    for (int vertex : electrical.backbone.vertex) {
      if (electrical.activePu[vertex] > 0) {
        before[blocks.blockAt[vertex] + 1] += BitMixer.mix64(this.seed + vertex);
      }
    }
    for (int block = 0; block < blocks.count; block++) {
      before[block + 1] += before[block];
    }
  }

  /** {@code through} is the earlier tie that feeds this one, or negative. */
  void close(int side, int through) {
    ways.add(BitMixer.mix64((through < 0 ? seed : ways.get(through)) - 1 - side) | 1);
  }

  void reopen() {
    ways.removeLast();
  }

  void reset() {
    ways.elementsCount = 0;
    fed = 0;
  }

  void feed(int block, boolean on) {
    long change = ways.get(ways.size() - 1) * loads(block, block + 1);
    fed += on ? change : -change;
  }

  /** Of the blocks from {@code from} to before {@code to}. */
  long loads(int from, int to) {
    return before[to] - before[from];
  }

  /** Of the last tie, all that ties feed, and the {@link #loads} that its source has lost. */
  long with(long lost) {
    return BitMixer.mix64(fed + lost + ways.get(ways.size() - 1));
  }
}
