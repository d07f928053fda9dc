package io.gridrisk.optimization.protection.internal.solver;

import io.gridrisk.optimization.protection.internal.solver.LayoutProgramme.Aim;
import io.gridrisk.optimization.protection.internal.solver.Programme.Outcome;
import java.util.Map;
import java.util.SortedMap;

/** Solves stage 1. */
public final class LayoutSolver {
  /** What the easier programmes may take, beyond the time limit, when the real one gave nothing. */
  private static final double EXPLAINING_SECONDS = 30;

  private static final double SPENDING_SECONDS = 10;

  private final LayoutProblem problem;
  private final Tree tree;
  private final Appraisal appraisal;
  private final Obstacles obstacles;

  private LayoutSolver(LayoutProblem problem) {
    this.problem = problem;
    tree = new Tree(problem.spans());
    appraisal = new Appraisal(problem, tree);
    obstacles = new Obstacles(problem, tree);
  }

  /** The best layout that the effort finds. */
  public static Layout solve(LayoutProblem problem, Effort effort) throws NoLayoutException {
    return new LayoutSolver(problem).solve(effort);
  }

  private Layout solve(Effort effort) throws NoLayoutException {
    Deadline deadline = new Deadline(effort.timeLimitSeconds());
    obstacles.checkSize();
    obstacles.checkWhatIsGiven();
    try (var best = new LayoutProgramme(problem, tree, Aim.LEAST_SAIDI)) {
      Outcome outcome = best.solve(deadline, effort.gap());
      if (outcome.hasAnswer()) {
        best.programme.confirm(appraisal.saidiHours(best.devices()));
        return finish(best.devices(), best.programme.bound(), outcome == Outcome.OUT_OF_TIME);
      }
      return finish(cheapest(outcome == Outcome.IMPOSSIBLE), 0, true);
    }
  }

  /** The last resort when time ran out, and the explanation when the budget did. */
  private SortedMap<Integer, Kind> cheapest(boolean impossible) throws NoLayoutException {
    Deadline deadline = new Deadline(EXPLAINING_SECONDS);
    try (var cheapest = new LayoutProgramme(problem, tree, Aim.LEAST_COST)) {
      Outcome outcome = cheapest.solve(deadline, 0);
      if (outcome == Outcome.IMPOSSIBLE) {
        throw obstacles.beyondAnyBudget(deadline);
      }
      if (outcome.hasAnswer()) {
        SortedMap<Integer, Kind> devices = cheapest.devices();
        if (appraisal.isAffordable(devices)) {
          return devices;
        }
        if (impossible || outcome == Outcome.PROVEN) {
          throw obstacles.budgetBelow(devices, outcome == Outcome.PROVEN);
        }
      }
      throw Obstacles.outOfTime();
    }
  }

  private Layout finish(SortedMap<Integer, Kind> found, double boundHours, boolean timedOut) {
    Touches touches = new Touches(problem, tree);
    SortedMap<Integer, Kind> devices = touches.withoutIdleDevices(found);
    if (timedOut) {
      devices = touches.withBudgetSpent(devices, new Deadline(SPENDING_SECONDS));
    }
    Selectivity rules = problem.selectivity();
    double saidiHours = appraisal.saidiHours(devices);
    return new Layout(
        devices,
        rules == null ? Map.of() : new Grading(tree, rules).dials(devices),
        saidiHours,
        appraisal.cost(devices),
        Programme.gap(saidiHours, boundHours),
        timedOut);
  }
}
