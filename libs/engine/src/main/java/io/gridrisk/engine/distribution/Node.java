package io.gridrisk.engine.distribution;

/**
 * Where a node is.
 *
 * @param x growing eastwards; a longitude will do
 * @param y growing northwards
 */
public record Node(String id, double x, double y) {}
