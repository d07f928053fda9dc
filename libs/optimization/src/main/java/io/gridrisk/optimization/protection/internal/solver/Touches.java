package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Improves a lawful layout one device at a time, and keeps it lawful. */
final class Touches {
  private static final double NEGLIGIBLE_HOURS = 1e-12;
  private static final double NEGLIGIBLE_COST = 1e-6;

  private record Addition(int section, Kind kind, double hoursPerCost) {}

  private final LayoutProblem problem;
  private final Tree tree;
  private final Appraisal appraisal;

  Touches(LayoutProblem problem, Tree tree) {
    this.problem = problem;
    this.tree = tree;
    appraisal = new Appraisal(problem, tree);
  }

  /** The objective does not mind spending what is left of a budget on devices that do nothing. */
  SortedMap<Integer, Kind> withoutIdleDevices(SortedMap<Integer, Kind> found) {
    SortedMap<Integer, Kind> devices = found;
    for (var device : new TreeMap<>(found).descendingMap().entrySet()) {
      Span span = tree.spans.get(device.getKey());
      Kind kind = device.getValue();
      if (span.isHead() || span.existing() == kind) {
        continue;
      }
      SortedMap<Integer, Kind> fewer = new TreeMap<>(devices);
      fewer.remove(device.getKey());
      if (appraisal.count(fewer, kind) >= problem.stock(kind).least()
          && appraisal.saidiHours(fewer) <= appraisal.saidiHours(devices) + NEGLIGIBLE_HOURS
          && isSelective(fewer)) {
        devices = fewer;
      }
    }
    return devices;
  }

  /** A solver's first layouts buy little, so what is left goes on the best buy, again and again. */
  SortedMap<Integer, Kind> withBudgetSpent(SortedMap<Integer, Kind> found, Deadline deadline) {
    SortedMap<Integer, Kind> devices = new TreeMap<>(found);
    while (deadline.secondsLeft() > 0) {
      Optional<Addition> best =
          affordable(devices).stream()
              .sorted(Comparator.comparingDouble(Addition::hoursPerCost).reversed())
              .filter(addition -> isSelective(with(devices, addition.section(), addition.kind())))
              .findFirst();
      if (best.isEmpty()) {
        break;
      }
      devices.put(best.get().section(), best.get().kind());
    }
    return devices;
  }

  private List<Addition> affordable(SortedMap<Integer, Kind> devices) {
    double hours = appraisal.saidiHours(devices);
    double cost = appraisal.cost(devices);
    List<Addition> additions = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      boolean room = appraisal.count(devices, kind) < problem.stock(kind).most();
      for (int i = 0; room && i < tree.size(); i++) {
        if (!devices.containsKey(i) && tree.spans.get(i).admits(kind)) {
          SortedMap<Integer, Kind> more = with(devices, i, kind);
          double saved = hours - appraisal.saidiHours(more);
          double newCost = appraisal.cost(more);
          if (saved > NEGLIGIBLE_HOURS && newCost <= problem.budget()) {
            additions.add(new Addition(i, kind, saved / Math.max(NEGLIGIBLE_COST, newCost - cost)));
          }
        }
      }
    }
    return additions;
  }

  private static SortedMap<Integer, Kind> with(
      SortedMap<Integer, Kind> devices, int section, Kind kind) {
    SortedMap<Integer, Kind> more = new TreeMap<>(devices);
    more.put(section, kind);
    return more;
  }

  private boolean isSelective(SortedMap<Integer, Kind> devices) {
    Selectivity rules = problem.selectivity();
    if (rules == null) {
      return true;
    }
    Grading grading = new Grading(tree, rules);
    return grading.clash(devices) == null && grading.unprotected(devices).isEmpty();
  }
}
