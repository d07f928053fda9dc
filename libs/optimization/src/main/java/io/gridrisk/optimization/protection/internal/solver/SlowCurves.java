package io.gridrisk.optimization.protection.internal.solver;

/**
 * What selectivity needs of the fault currents, ratings and curves, for a device at any site. Each
 * device is timed at its own current; one that does not operate takes infinitely long.
 */
public interface SlowCurves {
  /** A recloser's slow time at dial 1, for the largest fault at the start of a section. */
  double secondsPerDial(Unit unit, int recloser, int fault);

  /** A fuse's longest clearing time, for the largest fault at its own site. */
  double clearingSeconds(Unit unit, int fuse);

  /** A fuse's shortest melting time, for the largest fault at the start of a section below. */
  double meltingSeconds(Unit unit, int fuse, int fault);

  /** Whether a recloser or fuse is sure to operate on the smallest faults in a section. */
  boolean senses(Kind kind, int device, int fault);

  /** The lowest slow dial: the relay's range and, for a breaker, the inrush. */
  double leastDial(Unit unit, int recloser);

  /** The highest slow dial: the relay's range and, for a breaker, bus backup and damage. */
  double mostDial(Unit unit, int recloser);
}
