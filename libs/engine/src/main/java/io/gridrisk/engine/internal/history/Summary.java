package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a ledger's sums into indices. */
final class Summary {
  final Warnings warnings = new Warnings();
  final List<Series> sets;
  final List<Series> feeders;
  final List<Integer> months;

  private final Ledger ledger;
  private final Rules rules;
  private final Doubts doubts;

  Summary(Ledger ledger) {
    this.ledger = ledger;
    rules = ledger.rules;
    sets = ledger.sets.values().stream().sorted(Series.ORDER).toList();
    feeders = ledger.feeders.values().stream().sorted(Series.ORDER).toList();
    ledger.readerWarnings.forEach(warnings::add);
    doubts = new Doubts(ledger, warnings);
    doubts.ofRows();
    months = Months.covered(ledger.rowsByMonth, rules, warnings);
    feeders.forEach(feeder -> feeder.fallbackCustomers = 0);
    giveCustomers();
    doubts.ofSets(sets, months);
    doubts.ofFeeders(feeders, months);
  }

  History.Period period() {
    return new History.Period(
        Months.at(months.get(0)).toString(),
        Months.at(months.get(months.size() - 1)).toString(),
        months.size());
  }

  History history(History.@Nullable Written written) {
    sumFeedersForTheWhole();
    List<History.IeeeYear> ieee = new ArrayList<>();
    List<History.MajorEventDay> majorEventDays = new ArrayList<>();
    sets.stream()
        .collect(
            Collectors.groupingBy(
                set -> set.key.utility(),
                () -> new TreeMap<>(NaturalOrder.IDS),
                Collectors.toList()))
        .forEach((utility, own) -> ieee(utility, own, ieee, majorEventDays));
    doubts.ofThresholds(ieee);
    warnings.about(
        sets.stream().filter(s -> s.customers(months.get(0)) == 0).map(Series::label).toList(),
        "The number of customers served is not known for these sets, so they have no indices: %s."
            + " Give --customers, or a column with --column setCustomers=HEADING.");
    Map<String, Long> excluded = new LinkedHashMap<>();
    ledger.excluded.forEach((reason, count) -> excluded.put(reason.id(), count));
    return new History(
        new History.Options(
            ids(rules.excluded()), rules.minimumMinutes(), ids(rules.ieeeExcluded()), rules.only()),
        List.copyOf(warnings.sentences),
        List.copyOf(ledger.sources),
        new History.Rows(ledger.read, ledger.counted, excluded, doubts.refused()),
        List.copyOf(ledger.refusals.values()),
        period(),
        setMonths(),
        setYears(),
        feederYears(),
        ieee,
        majorEventDays,
        written);
  }

  private void giveCustomers() {
    Long total = rules.customers();
    if (total != null && ledger.utilities.size() > 1) {
      throw Doubts.severalUtilities(ledger, "one number of customers cannot serve for all");
    }
    for (String id : rules.setCustomers().keySet()) {
      if (sets.stream().noneMatch(set -> set.key.id().equals(id))) {
        throw new InvalidInputException(
            "Customers are given for the set " + id + ", which is in no row.",
            "Use one of: " + Warnings.list(sets.stream().map(Series::label).toList()) + ".");
      }
    }
    for (Series set : sets) {
      set.fallbackCustomers = 0;
      set.givenCustomers =
          rules.setCustomers().getOrDefault(set.key.id(), total != null && isWhole() ? total : 0);
    }
  }

  /** Whether the records name no sets. */
  boolean isWhole() {
    return sets.size() == 1 && sets.get(0).key.id().equals(Ledger.ALL);
  }

  private void sumFeedersForTheWhole() {
    int last = months.get(months.size() - 1);
    if (isWhole()
        && sets.get(0).customers(last) == 0
        && !feeders.isEmpty()
        && feeders.stream().allMatch(feeder -> feeder.customers(last) > 0)) {
      sets.get(0).fallbackCustomers = feeders.stream().mapToLong(f -> f.customers(last)).sum();
      warnings.add(
          "The customers served are taken as the sum over the feeders that have rows."
              + " If there are other feeders, give --customers.");
    }
  }

  private void ieee(
      String utility,
      List<Series> own,
      List<History.IeeeYear> years,
      List<History.MajorEventDay> majorEventDays) {
    Long total = rules.customers();
    if (total == null && own.stream().anyMatch(set -> set.customers(months.get(0)) == 0)) {
      return;
    }
    Map<Integer, Long> served = new HashMap<>();
    for (Series set : own) {
      for (int month : set.life(months)) {
        served.merge(month, set.customers(month), Long::sum);
      }
    }
    Objects.requireNonNull(ledger.utilities.get(utility))
        .report(
            orNull(utility),
            months.stream().filter(served::containsKey).toList(),
            month -> total != null ? total : served.getOrDefault(month, 0L),
            rules.majorEventMinutes(),
            years,
            majorEventDays);
  }

  private List<History.SetMonth> setMonths() {
    List<History.SetMonth> rows = new ArrayList<>();
    for (Series set : sets) {
      Set<Integer> shown = new TreeSet<>(set.life(months));
      shown.addAll(set.months.keySet());
      for (int month : shown) {
        Series.Sum sum = set.sum(List.of(month));
        rows.add(
            new History.SetMonth(
                set.key.id(),
                orNull(set.name),
                orNull(set.key.utility()),
                Months.at(month).toString(),
                sum.customers(),
                set.months.getOrDefault(month, new Tally(month)).rows,
                sum.counted(),
                sum.customerInterruptions(),
                sum.customerHours(),
                sum.saidiHours(),
                sum.saifi()));
      }
    }
    return rows;
  }

  private List<History.SetYear> setYears() {
    List<History.SetYear> rows = new ArrayList<>();
    for (Series set : sets) {
      for (Map.Entry<Integer, List<Integer>> year : Months.byYear(set.life(months)).entrySet()) {
        Series.Sum sum = set.sum(year.getValue());
        rows.add(
            new History.SetYear(
                set.key.id(),
                orNull(set.name),
                orNull(set.key.utility()),
                year.getKey(),
                year.getValue().size(),
                sum.customers(),
                sum.counted(),
                sum.saidiHours(),
                sum.saifi()));
      }
    }
    return rows;
  }

  private List<History.FeederYear> feederYears() {
    List<History.FeederYear> rows = new ArrayList<>();
    for (Series feeder : feeders) {
      for (Map.Entry<Integer, List<Integer>> year : Months.byYear(feeder.life(months)).entrySet()) {
        Series.Sum sum = feeder.sum(year.getValue());
        rows.add(
            new History.FeederYear(
                feeder.key.id(),
                orNull(feeder.key.substation()),
                orNull(feeder.key.utility()),
                year.getKey(),
                year.getValue().size(),
                sum.customers(),
                sum.counted(),
                sum.customerInterruptions(),
                sum.customerHours(),
                sum.saidiHours(),
                sum.saifi()));
      }
    }
    return rows;
  }

  private static List<String> ids(Set<Exclusion> reasons) {
    return reasons.stream().sorted().map(Exclusion::id).toList();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
