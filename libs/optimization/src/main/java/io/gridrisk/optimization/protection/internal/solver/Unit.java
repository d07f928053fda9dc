package io.gridrisk.optimization.protection.internal.solver;

/** The two halves of a recloser's relay, and the faults that each answers. */
public enum Unit {
  PHASE,
  GROUND
}
