package io.gridrisk.optimization.composite;

import org.jspecify.annotations.Nullable;

/**
 * So many observations of one case, from one random stream.
 *
 * @param pilot whether it is run only to learn how to sample
 * @param lessons what the pilot shards learnt
 */
record CompositeShard(
    Case.Treatment treatment,
    int round,
    int stream,
    long observations,
    boolean pilot,
    @Nullable Lessons lessons) {}
