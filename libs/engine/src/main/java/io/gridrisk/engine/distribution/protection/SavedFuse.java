package io.gridrisk.engine.distribution.protection;

/**
 * A section in whose faults a fast trip comes before the fuse melts.
 *
 * @param recloser the nearest one that saves it
 * @param currentA through the fuse
 */
public record SavedFuse(
    String section,
    FaultType faultType,
    String fuse,
    String recloser,
    double currentA,
    double meltingSeconds,
    double fastSeconds) {}
