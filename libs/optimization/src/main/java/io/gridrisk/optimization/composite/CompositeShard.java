package io.gridrisk.optimization.composite;

import org.jspecify.annotations.Nullable;

/**
 * So many observations of one case, from one random stream.
 *
 * @param pilot null unless it is run only to learn how to sample
 * @param lessons what the pilot shards learnt
 */
record CompositeShard(
    Case.Treatment treatment,
    int round,
    int stream,
    long observations,
    @Nullable Pilot pilot,
    @Nullable Lessons lessons) {

  /** One of so many pilot shards, which share the single outages between them. */
  record Pilot(int number, int of) {}
}
