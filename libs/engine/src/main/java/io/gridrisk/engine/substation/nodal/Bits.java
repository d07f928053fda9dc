package io.gridrisk.engine.substation.nodal;

/** Sets of small integers in plain arrays, which can be hashed and compared without copying. */
final class Bits {
  private Bits() {}

  static long[] ofSize(int size) {
    return new long[(size + 63) >> 6];
  }

  static boolean has(long[] set, int bit) {
    return (set[bit >> 6] & (1L << bit)) != 0;
  }

  static void add(long[] set, int bit) {
    set[bit >> 6] |= 1L << bit;
  }

  static void remove(long[] set, int bit) {
    set[bit >> 6] &= ~(1L << bit);
  }

  /** The lowest bit of a word, numbered within the whole set. */
  static int lowest(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }
}
