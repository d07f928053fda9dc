package io.gridrisk.optimization.protection.internal.solver;

/** What can stand at the start of a section. A feeder's breaker counts as a recloser. */
public enum Kind {
  RECLOSER,
  FUSE,
  SWITCH
}
