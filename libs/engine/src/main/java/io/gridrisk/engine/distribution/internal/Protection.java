package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Device;

/** Step 1 of the fault response: what opens. It holds the answer for the last fault. */
final class Protection {
  /** The block whose head stays open, or {@link Wiring#NONE} if reclosing cleared the fault. */
  int lockedOut;

  /** The block whose recloser tripped and closed again, or {@link Wiring#NONE}. */
  int reclosed;

  private final Blocks blocks;
  private final Switchgear gear;
  private final Chances chances;

  Protection(Blocks blocks, Switchgear gear, Chances chances) {
    this.blocks = blocks;
    this.gear = gear;
    this.chances = chances;
  }

  void clear(int faulted, boolean temporary) {
    reclosed = NONE;
    int block = gear.nearestProtected[faulted];
    while (blocks.parent[block] != NONE && !opens(block, temporary)) {
      block = gear.nearestProtected[blocks.parent[block]];
    }
    lockedOut = temporary && reclosed != NONE ? NONE : block;
  }

  private boolean opens(int block, boolean temporary) {
    int device = gear.protector[block];
    Device.Type type = gear.types[device];
    if (type == Device.Type.SECTIONALISER) {
      int above = gear.nearestClearing[block];
      boolean opens = !temporary && recloses(above) && chances.works(device);
      reclosed = opens ? above : NONE;
      return opens;
    }
    if (type == Device.Type.FUSE) {
      int above = gear.nearestTripping[block];
      boolean saved =
          gear.protector[above] != NONE
              && gear.savesFuses[gear.protector[above]]
              && recloses(above);
      boolean clears = (saved && temporary) || chances.works(device);
      reclosed = saved && clears ? above : NONE;
      return clears;
    }
    boolean trips = chances.works(device);
    reclosed = trips && temporary && type == Device.Type.RECLOSER ? block : NONE;
    return trips;
  }

  private boolean recloses(int block) {
    return gear.protection(block) == Device.Type.RECLOSER && chances.works(gear.protector[block]);
  }
}
