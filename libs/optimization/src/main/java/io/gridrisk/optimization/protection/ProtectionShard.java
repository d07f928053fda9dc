package io.gridrisk.optimization.protection;

/** One case, by the positions of its level of generation and its budget. */
record ProtectionShard(int level, int budget) {}
