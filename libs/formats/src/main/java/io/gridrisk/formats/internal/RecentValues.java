package io.gridrisk.formats.internal;

import org.jspecify.annotations.Nullable;

/**
 * Lets rows share a value that came up lately, such as a node, a conductor or a repair time. That
 * saves much of a big model's memory, without the cost of a table of all its values.
 */
final class RecentValues {
  private static final int BITS = 12;

  private final @Nullable Object[] slots = new Object[1 << BITS];

  /** The value, or an equal one. */
  Object shared(Object value) {
    // Fibonacci hashing, since round numbers differ only in their high bits.
    int slot = (value.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - BITS);
    Object known = slots[slot];
    if (known != null && known.hashCode() == value.hashCode() && known.equals(value)) {
      return known;
    }
    slots[slot] = value;
    return value;
  }
}
