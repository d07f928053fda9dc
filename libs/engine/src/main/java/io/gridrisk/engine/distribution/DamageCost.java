package io.gridrisk.engine.distribution;

/** One point of a sector's damage function: what an interruption of this length costs. */
public record DamageCost(String id, String sector, double durationHours, double costPerKw) {}
