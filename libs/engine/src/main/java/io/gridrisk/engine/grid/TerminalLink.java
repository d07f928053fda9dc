package io.gridrisk.engine.grid;

import org.jspecify.annotations.Nullable;

/**
 * Connects one branch, one generator or a part of the load to a terminal of a bus's substation. A
 * terminal may have several links.
 *
 * @param terminal the id of an element of that substation
 * @param loadFraction of the bus's load; a bus's fractions sum to 1
 */
public record TerminalLink(
    String id,
    String bus,
    String terminal,
    @Nullable String branch,
    @Nullable String generator,
    @Nullable Double loadFraction) {}
