package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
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
      numerics/feastol = 1e-7
      presolving/maxrounds = 0
      presolving/maxrestarts = 0
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      """;

  static {
    Loader.loadNativeLibraries();
  }

  /** Only holds the variables and rows; its own solver never runs. */
  private final MPSolver model =
      new MPSolver("protection", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);

  private MPSolutionResponse response = MPSolutionResponse.getDefaultInstance();

  MPVariable binary() {
    return model.makeBoolVar("");
  }

  MPVariable wholeUpTo(double most) {
    return model.makeIntVar(0, most, "");
  }

  /** A continuous variable from 0 up. */
  MPVariable upTo(double most) {
    return model.makeNumVar(0, most, "");
  }

  MPConstraint between(double least, Sum sum, double most) {
    MPConstraint row = model.makeConstraint(least, most);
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
    MPObjective objective = model.objective();
    for (Sum.Term term : sum.terms) {
      objective.setCoefficient(
          term.variable(),
          objective.getCoefficient(term.variable()) + OBJECTIVE_SCALE * term.factor());
    }
    objective.setOffset(OBJECTIVE_SCALE * constant);
    objective.setMinimization();
  }

  /**
   * Goes through an exported model, whose terms are sorted. Solving in place would hand them over
   * in the order of their addresses in memory, which differs from run to run.
   */
  Outcome solve(Deadline deadline, double gap) {
    response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model.exportModelToProto())
                .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                .setSolverTimeLimitSeconds(Math.max(1e-3, Math.min(1e9, deadline.secondsLeft())))
                .setSolverSpecificParameters(SETTINGS + "limits/gap = " + gap)
                .build());
    return switch (response.getStatus()) {
      case MPSOLVER_OPTIMAL -> Outcome.PROVEN;
      case MPSOLVER_FEASIBLE -> Outcome.OUT_OF_TIME;
      case MPSOLVER_NOT_SOLVED -> Outcome.NOTHING_IN_TIME;
      case MPSOLVER_INFEASIBLE -> Outcome.IMPOSSIBLE;
      default ->
          throw new IllegalStateException(
              "The solver ended as " + response.getStatus() + ": " + response.getStatusStr());
    };
  }

  boolean isChosen(MPVariable binary) {
    return response.getVariableValue(binary.index()) > 0.5;
  }

  /** No solution is below this; no objective here is negative. */
  double bound() {
    return Math.max(0, response.getBestObjectiveBound() / OBJECTIVE_SCALE);
  }

  /** Guards against a programme that does not mean what its answer, worked out directly, gives. */
  void confirm(double value) {
    double found = response.getObjectiveValue() / OBJECTIVE_SCALE;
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
    model.delete();
  }
}
