package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;

/** A mixed-integer minimisation for SCIP, which runs on one thread and so repeats itself. */
final class Programme implements AutoCloseable {
  enum Outcome {
    PROVEN,
    OUT_OF_TIME,
    NOTHING_IN_TIME,
    IMPOSSIBLE;

    boolean hasAnswer() {
      return this == PROVEN || this == OUT_OF_TIME;
    }
  }

  /** Keeps the small terms of an index well above the solver's tolerances. */
  private static final double OBJECTIVE_SCALE = 1e4;

  private static final double NEGLIGIBLE_GAP = 1e-8;

  /** The relaxations are tight as they stand: presolving and cuts cost more than they save. */
  private static final String SETTINGS =
      """
      misc/catchctrlc = FALSE
      presolving/maxrounds = 0
      presolving/maxrestarts = 0
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      """;

  static {
    Loader.loadNativeLibraries();
  }

  private final MPSolver solver =
      new MPSolver("protection", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);

  MPVariable binary() {
    return solver.makeBoolVar("");
  }

  MPVariable wholeUpTo(double most) {
    return solver.makeIntVar(0, most, "");
  }

  /** A continuous variable from 0 up. */
  MPVariable upTo(double most) {
    return solver.makeNumVar(0, most, "");
  }

  MPConstraint between(double least, Sum sum, double most) {
    MPConstraint row = solver.makeConstraint(least, most);
    for (Sum.Term term : sum.terms) {
      row.setCoefficient(term.variable(), row.getCoefficient(term.variable()) + term.factor());
    }
    return row;
  }

  MPConstraint atMost(Sum sum, double most) {
    return between(Double.NEGATIVE_INFINITY, sum, most);
  }

  void atMost(Sum smaller, Sum larger) {
    atMost(new Sum().plus(1, smaller).plus(-1, larger), 0);
  }

  /** A row that seldom binds, and stays out of the relaxation until it is broken. */
  void lazilyAtMost(Sum sum, double most) {
    atMost(sum, most).setIsLazy(true);
  }

  void minimise(Sum sum, double constant) {
    MPObjective objective = solver.objective();
    for (Sum.Term term : sum.terms) {
      objective.setCoefficient(
          term.variable(),
          objective.getCoefficient(term.variable()) + OBJECTIVE_SCALE * term.factor());
    }
    objective.setOffset(OBJECTIVE_SCALE * constant);
    objective.setMinimization();
  }

  Outcome solve(Deadline deadline, double gap) {
    solver.setTimeLimit((long) Math.max(1, Math.min(1e12, 1000 * deadline.secondsLeft())));
    if (!solver.setSolverSpecificParametersAsString(SETTINGS)) {
      throw new IllegalStateException("The solver refused its settings.");
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL -> Outcome.PROVEN;
      case FEASIBLE -> Outcome.OUT_OF_TIME;
      case NOT_SOLVED -> Outcome.NOTHING_IN_TIME;
      case INFEASIBLE -> Outcome.IMPOSSIBLE;
      default -> throw new IllegalStateException("The solver ended as " + status + ".");
    };
  }

  /** No solution is below this; no objective here is negative. */
  double bound() {
    return Math.max(0, solver.objective().bestBound() / OBJECTIVE_SCALE);
  }

  /** Guards against a programme that does not mean what its answer, worked out directly, gives. */
  void confirm(double value) {
    double found = solver.objective().value() / OBJECTIVE_SCALE;
    double tolerance = 1e-5 * Math.max(1, value);
    if (value > found + tolerance || value < bound() - tolerance) {
      throw new IllegalStateException(
          "The solver put its answer between %s and %s, but it is %s."
              .formatted(bound(), found, value));
    }
  }

  static double gap(double value, double bound) {
    return value - bound <= NEGLIGIBLE_GAP * Math.max(1, value) ? 0 : (value - bound) / value;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
