package io.gridrisk.optimization.protection.internal.solver;

import java.util.Map;
import java.util.SortedMap;

/**
 * The answer of stage 1.
 *
 * @param devices by section, breakers included
 * @param slowDials the lowest selective ones, by unit and recloser; empty without selectivity
 * @param saidiHours from permanent faults
 * @param gap no layout's SAIDI is lower by more than this share
 * @param timedOut whether the time limit ended the search, so that a second run may differ
 */
public record Layout(
    SortedMap<Integer, Kind> devices,
    Map<Unit, SortedMap<Integer, Double>> slowDials,
    double saidiHours,
    double cost,
    double gap,
    boolean timedOut) {}
