package io.gridrisk.engine.internal.history;

import java.util.Arrays;

/** The rows of one set or feeder in one month. Sums are whole, so their order cannot matter. */
final class Tally {
  private static final int MAX_SIZES = 64;
  private static final long[] NONE = new long[0];

  final int month;

  long rows;
  long counted;
  long customerInterruptions;
  long customerSeconds;

  private int dayBits;

  /** Pairs: a number of customers served, and how many rows gave it. */
  private long[] sizes = NONE;

  Tally(int month) {
    this.month = month;
  }

  void add(Interruption row, boolean counts, long served) {
    rows++;
    dayBits |= 1 << (row.start().getDayOfMonth() - 1);
    if (counts) {
      counted++;
      customerInterruptions += row.customers();
      customerSeconds = Math.addExact(customerSeconds, row.customers() * row.seconds());
    }
    if (served > 0) {
      vote(served);
    }
  }

  /** How many days have a row. */
  int days() {
    return Integer.bitCount(dayBits);
  }

  double customerHours() {
    return customerSeconds / 3600.0;
  }

  /** The number that most rows give, the larger of equals; 0 if none does. */
  long served() {
    long best = 0;
    long votes = 0;
    for (int i = 0; i < sizes.length; i += 2) {
      if (sizes[i + 1] > votes || (sizes[i + 1] == votes && sizes[i] > best)) {
        best = sizes[i];
        votes = sizes[i + 1];
      }
    }
    return best;
  }

  /** Whether some row's number of customers served is further than this fraction from the rest. */
  boolean disagreesBy(double fraction) {
    long served = served();
    for (int i = 0; i < sizes.length; i += 2) {
      if (Math.abs(sizes[i] - served) > fraction * served) {
        return true;
      }
    }
    return false;
  }

  private void vote(long served) {
    for (int i = 0; i < sizes.length; i += 2) {
      if (sizes[i] == served) {
        sizes[i + 1]++;
        return;
      }
    }
    if (sizes.length < 2 * MAX_SIZES) {
      sizes = Arrays.copyOf(sizes, sizes.length + 2);
      sizes[sizes.length - 2] = served;
      sizes[sizes.length - 1] = 1;
    }
  }
}
