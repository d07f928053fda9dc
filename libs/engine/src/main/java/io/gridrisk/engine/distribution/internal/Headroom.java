package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Judges transfers at several levels of demand, and remembers what each zone's ties pick up and up
 * to which level. It serves one thread, and one network with any {@linkplain
 * PreparedNetwork#withAdded added devices}.
 */
public final class Headroom {
  /** Roughly. A full memory is emptied. */
  private static final long MAX_BYTES = 24_000_000;

  private static final int ENTRY_BYTES = 160;
  private static final int RANGE_BYTES = 36;

  /** The devices from this row on are added ones. */
  final int firstAdded;

  final Verdicts verdicts;

  private final double[] demands;
  private final Map<LongArrayList, Span[]> zones = new HashMap<>();
  private long bytes;
  private int level;
  private int nextChange;

  private record Span(Pickups pickups, int until) {}

  /** A level is a position among these multiples of the model's demand, which must not fall. */
  public Headroom(PreparedNetwork network, double[] demands) {
    firstAdded = network.model().devices().size();
    if (demands.length > Verdicts.MAX_LEVELS) {
      throw new IllegalArgumentException("Too many levels: " + demands.length);
    }
    this.demands = demands.clone();
    verdicts = new Verdicts(network.electrical == null ? 0 : network.electrical.backbone.points);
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

  int level() {
    return level;
  }

  double demand(int atLevel) {
    return demands[atLevel];
  }

  /** {@code zone} holds all that the pickups depend on. */
  Pickups remembered(LongArrayList zone, Supplier<Pickups> finder) {
    if (bytes > MAX_BYTES) {
      zones.clear();
      bytes = 0;
    }
    Span[] byLevel = zones.computeIfAbsent(zone, key -> new Span[demands.length]);
    Span span = byLevel[level];
    if (span == null) {
      int otherwise = nextChange;
      nextChange = demands.length;
      Pickups pickups = finder.get();
      span = new Span(pickups, nextChange);
      nextChange = otherwise;
      Arrays.fill(byLevel, level, span.until(), span);
      bytes += ENTRY_BYTES + (long) RANGE_BYTES * pickups.ranges.size();
      bytes += level == 0 ? (long) Long.BYTES * (zone.buffer.length + demands.length) : 0;
    }
    nextChange = Math.min(nextChange, span.until());
    return span.pickups();
  }

  /**
   * Notes when a transfer that fits now stops fitting. More load never mends a limit, and most
   * transfers fit to the end or are full already, so the ends are tried first.
   */
  void follow(IntPredicate carries) {
    int refused = nextChange - 1;
    if (demands[refused] == demands[level] || carries.test(refused)) {
      return;
    }
    int carried = level;
    for (int tried = level + 1; tried < refused; tried = (carried + refused + 1) / 2) {
      if (carries.test(tried)) {
        carried = tried;
      } else {
        refused = tried;
      }
    }
    nextChange = refused;
  }
}
