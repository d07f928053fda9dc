package io.gridrisk.engine.internal.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One utility's days, and its indices by IEEE 1366. An interruption is all its first day's. */
final class Ieee1366 {
  private static final long MOMENTARY_SECONDS = 300;
  private static final int YEARS_BACK = 5;

  /** The standard's own example takes a month. */
  private static final int ENOUGH_DAYS = 28;

  private final Map<LocalDate, Sums> days = new HashMap<>();

  private static final class Sums {
    long sustained;
    long customerSeconds;
    long momentary;
  }

  private record Day(LocalDate date, double saidiMinutes, double saifi, double maifi) {}

  void add(Interruption row, boolean counts) {
    Sums day = days.computeIfAbsent(row.start().toLocalDate(), key -> new Sums());
    if (counts && row.seconds() > MOMENTARY_SECONDS) {
      day.sustained += row.customers();
      day.customerSeconds = Math.addExact(day.customerSeconds, row.customers() * row.seconds());
    } else if (counts) {
      day.momentary += row.customers();
    }
  }

  boolean hasRowsOn(LocalDate day) {
    return days.containsKey(day);
  }

  /** Adds each year of these months, and its major event days, to the lists. */
  void report(
      @Nullable String utility,
      List<Integer> months,
      IntToLongFunction customers,
      @Nullable Double givenMinutes,
      List<History.IeeeYear> years,
      List<History.MajorEventDay> majorEventDays) {
    Map<Integer, List<Day>> byYear = new HashMap<>();
    for (Map.Entry<Integer, List<Integer>> entry : Months.byYear(months).entrySet()) {
      int year = entry.getKey();
      List<Day> all = new ArrayList<>();
      double served = 0;
      for (int month : entry.getValue()) {
        long count = customers.applyAsLong(month);
        served += count;
        all.addAll(daysOf(month, (double) count));
      }
      History.Threshold threshold =
          givenMinutes == null
              ? threshold(year, byYear, all)
              : new History.Threshold(givenMinutes, "given", 0, null, null);
      byYear.put(year, all);
      List<Day> ordinary = new ArrayList<>();
      for (Day day : all) {
        if (threshold != null && day.saidiMinutes > threshold.saidiMinutes()) {
          majorEventDays.add(
              new History.MajorEventDay(utility, day.date.toString(), day.saidiMinutes, day.saifi));
        } else {
          ordinary.add(day);
        }
      }
      int count = entry.getValue().size();
      years.add(
          new History.IeeeYear(
              utility,
              year,
              count,
              Math.round(served / count),
              threshold,
              all.size() - ordinary.size(),
              indices(all),
              indices(ordinary)));
    }
  }

  private List<Day> daysOf(int month, double customers) {
    List<Day> all = new ArrayList<>();
    for (int number = 1; number <= Months.at(month).lengthOfMonth(); number++) {
      LocalDate date = Months.at(month).atDay(number);
      Sums sums = days.getOrDefault(date, new Sums());
      all.add(
          new Day(
              date,
              sums.customerSeconds / 60.0 / customers,
              sums.sustained / customers,
              sums.momentary / customers));
    }
    return all;
  }

  /** The 2.5 beta method of Annex B, over the five years before or, lacking them, this one too. */
  private static History.@Nullable Threshold threshold(
      int year, Map<Integer, List<Day>> earlier, List<Day> own) {
    List<Day> basis = new ArrayList<>();
    IntStream.range(year - YEARS_BACK, year)
        .forEach(before -> basis.addAll(earlier.getOrDefault(before, List.of())));
    boolean enough = logarithms(basis).length >= ENOUGH_DAYS;
    if (!enough) {
      basis.addAll(own);
    }
    double[] logs = logarithms(basis);
    if (logs.length < 2) {
      return null;
    }
    double alpha = 0;
    for (double log : logs) {
      alpha += log / logs.length;
    }
    double squares = 0;
    for (double log : logs) {
      squares += (log - alpha) * (log - alpha);
    }
    double beta = Math.sqrt(squares / (logs.length - 1));
    // Days that are all alike have no spread, and rounding alone would pick the major ones.
    return beta < 1e-9
        ? null
        : new History.Threshold(
            Math.exp(alpha + 2.5 * beta),
            enough ? "earlierYears" : "sameYear",
            logs.length,
            alpha,
            beta);
  }

  private static double[] logarithms(List<Day> days) {
    return days.stream().mapToDouble(Day::saidiMinutes).filter(s -> s > 0).map(Math::log).toArray();
  }

  private static History.Indices indices(List<Day> days) {
    double saifi = days.stream().mapToDouble(Day::saifi).sum();
    double saidi = days.stream().mapToDouble(Day::saidiMinutes).sum();
    return new History.Indices(
        saifi,
        saidi,
        saifi == 0 ? null : saidi / saifi,
        days.isEmpty() ? 1 : 1 - saidi / (1440.0 * days.size()),
        days.stream().mapToDouble(Day::maifi).sum());
  }
}
