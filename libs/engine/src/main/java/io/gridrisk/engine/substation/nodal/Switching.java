package io.gridrisk.engine.substation.nodal;

/**
 * What operators and protection do in a state: isolate, restore, clear faults. The sets describe
 * the state last evaluated, so an instance belongs to one thread.
 */
final class Switching {
  /** Elements that do not conduct. */
  final long[] out;

  /** Elements in maintenance or repair, and those isolated with them. */
  private final long[] isolated;

  /** Devices on the border of an isolated zone. */
  final long[] border;

  /** Breakers that opened to clear a fault. */
  final long[] tripped;

  /** Normally open devices that restoration closed. */
  final long[] closed;

  private final Network network;
  private final Islands islands;

  /** By element, during an evaluation: a bit for each state that it is in. */
  private final int[] states;

  private final int[] queue;

  Switching(Network network, Islands islands) {
    this.network = network;
    this.islands = islands;
    out = Bits.ofSize(network.size);
    isolated = Bits.ofSize(network.size);
    border = Bits.ofSize(network.size);
    tripped = Bits.ofSize(network.size);
    closed = Bits.ofSize(network.size);
    states = new int[network.size];
    queue = new int[network.size];
  }

  /** The outcome of the state given by the first {@code count} codes, in any order. */
  int outcome(int[] codes, int count) {
    for (int w = 0; w < out.length; w++) {
      isolated[w] = 0;
      border[w] = 0;
      tripped[w] = 0;
      closed[w] = 0;
    }
    for (int i = 0; i < count; i++) {
      states[Codes.element(codes[i])] |= 1 << Codes.state(codes[i]);
    }
    boolean anyZone = isolate(codes, count);
    if (anyZone && network.normallyOpenDevices.length > 0) {
      restore();
    }
    clearFaults(codes, count);
    for (int i = 0; i < count; i++) {
      states[Codes.element(codes[i])] = 0;
    }
    return islands.outcome(out);
  }

  /** The devices that had to move: the only ones whose sticking would change the outcome. */
  long[] movedDevices() {
    long[] moved = new long[out.length];
    for (int w = 0; w < moved.length; w++) {
      moved[w] = border[w] | tripped[w] | closed[w];
    }
    return moved;
  }

  private boolean isolate(int[] codes, int count) {
    int end = 0;
    for (int i = 0; i < count; i++) {
      int element = Codes.element(codes[i]);
      int state = Codes.state(codes[i]);
      if ((state == Codes.MAINTENANCE || state == Codes.REPAIR)
          && !Bits.has(network.normallyOpen, element)) {
        Bits.add(isolated, element);
        queue[end++] = element;
      }
    }
    for (int i = 0; i < end; i++) {
      for (int next : network.neighbours[queue[i]]) {
        if (Bits.has(isolated, next)) {
          continue;
        }
        if (network.isDevice[next]
            && (!isIn(next, 1 << Codes.STUCK) || Bits.has(network.normallyOpen, next))) {
          Bits.add(border, next);
        } else {
          Bits.add(isolated, next);
          queue[end++] = next;
        }
      }
    }
    for (int w = 0; w < out.length; w++) {
      out[w] = isolated[w] | border[w] | network.normallyOpen[w];
    }
    return end > 0;
  }

  /**
   * A device with an active fault is closed like a healthy one: it stands for a device that faults
   * after restoration has put it in service. Closing a device never loses a terminal, so counts of
   * lost terminals can stand for the sets.
   */
  private void restore() {
    int lostBefore = islands.lostCount(out);
    if (lostBefore == 0) {
      return;
    }
    int unfit = 1 << Codes.MAINTENANCE | 1 << Codes.REPAIR | 1 << Codes.STUCK;
    for (int device : network.normallyOpenDevices) {
      if (!isIn(device, unfit) && !Bits.has(border, device)) {
        Bits.add(closed, device);
        Bits.remove(out, device);
      }
    }
    int lost = islands.lostCount(out);
    for (int device : network.normallyOpenDevices) {
      if (Bits.has(closed, device)) {
        Bits.add(out, device);
        if (lost == lostBefore || islands.lostCount(out) == lost) {
          Bits.remove(closed, device);
        } else {
          Bits.remove(out, device);
        }
      }
    }
  }

  private void clearFaults(int[] codes, int count) {
    int end = 0;
    for (int i = 0; i < count; i++) {
      int element = Codes.element(codes[i]);
      if (Codes.state(codes[i]) == Codes.FAULT && !Bits.has(out, element)) {
        Bits.add(out, element);
        queue[end++] = element;
      }
    }
    for (int i = 0; i < end; i++) {
      for (int next : network.neighbours[queue[i]]) {
        if (Bits.has(out, next)) {
          continue;
        }
        Bits.add(out, next);
        if (network.isBreaker[next] && !isIn(next, 1 << Codes.STUCK | 1 << Codes.FAILS_TO_OPEN)) {
          Bits.add(tripped, next);
        } else {
          queue[end++] = next;
        }
      }
    }
  }

  private boolean isIn(int element, int stateBits) {
    return (states[element] & stateBits) != 0;
  }
}
