package io.gridrisk.optimization.protection.internal.solver;

import java.util.List;

/**
 * One way to supply all that is in and below a section, once a recloser or switch there is open:
 * through ties, or as an island on a generator. A section may have several.
 *
 * @param splits sets of sections, each of which must hold a recloser or switch to divide the load
 */
public record Transfer(int section, List<List<Integer>> splits) {}
