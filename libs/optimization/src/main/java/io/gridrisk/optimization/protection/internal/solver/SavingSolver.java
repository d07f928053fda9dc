package io.gridrisk.optimization.protection.internal.solver;

/** Solves stage 2. */
public final class SavingSolver {
  private SavingSolver() {}

  /** The best fast dials that the effort finds. */
  public static Saving solve(SavingProblem problem, Effort effort) {
    throw new UnsupportedOperationException();
  }
}
