package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.Decimals;
import io.gridrisk.engine.internal.Errors;
import io.gridrisk.engine.internal.Listing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers problems. A network can have one fault a million times, so repeats are only counted. */
public final class Complaints {
  private static final int MOST_ERRORS_OF_A_SORT = 100;
  private static final int MOST_WARNINGS_OF_A_SORT = 20;
  private static final int MOST_NAMES = 12;

  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Map<String, Problem.Severity> severities = new HashMap<>();

  private final boolean ofWholeModel;

  Complaints(boolean ofWholeModel) {
    this.ofWholeModel = ofWholeModel;
  }

  /** False for a piece of a model, which need have no source, customer or failure of its own. */
  boolean isOfWholeModel() {
    return ofWholeModel;
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  /** {@code sort} names such problems in the plural, and {@code cause} is built only if shown. */
  void error(String sort, String table, int row, Supplier<String> cause, String remedy) {
    if (admits(sort, Problem.Severity.ERROR)) {
      add(Problem.error(table, row, cause.get(), remedy));
    }
  }

  void warning(String sort, String table, int row, Supplier<String> cause, String remedy) {
    if (admits(sort, Problem.Severity.WARNING)) {
      add(Problem.warning(table, row, cause.get(), remedy));
    }
  }

  boolean hasErrors() {
    return !Errors.among(problems).isEmpty();
  }

  List<Problem> all() {
    List<Problem> all = new ArrayList<>(problems);
    severities.forEach(
        (sort, severity) -> {
          int more = counts.getOrDefault(sort, 0) - most(severity);
          if (more > 0) {
            all.add(
                new Problem(
                    severity,
                    null,
                    -1,
                    "There are " + more + " more " + sort + ".",
                    "Mend those listed to see the next."));
          }
        });
    return List.copyOf(all);
  }

  /** The first few names, and how many more there are. */
  public static String list(List<String> names) {
    return Listing.first(MOST_NAMES, names);
  }

  /** Such as "Section A" or "Sections A, B". */
  public static String named(String noun, List<String> names) {
    return noun + (names.size() == 1 ? " " : "s ") + list(names);
  }

  /** Adds a warning about these rows, if there are any. */
  public static void note(List<String> warnings, String noun, List<String> names, String remark) {
    if (!names.isEmpty()) {
      warnings.add(named(noun, names) + ": " + remark);
    }
  }

  /** To four digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? Decimals.fourDigits(value) : Double.toString(value);
  }

  private boolean admits(String sort, Problem.Severity severity) {
    severities.put(sort, severity);
    return counts.merge(sort, 1, Integer::sum) <= most(severity);
  }

  private static int most(Problem.Severity severity) {
    return severity == Problem.Severity.ERROR ? MOST_ERRORS_OF_A_SORT : MOST_WARNINGS_OF_A_SORT;
  }
}
