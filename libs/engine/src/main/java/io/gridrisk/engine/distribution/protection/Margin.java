package io.gridrisk.engine.distribution.protection;

import org.jspecify.annotations.Nullable;

/**
 * One requirement on a layout, with its figures. One that is not met is a violation.
 *
 * @param device the one that should act, or that the rule is about
 * @param upstream the one that should wait; absent for the bus backup
 * @param section where the fault is, or the device
 * @param currentA through the device
 * @param seconds the device's time; absent if it does not operate
 * @param upstreamSeconds likewise; for a conductor, the time until it is damaged
 * @param actual in the rule's measure; absent if a time is
 * @param limit in the same measure
 */
public record Margin(
    Rule rule,
    boolean met,
    @Nullable FaultType faultType,
    @Nullable String device,
    @Nullable String upstream,
    @Nullable String section,
    @Nullable Double currentA,
    @Nullable Double seconds,
    @Nullable Double upstreamCurrentA,
    @Nullable Double upstreamSeconds,
    @Nullable Double actual,
    @Nullable Double limit,
    String message) {

  /** What is required. Numbers are equations of Ferreira (2013). */
  public enum Rule {
    /** Seconds between two slow curves, at least (9). */
    RECLOSER_OVER_RECLOSER,
    /** Seconds from a fuse's clearing to a slow curve, at least (7). */
    RECLOSER_OVER_FUSE,
    /** A fuse's clearing time as a share of the melting time of one above, at most (6). */
    FUSE_OVER_FUSE,
    /** The same for a recloser's slow time. */
    FUSE_OVER_RECLOSER,
    /** Seconds between two fast curves, at least (10). */
    FAST_OVER_FAST,
    /** The operating current as a share of the least fault current, at most (54). */
    SENSITIVITY,
    /** Seconds from a feeder's breaker to the bus backup, at least (56). */
    BUS_BACKUP,
    /** Seconds that a breaker stays closed on inrush, at least (58). */
    INRUSH,
    /** A breaker's time as a share of the conductor's damage time, at most (59). */
    CONDUCTOR_DAMAGE,
    /** The load as a share of a link's rating or a phase pickup, at most. */
    LOAD,
    /** A dial, against the end of the range that it passes. */
    DIAL_RANGE,
    /** A relay has no slow dial, so its margins are unknown. */
    NO_SETTING,
    /** A device stands where it cannot work, or a feeder has no breaker. */
    SITING,
    /** The cost, at most. */
    BUDGET
  }
}
