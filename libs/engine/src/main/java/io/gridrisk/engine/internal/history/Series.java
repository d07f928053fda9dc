package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.internal.NaturalOrder;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The months of one set or feeder, numbered as in {@link Months}. */
final class Series {
  static final Comparator<Series> ORDER =
      Comparator.<Series, String>comparing(s -> s.key.utility(), NaturalOrder.IDS)
          .thenComparing(s -> s.key.substation(), NaturalOrder.IDS)
          .thenComparing(s -> s.key.id(), NaturalOrder.IDS);

  /** A busy one has rows on this many days of a month, on average. */
  private static final int BUSY_DAYS = 8;

  /** Feeders of different substations often share a code. A set has no substation. */
  record Key(String utility, String substation, String id) {}

  /** Over some months. The indices are sums of the monthly ones, as PRODIST has it. */
  record Sum(
      @Nullable Long customers,
      long counted,
      long customerInterruptions,
      double customerHours,
      @Nullable Double saidiHours,
      @Nullable Double saifi) {}

  final Key key;
  final String name;
  final NavigableMap<Integer, Tally> months = new TreeMap<>();

  /** The last tally asked for in each calendar month: a tree is slow for rows in random order. */
  private final @Nullable Tally[] recent = new Tally[12];

  /** Customers served, whatever the rows say; 0 for none. */
  long givenCustomers;

  /** Customers served if no row says; 0 for none. */
  long fallbackCustomers;

  Series(Key key, String name) {
    this.key = key;
    this.name = name;
  }

  @Nullable Tally tally(int month) {
    int slot = Math.floorMod(month, 12);
    Tally tally = recent[slot];
    if (tally == null || tally.month != month) {
      tally = months.get(month);
      recent[slot] = tally;
    }
    return tally;
  }

  long rows() {
    return months.values().stream().mapToLong(tally -> tally.rows).sum();
  }

  /** The month's own number, else the latest before it, else the first after it; 0 if unknown. */
  long customers(int month) {
    if (givenCustomers > 0) {
      return givenCustomers;
    }
    for (Map<Integer, Tally> side :
        List.of(months.headMap(month, true).descendingMap(), months.tailMap(month, false))) {
      for (Tally tally : side.values()) {
        if (tally.served() > 0) {
          return tally.served();
        }
      }
    }
    return fallbackCustomers;
  }

  /**
   * The period's months in which it existed. One that is busy and has no row before or after some
   * month was made or dissolved then; a quiet one may just have had no interruption, and one storm
   * does not make it busy.
   */
  List<Integer> life(List<Integer> period) {
    long days = months.values().stream().mapToLong(Tally::days).sum();
    return rows() < Months.BUSY_ROWS * (long) months.size()
            || days < BUSY_DAYS * (long) months.size()
        ? period
        : period.stream().filter(m -> m >= months.firstKey() && m <= months.lastKey()).toList();
  }

  Sum sum(Collection<Integer> over) {
    long counted = 0;
    long interruptions = 0;
    double hours = 0;
    double served = 0;
    double saidi = 0;
    double saifi = 0;
    for (int month : over) {
      long customers = customers(month);
      served += customers;
      Tally tally = months.get(month);
      if (tally != null) {
        counted += tally.counted;
        interruptions += tally.customerInterruptions;
        hours += tally.customerHours();
        saidi += tally.customerHours() / customers;
        saifi += (double) tally.customerInterruptions / customers;
      }
    }
    return served == 0
        ? new Sum(null, counted, interruptions, hours, null, null)
        : new Sum(Math.round(served / over.size()), counted, interruptions, hours, saidi, saifi);
  }

  /** As messages name it. */
  String label() {
    return key.substation().isEmpty() ? key.id() : key.substation() + "/" + key.id();
  }
}
