package io.gridrisk.engine.distribution.internal;

/**
 * For power flows met before: the levels of demand at which they are known to hold, and not to. A
 * flow is known by 112 bits of its {@link Fingerprint}, so two are as good as never confused. Each
 * has one slot, which a newer flow may take.
 */
final class Verdicts {
  /** The most levels. */
  static final int MAX_LEVELS = 0xff;

  private static final int MAX_SLOTS = 1 << 20;
  private static final long LEVELS = 0xffff;

  /** Two to a slot. The second ends in the first level not known to hold, and the first refused. */
  private final long[] slots;

  Verdicts(int points) {
    slots =
        new long[2 * Integer.highestOneBit((int) Math.min(MAX_SLOTS, 4L * points * points + 1))];
  }

  /** Claims the slot if another flow has it. */
  int slotOf(long one, long other) {
    int slot = (int) (one >>> 40) * 2 & (slots.length - 1);
    if (slots[slot] != one || ((slots[slot + 1] ^ other) & ~LEVELS) != 0) {
      slots[slot] = one;
      slots[slot + 1] = (other & ~LEVELS) | MAX_LEVELS;
    }
    return slot + 1;
  }

  int carriedBelow(int slot) {
    return (int) (slots[slot] >> 8 & MAX_LEVELS);
  }

  int refusedFrom(int slot) {
    return (int) (slots[slot] & MAX_LEVELS);
  }

  void note(int slot, int level, boolean carried) {
    long levels = carried ? (level + 1) << 8 | refusedFrom(slot) : carriedBelow(slot) << 8 | level;
    slots[slot] = (slots[slot] & ~LEVELS) | levels;
  }
}
