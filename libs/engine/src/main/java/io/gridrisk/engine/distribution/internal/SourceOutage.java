package io.gridrisk.engine.distribution.internal;

import java.util.List;

/**
 * One way in which a source loses its supply.
 *
 * @param source its row
 * @param down the rows of all the sources that are then out, with this one
 * @param hours the mean time until this source is back
 */
public record SourceOutage(int source, List<Integer> down, double perYear, double hours) {}
