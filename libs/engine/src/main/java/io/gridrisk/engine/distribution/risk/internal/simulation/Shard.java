package io.gridrisk.engine.distribution.risk.internal.simulation;

/** So many years, drawn from the random stream of this number. */
public record Shard(int index, long years) {}
