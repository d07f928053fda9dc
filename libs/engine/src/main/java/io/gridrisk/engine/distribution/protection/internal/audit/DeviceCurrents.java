package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;

/** The currents that devices see, with the generators that are in service. */
@FunctionalInterface
public interface DeviceCurrents {
  /** Which fault of a section. */
  enum Level {
    /** Three-phase or solid to ground, at its start, with transient reactances. */
    LARGEST,
    /** Phase to phase or through the fault resistance, at its end, with transient reactances. */
    LEAST,
    /** The one by which fuse saving is judged, with subtransient reactances. */
    SAVING
  }

  /** Through the start of the section {@code device}, for a fault in it or below it. */
  double amperes(FaultType type, Level level, int device, int faulted);
}
