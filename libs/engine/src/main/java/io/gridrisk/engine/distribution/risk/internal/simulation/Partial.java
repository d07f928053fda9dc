package io.gridrisk.engine.distribution.risk.internal.simulation;

import java.util.List;

/**
 * What one shard's years showed. Its size does not grow with them.
 *
 * @param indices three to a population
 * @param blocks three to a loaded block, or none
 * @param reached the customer-years at each threshold of CEMI and of both kinds of CELID
 */
@SuppressWarnings("ArrayRecordComponent")
public record Partial(
    long years,
    List<Sample.Packed> indices,
    List<Sample.Packed> blocks,
    double[] reached,
    List<Account.Packed> accounts) {}
