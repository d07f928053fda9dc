package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;

/**
 * The blocks of an area that are off and joined to a tie, in cells (what can be switched apart in
 * time), breadth first from the tie. It is filled anew for each tie.
 */
final class Cells {
  /** By cell: the cell through which it is reached, and the time to cut it off from that. */
  final IntArrayList before = new IntArrayList();

  final DoubleArrayList hoursToCutOff = new DoubleArrayList();

  /** A cell's blocks are the {@link #members} from its first to the next cell's. */
  final IntArrayList first = new IntArrayList();

  final IntArrayList members = new IntArrayList();

  private final IntArrayList entries = new IntArrayList();
  private final Blocks blocks;
  private final Switchgear gear;
  private final Reconfiguration network;

  /** By block: its neighbour towards the tie. */
  private final int[] reachedFrom;

  Cells(Blocks blocks, Switchgear gear, Reconfiguration network) {
    this.blocks = blocks;
    this.gear = gear;
    this.network = network;
    reachedFrom = new int[blocks.count];
  }

  int count() {
    return entries.size();
  }

  void find(int start, int head, double byHours) {
    before.elementsCount = 0;
    hoursToCutOff.elementsCount = 0;
    first.elementsCount = 0;
    members.elementsCount = 0;
    entries.elementsCount = 0;
    reachedFrom[start] = Wiring.NONE;
    addCell(start, Wiring.NONE, 0);
    for (int cell = 0; cell < count(); cell++) {
      first.add(members.size());
      members.add(entries.get(cell));
      for (int i = first.get(cell); i < members.size(); i++) {
        int block = members.get(i);
        if (block != head) {
          reach(blocks.parent[block], block, cell, byHours);
        }
        for (int child = block + 1; child < blocks.end[block]; child = blocks.end[child]) {
          reach(child, block, cell, byHours);
        }
      }
    }
    first.add(members.size());
  }

  private void reach(int next, int block, int cell, double byHours) {
    if (next == reachedFrom[block] || !network.isOff(next)) {
      return;
    }
    reachedFrom[next] = block;
    double hours = gear.hoursToCut(Math.max(block, next));
    if (hours <= byHours) {
      addCell(next, cell, hours);
    } else {
      members.add(next);
    }
  }

  private void addCell(int entry, int from, double hours) {
    entries.add(entry);
    before.add(from);
    hoursToCutOff.add(hours);
  }
}
