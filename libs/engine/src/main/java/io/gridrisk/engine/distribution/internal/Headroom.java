package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;

/**
 * Remembers up to which level of demand each transfer keeps within the limits. More load never
 * mends a limit, so one number answers for every level. It serves one thread, and one network with
 * any {@linkplain PreparedNetwork#withAdded added devices}.
 */
public final class Headroom {
  private static final int MAX_REMEMBERED = 100_000;

  private final double[] demands;
  private final Map<IntArrayList, Integer> firstRefused = new HashMap<>();
  private int level;
  private int nextChange;

  /** A level is a position among these multiples of the model's demand, which must not fall. */
  public Headroom(double[] demands) {
    this.demands = demands.clone();
  }

  /** Judges the transfers that follow at this level. */
  public void moveTo(int newLevel) {
    level = newLevel;
    nextChange = demands.length;
  }

  /** The first higher level at which any verdict since {@link #moveTo} differs, or their count. */
  public int nextChange() {
    return nextChange;
  }

  boolean fits(IntArrayList arrangement, Supplier<DoublePredicate> powerFlow) {
    if (firstRefused.size() >= MAX_REMEMBERED) {
      firstRefused.clear();
    }
    int refused = firstRefused.computeIfAbsent(arrangement, key -> search(powerFlow.get()));
    if (level < refused) {
      nextChange = Math.min(nextChange, refused);
    }
    return level < refused;
  }

  /** Most transfers fit at every level or at none, so the ends are tried first. */
  private int search(DoublePredicate carries) {
    int refused = demands.length - 1;
    if (carries.test(demands[refused])) {
      return demands.length;
    }
    if (demands[0] == demands[refused] || !carries.test(demands[0])) {
      return 0;
    }
    int carried = 0;
    while (refused - carried > 1) {
      int middle = (carried + refused) / 2;
      if (carries.test(demands[middle])) {
        carried = middle;
      } else {
        refused = middle;
      }
    }
    return refused;
  }
}
