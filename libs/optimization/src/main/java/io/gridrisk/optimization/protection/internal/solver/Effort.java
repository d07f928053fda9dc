package io.gridrisk.optimization.protection.internal.solver;

/**
 * When a programme stops.
 *
 * @param gap the proven relative distance from the optimum that is good enough; 0 for the optimum
 */
public record Effort(double timeLimitSeconds, double gap) {}
