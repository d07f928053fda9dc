package io.gridrisk.optimization.protection.internal.solver;

/**
 * The rules that slow curves and fuses must keep (Ferreira 2013, equations 44 to 59).
 *
 * @param recloserMarginSeconds by which a recloser is slower than one below it
 * @param fuseMarginSeconds by which a recloser is slower than a fuse below it
 * @param meltingShare of a fuse's melting time, within which a device below it must clear
 * @param dialStep dials are multiples of this
 */
public record Selectivity(
    SlowCurves curves,
    double recloserMarginSeconds,
    double fuseMarginSeconds,
    double meltingShare,
    double dialStep) {}
