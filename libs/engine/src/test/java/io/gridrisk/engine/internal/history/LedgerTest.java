package io.gridrisk.engine.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2024, 1, 1, 10, 0);

  private static Interruption row(
      String set,
      LocalDateTime start,
      long seconds,
      long customers,
      long served,
      @Nullable Exclusion mark) {
    return new Interruption(
        "",
        new Interruption.Place("", set, "", "", "", "", ""),
        start,
        seconds,
        customers,
        false,
        mark,
        served,
        0);
  }

  private static History history(List<Interruption> rows) {
    Ledger ledger = new Ledger(Rules.current());
    rows.forEach(ledger::add);
    return ledger.history();
  }

  @Test
  void agreesWithASumOverTheRowsInAnyOrder() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Interruption> rows = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        int set = random.nextInt(3);
        LocalDateTime start = NEW_YEAR.plusHours(random.nextInt(24 * 700));
        rows.add(
            row(
                "S" + set,
                start,
                60L * random.nextInt(10),
                random.nextInt(50),
                1000L * (set + 1) + start.getMonthValue(),
                random.nextInt(3) == 0
                    ? List.of(Exclusion.values()).get(random.nextInt(8))
                    : null));
      }
      History history = history(rows);
      for (History.SetMonth month : history.sets()) {
        double dec = 0;
        double fec = 0;
        for (Interruption row : rows) {
          if (row.place().set().equals(month.id())
              && YearMonth.from(row.start()).toString().equals(month.month())
              && row.mark() == null
              && row.seconds() >= 180) {
            dec += row.seconds() / 3600.0 * row.customers() / row.setCustomers();
            fec += (double) row.customers() / row.setCustomers();
          }
        }
        assertThat(month.saidiHours()).isCloseTo(dec, within(1e-12));
        assertThat(month.saifi()).isCloseTo(fec, within(1e-12));
      }
      assertThat(history.sets().stream().mapToLong(History.SetMonth::rows).sum()).isEqualTo(200);
      assertThat(history.rows().excluded().values().stream().mapToLong(n -> n).sum())
          .isEqualTo(200 - history.rows().counted());
      Collections.shuffle(rows, random);
      assertThat(history(rows)).isEqualTo(history);
    }
  }

  @Test
  void threeMinutesCountForProdistAndFiveAreMomentaryForIeee() {
    History history =
        history(
            List.of(
                row("A", NEW_YEAR, 179, 1, 100, null),
                row("A", NEW_YEAR, 180, 2, 100, null),
                row("A", NEW_YEAR, 300, 4, 100, null),
                row("A", NEW_YEAR, 600, 8, 100, Exclusion.CRITICAL_DAY)));
    // By hand: FEC has 2 + 4; SAIFI has 8, for 10 minutes; MAIFI has 1 + 2 + 4.
    assertThat(history.sets().get(0).saifi()).isEqualTo(0.06);
    History.Indices ieee = history.ieee1366().get(0).allDays();
    assertThat(ieee.saifi()).isEqualTo(0.08);
    assertThat(ieee.maifi()).isEqualTo(0.07);
    assertThat(ieee.caidiMinutes()).isCloseTo(10, within(1e-12));
    assertThat(ieee.asai()).isCloseTo(1 - 0.8 / (31 * 1440), within(1e-15));
  }

  @Test
  void lastYearsDaysSetThisYearsThreshold() {
    // Daily SAIDI in minutes. Worked separately: alpha -0.55527, beta 1.90461, threshold 67.104.
    double[] december = {
      26.974, 0.956, 0.131, 1.292, 4.250, 0.119, 0.130, 12.883, 0.226, 13.864, 0.015, 1.788, 0.410,
      0.007, 1.124, 1.951, 0.329, 0, 0.281, 1.810, 0.250, 0.021, 1.233, 0.996, 0.162, 0.288, 0.535,
      0.291, 0.600, 1.750, 3.622
    };
    List<Interruption> rows = new ArrayList<>();
    for (int day = 0; day < december.length; day++) {
      long customers = Math.round(1000 * december[day]);
      rows.add(row("A", NEW_YEAR.plusDays(day - 31L), 6000, customers, 100_000, null));
    }
    rows.add(row("A", NEW_YEAR, 6000, 67_100, 100_000, null));
    rows.add(row("A", NEW_YEAR.plusDays(1), 6000, 67_110, 100_000, null));
    History history = history(rows);
    History.IeeeYear year = history.ieee1366().get(1);
    History.Threshold threshold = Objects.requireNonNull(year.threshold());
    assertThat(threshold.basis()).isEqualTo("earlierYears");
    assertThat(threshold.saidiMinutes()).isCloseTo(67.104, within(5e-4));
    assertThat(history.majorEventDays())
        .extracting(History.MajorEventDay::date)
        .containsExactly("2024-01-02");
    assertThat(year.withoutMajorEventDays().saidiMinutes()).isCloseTo(67.1, within(1e-9));
    assertThat(history.warnings()).anyMatch(w -> w.contains("of 2023 are provisional"));
  }

  @Test
  void aMissingMonthAndAStrayRowAreNotInThePeriod() {
    List<Interruption> rows = new ArrayList<>();
    for (int hour = 0; hour < 600; hour++) {
      rows.add(row("A", NEW_YEAR.plusHours(hour), 3600, 1, 600, null));
      rows.add(row("A", NEW_YEAR.plusMonths(2).plusHours(hour), 3600, 1, 600, null));
    }
    rows.add(row("A", NEW_YEAR.plusMonths(3), 3600, 1, 600, null));
    History history = history(rows);
    assertThat(history.period()).isEqualTo(new History.Period("2024-01", "2024-03", 2));
    assertThat(history.years())
        .extracting(History.SetYear::months, History.SetYear::saifi)
        .containsExactly(tuple(2, 2.0));
    assertThat(history.warnings()).anyMatch(w -> w.contains("2024-02 (0 rows), 2024-04 (1 row)"));
  }

  @Test
  void aStormNeitherHidesTheOtherMonthsNorShortensAQuietSetsYear() {
    List<Interruption> rows = new ArrayList<>();
    for (int month = 0; month < 12; month++) {
      for (int day = 0; day < 15; day++) {
        rows.add(row("A", NEW_YEAR.plusMonths(month).plusDays(day), 3600, 10, 900, null));
      }
    }
    for (int second = 0; second < 5000; second++) {
      rows.add(row("B", NEW_YEAR.plusMonths(8).plusSeconds(second), 3600, 1, 10_000, null));
    }
    // By hand: 12 x 15 x 10 / 900, and 5,000 / 10,000.
    History history = history(rows);
    assertThat(history.years()).extracting(History.SetYear::months).containsExactly(12, 12);
    assertThat(history.years().get(0).saifi()).isCloseTo(2, within(1e-12));
    assertThat(history.ieee1366().get(0).allDays().saifi())
        .isCloseTo(6800.0 / 10_900, within(1e-12));
  }

  @Test
  void rowsWithNoUtilityAndAFeederOfPartOfThePeriodAreNamed() {
    List<Interruption> rows = new ArrayList<>();
    for (int day = 0; day < 60; day++) {
      Interruption.Place place =
          new Interruption.Place(day < 59 ? "U" : "", "A", "", "", day < 31 ? "F1" : "", "", "");
      rows.add(new Interruption("", place, NEW_YEAR.plusDays(day), 600, 1, false, null, 100, 0));
    }
    assertThat(history(rows).warnings())
        .anyMatch(w -> w.startsWith("Some rows name no utility"))
        .anyMatch(w -> w.startsWith("These feeders have rows in only part") && w.endsWith("F1."));
  }

  @Test
  void repeatsAreCountedExactlyAndPastTheCapacityEstimated() {
    Fingerprints exact = new Fingerprints(100_000);
    Fingerprints sampled = new Fingerprints(5_000);
    for (int i = 0; i < 100_000; i++) {
      exact.add(Fingerprints.mix(1, i % 60_000));
      sampled.add(Fingerprints.mix(1, i % 60_000));
    }
    assertThat(exact.repeats()).isEqualTo(40_000);
    assertThat(sampled.repeats()).isCloseTo(40_000, within(3_000L));
  }
}
