package io.gridrisk.optimization.protection.internal.solver;

/** Solves stage 1. */
public final class LayoutSolver {
  private LayoutSolver() {}

  /** The best layout that the effort finds. */
  public static Layout solve(LayoutProblem problem, Effort effort) throws NoLayoutException {
    throw new UnsupportedOperationException();
  }
}
