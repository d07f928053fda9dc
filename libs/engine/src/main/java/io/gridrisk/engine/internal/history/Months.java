package io.gridrisk.engine.internal.history;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Months, numbered from January of year 0, and which of them some records cover. */
final class Months {
  /** With this many rows in a usual month, an empty one is not chance. */
  static final int BUSY_ROWS = 20;

  private static final double THIN_SHARE = 0.05;
  private static final int STRAY_ROWS = 2;
  private static final int ENOUGH_MONTHS = 4;

  private Months() {}

  static int of(LocalDate day) {
    return day.getYear() * 12 + day.getMonthValue() - 1;
  }

  static YearMonth at(int month) {
    return YearMonth.of(month / 12, month % 12 + 1);
  }

  static Map<Integer, List<Integer>> byYear(List<Integer> months) {
    return months.stream()
        .collect(Collectors.groupingBy(month -> month / 12, TreeMap::new, Collectors.toList()));
  }

  /**
   * The months from the first row's to the last's, or those asked for. Unless both ends are given,
   * busy records lose their thin months: exports spill a few rows over their edges, and a year's
   * file may be missing.
   */
  static List<Integer> covered(NavigableMap<Integer, Long> rows, Rules rules, Warnings warnings) {
    YearMonth from = rules.from();
    YearMonth to = rules.to();
    int first = from == null ? rows.firstKey() : of(from.atDay(1));
    int last = to == null ? rows.lastKey() : of(to.atDay(1));
    double usual = usualRows(rows);
    List<Integer> covered = new ArrayList<>();
    List<String> thin = new ArrayList<>();
    for (int month = first; month <= last; month++) {
      long count = Objects.requireNonNullElse(rows.get(month), 0L);
      boolean isThin = usual >= BUSY_ROWS && count < THIN_SHARE * usual;
      if (isThin) {
        thin.add(at(month) + " (" + Warnings.rows(count) + ")");
      }
      if (!isThin || (from != null && to != null)) {
        covered.add(month);
      }
    }
    warnings.about(
        thin,
        from != null && to != null
            ? "These months of the period have almost no rows, and lower the yearly figures: %s."
            : "These months have almost no rows, so they are in no yearly figure: %s."
                + " To set the period, give --from and --to.");
    return covered;
  }

  /** One storm lifts a mean above every other month; among a few months, strays sink a median. */
  private static double usualRows(Map<Integer, Long> rows) {
    long[] counts = rows.values().stream().mapToLong(Long::longValue).sorted().toArray();
    double mean = Arrays.stream(counts).average().orElse(0);
    long ordinary = Arrays.stream(counts).filter(count -> count > STRAY_ROWS).count();
    return ordinary < ENOUGH_MONTHS
        ? mean
        : Math.min(mean, (double) counts[(int) (counts.length - (ordinary + 1) / 2)]);
  }
}
