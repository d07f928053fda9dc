package io.gridrisk.engine.distribution.protection.internal.audit;

/**
 * A year's indices of a layout, and the bounds that its fast settings move between.
 *
 * @param permanentSaidiHours from permanent faults alone: what stage 1 minimises
 * @param leastSaifi with every fuse saved by its nearest recloser, as is {@code mostMaifi}
 * @param mostSaifi with no fuse saved, as are {@code mostSaidiHours} and {@code leastMaifi}
 */
public record Indices(
    double saidiHours,
    double saifi,
    double maifi,
    double permanentSaidiHours,
    double mostSaidiHours,
    double leastSaifi,
    double mostSaifi,
    double leastMaifi,
    double mostMaifi) {}
