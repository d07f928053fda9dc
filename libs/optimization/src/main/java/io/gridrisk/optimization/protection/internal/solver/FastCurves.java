package io.gridrisk.optimization.protection.internal.solver;

/** What fuse saving needs of the fault currents, ratings and curves. */
public interface FastCurves {
  /** A fuse's shortest melting time for a fault in a section of its zone. */
  double meltingSeconds(Unit unit, int fuse, int fault);

  /** Whether a recloser's own current, for that fault, is above its pickup. */
  boolean picksUp(Unit unit, int recloser, int fault);
}
