package io.gridrisk.engine.distribution.protection;

/** The two kinds of fault, each answered by its own unit of a relay. */
public enum FaultType {
  PHASE,
  GROUND
}
