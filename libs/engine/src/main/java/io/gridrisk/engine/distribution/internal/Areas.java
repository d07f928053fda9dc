package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * The parts below a faulted zone that can be cut off from it and that have a tie. Each is a block
 * with all below it.
 */
final class Areas {
  private final Blocks blocks;

  /** The first blocks of the zones, ascending. Everything that is not below one of them is live. */
  final int[] tops;

  /** The areas' first blocks, ascending. */
  final IntArrayList heads = new IntArrayList();

  final DoubleArrayList hoursToCut = new DoubleArrayList();

  /** Zones end at the devices that can be opened by {@code byHours}. */
  Areas(Blocks blocks, Switchgear gear, int[] tops, double byHours, Chances chances) {
    this.blocks = blocks;
    this.tops = tops;
    for (int top : tops) {
      int block = top + 1;
      while (block < blocks.end[top]) {
        boolean passOver = !blocks.hasWayOut[block];
        double hours = passOver ? Switchgear.NEVER : gear.hoursToCut(block, byHours, chances);
        if (hours != Switchgear.NEVER) {
          heads.add(block);
          hoursToCut.add(hours);
          passOver = true;
        }
        block = passOver ? blocks.end[block] : block + 1;
      }
    }
  }

  boolean isLive(int block) {
    return holder(tops, tops.length, block) == Wiring.NONE;
  }

  /** The area that a block is in, or {@link Wiring#NONE}. */
  int areaOf(int block) {
    return holder(heads.buffer, heads.size(), block);
  }

  private int holder(int[] firsts, int count, int block) {
    int found = Arrays.binarySearch(firsts, 0, count, block);
    int at = found >= 0 ? found : -found - 2;
    return at >= 0 && block < blocks.end[firsts[at]] ? at : Wiring.NONE;
  }
}
