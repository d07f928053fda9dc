package io.gridrisk.optimization.protection.internal.solver;

import java.util.Map;

/** The SAIDI and cost of a given layout, free of the solver's tolerances. */
final class Appraisal {
  private static final double ROUNDING = 1e-14;

  private final LayoutProblem problem;
  private final Tree tree;

  Appraisal(LayoutProblem problem, Tree tree) {
    this.problem = problem;
    this.tree = tree;
  }

  double saidiHours(Map<Integer, Kind> devices) {
    double[] relieved = relievedShares(devices);
    int[] protectors = tree.protectors(devices);
    int[] isolators = new int[tree.size()];
    double hours = 0;
    for (int i = 0; i < tree.size(); i++) {
      isolators[i] = devices.containsKey(i) ? i : isolators[tree.parent(i)];
      Exposure exposure = Exposure.of(tree.spans.get(i));
      hours +=
          exposure.trippedHours() * tree.shareBelow(protectors[i])
              + exposure.isolatedHours() * tree.shareBelow(isolators[i])
              - exposure.relievedHours() * relieved[isolators[i]];
    }
    return hours;
  }

  /** By section: the share of customers that transfers strictly below it can supply. */
  private double[] relievedShares(Map<Integer, Kind> devices) {
    boolean[] usable = new boolean[tree.size()];
    for (Transfer transfer : problem.transfers()) {
      usable[transfer.section()] |=
          opens(devices, transfer.section())
              && transfer.splits().stream()
                  .allMatch(split -> split.stream().anyMatch(s -> opens(devices, s)));
    }
    double[] relieved = new double[tree.size()];
    for (int i = tree.size() - 1; i >= 0; i--) {
      if (tree.parent(i) != Span.SOURCE) {
        relieved[tree.parent(i)] += usable[i] ? tree.shareBelow(i) : relieved[i];
      }
    }
    return relieved;
  }

  private static boolean opens(Map<Integer, Kind> devices, int section) {
    Kind kind = devices.get(section);
    return kind == Kind.RECLOSER || kind == Kind.SWITCH;
  }

  double cost(Map<Integer, Kind> devices) {
    double cost = 0;
    for (Kind kind : Kind.values()) {
      int existing = 0;
      int vacated = 0;
      for (int i = 0; i < tree.size(); i++) {
        if (tree.parent(i) != Span.SOURCE && tree.spans.get(i).existing() == kind) {
          existing++;
          vacated += devices.get(i) == kind ? 0 : 1;
        }
      }
      Stock stock = problem.stock(kind);
      int count = count(devices, kind);
      cost +=
          stock.purchase() * Math.max(0, count - existing - stock.spare())
              + stock.relocation() * vacated
              + stock.operation() * count;
    }
    return cost;
  }

  boolean isAffordable(Map<Integer, Kind> devices) {
    return cost(devices) <= problem.budget() * (1 + ROUNDING);
  }

  /** Breakers are not counted. */
  int count(Map<Integer, Kind> devices, Kind kind) {
    return (int)
        devices.entrySet().stream()
            .filter(d -> d.getValue() == kind && tree.parent(d.getKey()) != Span.SOURCE)
            .count();
  }
}
