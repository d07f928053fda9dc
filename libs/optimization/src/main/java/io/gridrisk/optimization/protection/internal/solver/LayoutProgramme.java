package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.optimization.protection.internal.solver.Programme.Outcome;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The programme of stage 1, or one of two easier ones that show why it has no answer. */
final class LayoutProgramme implements AutoCloseable {
  enum Aim {
    LEAST_SAIDI,
    /** Whatever the budget. */
    LEAST_COST,
    /** Whatever the budget. */
    FEWEST_UNPROTECTED
  }

  private static final double BUDGET_TOLERANCE = 2e-7;

  final Programme programme = new Programme();
  private final LayoutProblem problem;
  private final Tree tree;
  private final Sites sites;
  private @Nullable MPConstraint budgetRow;

  LayoutProgramme(LayoutProblem problem, Tree tree, Aim aim) {
    this.problem = problem;
    this.tree = tree;
    Selectivity rules = problem.selectivity();
    sites =
        new Sites(
            tree,
            programme,
            (section, kind) ->
                rules == null || SelectivityRows.workable(tree, rules, section, kind));
    Nearest protectors = new Nearest(sites, programme, Kind.RECLOSER, Kind.FUSE);
    Sum unprotected = new Sum();
    if (rules != null) {
      SelectivityRows rows = new SelectivityRows(tree, rules, sites, programme);
      unprotected = rows.addSensitivity(protectors, aim == Aim.FEWEST_UNPROTECTED);
      rows.addGrading();
    }
    Sum cost = new Sum();
    double movingAll = 0;
    for (Kind kind : Kind.values()) {
      movingAll += addCost(kind, cost);
    }
    switch (aim) {
      case LEAST_SAIDI -> {
        budgetRow = programme.atMost(cost, problem.budget() - movingAll);
        programme.minimise(
            new SaidiTerms(tree, problem.transfers(), sites, protectors, programme).hours, 0);
      }
      case LEAST_COST -> programme.minimise(cost, movingAll);
      case FEWEST_UNPROTECTED -> programme.minimise(unprotected, 0);
    }
  }

  /** Adds to the cost all but the price of vacating every existing site, which it returns. */
  private double addCost(Kind kind, Sum cost) {
    Stock stock = problem.stock(kind);
    Sum count = new Sum();
    int existing = 0;
    for (int i = 0; i < tree.size(); i++) {
      if (!tree.spans.get(i).isHead()) {
        count.plus(1, sites.holds(i, kind));
        if (tree.spans.get(i).existing() == kind) {
          existing++;
          cost.plus(-stock.relocation(), sites.holds(i, kind));
        }
      }
    }
    MPVariable total = programme.wholeUpTo(Math.min(stock.most(), tree.size()));
    MPVariable bought = programme.wholeUpTo(tree.size());
    programme.between(0, count.plus(-1, total), 0);
    programme.atMost(new Sum().plus(-1, total), -stock.least());
    programme.atMost(Sum.of(total).plus(-1, bought), existing + stock.spare());
    cost.plus(stock.operation(), total).plus(stock.purchase(), bought);
    return stock.relocation() * existing;
  }

  Outcome solve(Deadline deadline, double gap) {
    while (true) {
      Outcome outcome = programme.solve(deadline, gap);
      if (!outcome.hasAnswer() || !(ruledOutClash() || ruledOutOverspending())) {
        return outcome;
      }
    }
  }

  /** The rows take dials as continuous, so they can pass devices that whole steps do not. */
  private boolean ruledOutClash() {
    Selectivity rules = problem.selectivity();
    SortedMap<Integer, Kind> devices = devices();
    Grading.Clash clash = rules == null ? null : new Grading(tree, rules).clash(devices);
    if (clash == null) {
      return false;
    }
    Sum together = new Sum();
    for (int section : clash.sections()) {
      together.plus(1, sites.holds(section, Objects.requireNonNull(devices.get(section))));
    }
    programme.atMost(together, clash.sections().size() - 1);
    return true;
  }

  /** The solver's tolerance can pass a layout that is cents over a large budget. */
  private boolean ruledOutOverspending() {
    if (budgetRow == null || new Appraisal(problem, tree).isAffordable(devices())) {
      return false;
    }
    budgetRow.setUb(budgetRow.ub() - BUDGET_TOLERANCE * Math.max(1, problem.budget()));
    return true;
  }

  SortedMap<Integer, Kind> devices() {
    return sites.chosen(programme);
  }

  @Override
  public void close() {
    programme.close();
  }
}
