package io.gridrisk.engine.distribution.risk.internal.simulation;

import com.carrotsearch.hppc.IntLongHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The simulated years of one figure, in memory that does not grow with them. Values are counted in
 * bins of equal relative width, cut from the leading bits of a double, so samples merge exactly. A
 * value on a bin's edge, such as a whole number, has a bin to itself. Years at zero are not
 * counted: they are the rest.
 */
final class Sample {
  /** Keeps a sum that equals its limit from passing it by rounding. */
  static final double ROUNDING = 1 + 1e-9;

  private static final int MANTISSA_BITS = 52;

  /** Smaller magnitudes share a bin. */
  private static final double SMALLEST = 0x1p-30;

  final @Nullable Double limit;
  final IntLongHashMap counts = new IntLongHashMap();
  double sum;
  double squares;
  double least = Double.MAX_VALUE;
  double most = -Double.MAX_VALUE;
  long overLimit;

  /** The years at the very least and the very most, which are many where an amount has caps. */
  long atLeast;

  long atMost;

  private final int shift;
  private final double passedAt;

  /**
   * A sample on its way between processes.
   *
   * @param bins for each, its step from the one before and its count
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Packed(
      double sum,
      double squares,
      double least,
      long atLeast,
      double most,
      long atMost,
      long overLimit,
      long[] bins) {}

  /** There are two to the power of {@code bits} bins from any value to its double. */
  Sample(int bits, @Nullable Double limit) {
    this.limit = limit;
    shift = MANTISSA_BITS - bits;
    passedAt = limit == null ? Double.POSITIVE_INFINITY : limit * ROUNDING;
  }

  void add(double value) {
    if (value == 0) {
      return;
    }
    sum += value;
    squares += value * value;
    addExtremes(value, 1, value, 1);
    overLimit += value > passedAt ? 1 : 0;
    counts.addTo(bin(value), 1);
  }

  void add(Packed other) {
    sum += other.sum;
    squares += other.squares;
    addExtremes(other.least, other.atLeast, other.most, other.atMost);
    overLimit += other.overLimit;
    int bin = 0;
    for (int i = 0; i < other.bins.length; i += 2) {
      bin += (int) other.bins[i];
      counts.addTo(bin, other.bins[i + 1]);
    }
  }

  private void addExtremes(double low, long atLow, double high, long atHigh) {
    if (low <= least) {
      atLeast = low < least ? atLow : atLeast + atLow;
      least = low;
    }
    if (high >= most) {
      atMost = high > most ? atHigh : atMost + atHigh;
      most = high;
    }
  }

  /** Of a value other than zero. */
  int bin(double value) {
    double size = Math.abs(value);
    long raw = Double.doubleToRawLongBits(size < SMALLEST ? SMALLEST : size);
    int bin = 2 * (int) (raw >>> shift) + ((raw & ((1L << shift) - 1)) == 0 ? 0 : 1);
    return value < 0 ? -bin : bin;
  }

  Packed packed() {
    int[] bins = counts.keys().toArray();
    Arrays.sort(bins);
    long[] packed = new long[2 * bins.length];
    for (int i = 0; i < bins.length; i++) {
      packed[2 * i] = i == 0 ? bins[i] : bins[i] - bins[i - 1];
      packed[2 * i + 1] = counts.get(bins[i]);
    }
    return new Packed(sum, squares, least, atLeast, most, atMost, overLimit, packed);
  }

  /** Where a bin starts. Bin 0 is zero itself. */
  double lowEdge(int bin) {
    return bin < 0 ? -highEdge(-bin) : Double.longBitsToDouble((long) (bin / 2) << shift);
  }

  double highEdge(int bin) {
    return bin < 0 ? -lowEdge(-bin) : Double.longBitsToDouble((long) ((bin + 1) / 2) << shift);
  }
}
