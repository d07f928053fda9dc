package io.gridrisk.optimization.protection.internal.solver;

import java.util.Map;
import java.util.SortedMap;

/**
 * The answer of stage 2.
 *
 * @param fastDials by unit and recloser; a blocked unit is absent
 * @param addedSaifi from temporary faults that blow fuses
 * @param addedMaifi from fast trips that try to save fuses
 * @param goal the weighted sum of the two, each as a share of its largest value
 * @param gap no setting's goal is lower by more than this share
 */
public record Saving(
    Map<Unit, SortedMap<Integer, Double>> fastDials,
    double addedSaifi,
    double addedMaifi,
    double goal,
    double gap,
    boolean timedOut) {}
