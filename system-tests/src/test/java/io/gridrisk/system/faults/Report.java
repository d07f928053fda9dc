package io.gridrisk.system.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The faults of a run, what each cost, and what each broke. */
public final class Report {
  /** One fault. */
  static final class Entry {
    private final int number;
    private final Fault fault;
    private final List<String> violations = new ArrayList<>();

    /** Infinite until work has resumed. */
    private double recoverySeconds = Double.POSITIVE_INFINITY;

    private Entry(int number, Fault fault) {
      this.number = number;
      this.fault = fault;
    }

    void recovered(double seconds) {
      recoverySeconds = seconds;
    }

    void blame(String violation) {
      violations.add("Fault %d (%s): %s".formatted(number, fault.label, violation));
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "Fault %d (%s): %.1f s, %d violations",
          number,
          fault.label,
          recoverySeconds,
          violations.size());
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private String evidence = "";

  Entry add(Fault fault) {
    Entry entry = new Entry(entries.size() + 1, fault);
    entries.add(entry);
    return entry;
  }

  /** Says how much was checked. */
  void restOn(String checked) {
    evidence = checked;
  }

  public List<String> violations() {
    return entries.stream().flatMap(entry -> entry.violations.stream()).toList();
  }

  /** In Markdown. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            "| Fault | Count | Median recovery, s | Worst, s | Violations |\n|---|--:|--:|--:|--:|\n");
    for (Fault fault : Fault.values()) {
      List<Entry> own = entries.stream().filter(entry -> entry.fault == fault).toList();
      double[] seconds =
          own.stream().mapToDouble(entry -> entry.recoverySeconds).sorted().toArray();
      int count = seconds.length;
      if (count > 0) {
        text.append(
            String.format(
                Locale.ROOT,
                "| %s | %d | %.1f | %.1f | %d |\n",
                fault.label,
                count,
                (seconds[(count - 1) / 2] + seconds[count / 2]) / 2,
                seconds[count - 1],
                own.stream().mapToInt(entry -> entry.violations.size()).sum()));
      }
    }
    text.append('\n').append(evidence).append('\n');
    violations().forEach(violation -> text.append("\n- ").append(violation));
    return text.toString();
  }
}
