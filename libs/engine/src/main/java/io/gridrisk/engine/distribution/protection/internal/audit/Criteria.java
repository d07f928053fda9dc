package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;

/**
 * The margins that a layout must keep.
 *
 * @param meltingShare of a fuse's melting time, within which a device below it must clear
 * @param sensitivityShare of the least fault current, below which a device must operate
 * @param heatingFactor a fuse is saved if it takes this many times the fast time to melt
 * @param phaseShare of all faults; the rest are ground faults
 * @param ownZoneOnly the second remedy: no margin between fast curves, and only the nearest
 *     recloser saves a fuse
 */
public record Criteria(
    RelayCurve curve,
    double recloserMarginSeconds,
    double fuseMarginSeconds,
    double fastMarginSeconds,
    double meltingShare,
    double sensitivityShare,
    double heatingFactor,
    double leastSlowDial,
    double leastFastDial,
    double mostDial,
    double phaseShare,
    boolean ownZoneOnly) {

  /** Those of Ferreira (2013). */
  public static final Criteria THESIS =
      new Criteria(
          RelayCurve.EXTREMELY_INVERSE, 0.2, 0.2, 0.05, 0.75, 0.75, 1.35, 0.5, 1, 10, 0.25, false);

  /** Optimised settings meet their margins exactly, but for rounding. */
  static final double SLACK = 1e-9;

  double share(FaultType type) {
    return type == FaultType.PHASE ? phaseShare : 1 - phaseShare;
  }
}
