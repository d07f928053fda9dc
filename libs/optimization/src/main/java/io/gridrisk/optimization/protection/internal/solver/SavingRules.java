package io.gridrisk.optimization.protection.internal.solver;

/**
 * The rules and goals of stage 2 (Ferreira 2013, equations 76 to 94).
 *
 * @param phaseShare of all faults; the rest are ground faults
 * @param secondsPerDial a fast unit's time at dial 1
 * @param heatingFactor a fuse is saved if it takes this many times the fast time to melt
 * @param seriesMarginSeconds by which a fast unit is slower than one below it
 * @param dialStep dials are multiples of this
 * @param ownZoneOnly the second remedy: no series margin, and only the nearest recloser saves
 */
public record SavingRules(
    double phaseShare,
    double secondsPerDial,
    double heatingFactor,
    double seriesMarginSeconds,
    double leastDial,
    double mostDial,
    double dialStep,
    double saifiWeight,
    double maifiWeight,
    boolean ownZoneOnly) {}
