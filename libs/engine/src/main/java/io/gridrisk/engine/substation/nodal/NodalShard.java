package io.gridrisk.engine.substation.nodal;

/**
 * A range of states to enumerate, or a number of states to sample.
 *
 * @param stream which random stream to sample from
 */
record NodalShard(long firstRank, long endRank, long samples, int stream) {}
