package io.gridrisk.engine.internal.history;

/**
 * Tells what was seen before, by 64-bit hashes. Past its capacity it keeps an ever smaller random
 * share of them, and its count of repeats becomes an estimate.
 */
final class Fingerprints {
  private final int capacity;
  private long[] slots = new long[1024];
  private int size;
  private int halvings;
  private long repeats;

  Fingerprints(int capacity) {
    this.capacity = capacity;
  }

  /** SplitMix64's finaliser, over a running hash. */
  static long mix(long hash, long value) {
    long z = hash * 31 + value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  static long mix(long hash, String text) {
    long z = hash;
    for (int i = 0; i < text.length(); i++) {
      z = (z ^ text.charAt(i)) * 0x100000001B3L;
    }
    return mix(z, text.length());
  }

  /** False if it is known to be a repeat. */
  boolean add(long hash) {
    long key = hash == 0 ? 1 : hash;
    if (Long.numberOfLeadingZeros(key) < halvings) {
      return true;
    }
    if (!put(key)) {
      repeats += 1L << halvings;
      return false;
    }
    if (size > capacity) {
      halvings++;
      rebuild(slots.length);
    } else if (size > slots.length / 4 * 3) {
      rebuild(slots.length * 2);
    }
    return true;
  }

  long repeats() {
    return repeats;
  }

  boolean exact() {
    return halvings == 0;
  }

  private boolean put(long key) {
    int at = (int) key & (slots.length - 1);
    while (slots[at] != 0) {
      if (slots[at] == key) {
        return false;
      }
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = key;
    size++;
    return true;
  }

  private void rebuild(int length) {
    long[] old = slots;
    slots = new long[length];
    size = 0;
    for (long key : old) {
      if (key != 0 && Long.numberOfLeadingZeros(key) >= halvings) {
        put(key);
      }
    }
  }
}
