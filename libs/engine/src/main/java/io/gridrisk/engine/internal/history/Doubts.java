package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for signs that records are not what they seem, and warns or refuses. */
final class Doubts {
  /** With this many rows in a month, a week with none is not chance. */
  private static final int DAILY_ROWS = 100;

  private static final int WEEK = 7;

  private final Ledger ledger;
  private final Warnings warnings;

  Doubts(Ledger ledger, Warnings warnings) {
    this.ledger = ledger;
    this.warnings = warnings;
  }

  static InvalidInputException severalUtilities(Ledger ledger, String consequence) {
    return new InvalidInputException(
        "The records are of %d utilities, so %s.".formatted(ledger.utilities.size(), consequence),
        "Choose with --only utility=NAME among: "
            + ledger.utilities.keySet().stream().sorted().collect(Collectors.joining(", "))
            + ".");
  }

  long refused() {
    return ledger.refusals.values().stream().mapToLong(History.Refusal::rows).sum();
  }

  void ofRows() {
    if (refused() * 2 > ledger.read) {
      throw new InvalidInputException(
          ledger.refusals.values().stream().map(r -> Problem.error(said(r), r.remedy())).toList());
    }
    if (ledger.rowsByMonth.isEmpty()) {
      throw ledger.read == 0
          ? new InvalidInputException(
              "The records have a heading and no rows.", "Give a file with interruptions.")
          : new InvalidInputException(
              "None of the " + Warnings.rows(ledger.read) + " is in the period and the selection.",
              "Check --from, --to and --only.");
    }
    ledger.refusals.values().forEach(r -> warnings.add(said(r) + " " + r.remedy()));
    if (ledger.rowsSeen.repeats() > 0) {
      warnings.add(
          "Rows with the same event, place, times and customers as an earlier one: %s%s."
                  .formatted(
                      ledger.rowsSeen.exact() ? "" : "about ",
                      Warnings.rows(ledger.rowsSeen.repeats()))
              + " None was dropped. If files overlap, or a row was entered twice, remove the copy.");
    }
    if (ledger.rules.only().containsKey("feeder")
        || ledger.rules.only().containsKey("substation")) {
      warnings.add(
          "The indices of sets and utilities hold only the selected feeders' interruptions,"
              + " still divided by all their customers.");
    }
    if (ledger.utilities.size() > 1 && ledger.utilities.containsKey("")) {
      warnings.add(
          "Some rows name no utility, so their sets are listed apart and the utilities' figures lack"
              + " them. Fill it in, or look for a file that was cut short.");
    }
    if (ledger.oversized > 0) {
      warnings.add(
          "More customers are interrupted than the set serves in %s. They were taken as given."
              .formatted(Warnings.rows(ledger.oversized)));
    }
  }

  private static String said(History.Refusal refusal) {
    History.Example first = refusal.examples().get(0);
    return "%s refused, and in no figure, first at %s:%d%s: %s"
        .formatted(
            Warnings.rows(refusal.rows()),
            first.file(),
            first.line(),
            first.value().isEmpty() ? "" : " (" + first.value() + ")",
            refusal.cause());
  }

  void ofSets(List<Series> sets, List<Integer> period) {
    List<String> disputed = new ArrayList<>();
    for (Series set : sets) {
      set.months.forEach(
          (month, tally) -> {
            if (set.givenCustomers > 0 || !tally.disagreesBy(0)) {
              return;
            }
            if (set.key.id().equals(Ledger.ALL) && tally.disagreesBy(0.1)) {
              throw new InvalidInputException(
                  "The rows of %s name no set, and differ widely in the customers served."
                      .formatted(Months.at(month)),
                  "If that column is each feeder's, give --column feederCustomers=HEADING;"
                      + " if each area's, name the areas with --column set=HEADING.");
            }
            disputed.add(set.label() + " in " + Months.at(month));
          });
    }
    warnings.about(
        disputed, "Rows disagree on the customers served, so the commonest number was taken: %s.");
    warnings.about(
        sets.stream()
            .filter(s -> s.life(period).size() < period.size())
            .map(Series::label)
            .toList(),
        "These sets have rows in only part of the period, and are taken to exist only then: %s.");
    ofIdleSets(sets, period.get(0));
    ofEdges(period);
  }

  void ofFeeders(List<Series> feeders, List<Integer> period) {
    warnings.about(
        feeders.stream()
            .filter(feeder -> feeder.life(period).size() < period.size())
            .map(Series::label)
            .toList(),
        "These feeders have rows in only part of the period, and are taken to exist only then: %s.");
    Misspellings substations = new Misspellings();
    for (Series feeder : feeders) {
      substations.add(
          new Misspellings.Name(feeder.key.utility(), feeder.key.substation()),
          feeder.key.id(),
          feeder.rows());
    }
    ledger.rowsOfOtherSubstations.forEach((name, rows) -> substations.add(name, null, rows));
    warnings.about(
        substations.pairs(),
        "These substations are taken as different, but may be one spelt in two ways: %s."
            + " If so, mend the records: each spelling has only its own rows.");
  }

  /** A retired id lingers in a few rows, and brings all its former customers with it. */
  private void ofIdleSets(List<Series> sets, int month) {
    double rowsEach =
        (double) sets.stream().mapToLong(Series::rows).sum()
            / Math.max(1, sets.stream().mapToLong(set -> set.customers(month)).sum());
    if (ledger.rules.customers() == null && sets.stream().allMatch(s -> s.customers(month) > 0)) {
      warnings.about(
          sets.stream()
              .filter(set -> set.rows() * 100 < rowsEach * set.customers(month))
              .map(set -> set.label() + " (" + Warnings.rows(set.rows()) + ")")
              .toList(),
          "These sets have very few rows for their size, and may be retired ids: %s. Their"
              + " customers lower the IEEE 1366 indices, unless --customers gives the true total.");
    }
  }

  private void ofEdges(List<Integer> period) {
    int first = period.get(0);
    int last = period.get(period.size() - 1);
    List<String> partial = new ArrayList<>();
    if (isSilent(first, Months.at(first).atDay(1), 1)) {
      partial.add("the first week of " + Months.at(first));
    }
    if (isSilent(last, Months.at(last).atEndOfMonth(), -1)) {
      partial.add("the last week of " + Months.at(last));
    }
    warnings.about(
        partial,
        "There are no rows in %s, yet months are taken as whole."
            + " Leave out a part month with --from or --to.");
  }

  private boolean isSilent(int month, LocalDate edge, long step) {
    return ledger.rowsByMonth.getOrDefault(month, 0L) >= DAILY_ROWS
        && IntStream.range(0, WEEK)
            .mapToObj(days -> edge.plusDays(step * days))
            .noneMatch(day -> ledger.utilities.values().stream().anyMatch(u -> u.hasRowsOn(day)));
  }

  void ofThresholds(List<History.IeeeYear> years) {
    warnings.about(
        yearsWith(years, "sameYear"),
        "The major event days of %s are provisional: IEEE 1366 takes the threshold from the five"
            + " years before, and with too little of those the year's own days were used.");
    warnings.about(
        yearsWith(years, ""),
        "No major event days were sought in %s: too few days differ to give a threshold.");
  }

  private static List<String> yearsWith(List<History.IeeeYear> years, String basis) {
    return years.stream()
        .filter(year -> basis.equals(year.threshold() == null ? "" : year.threshold().basis()))
        .map(year -> String.valueOf(year.year()))
        .distinct()
        .toList();
  }
}
