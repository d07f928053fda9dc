package io.gridrisk.gateway;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Where records are read that the {@link Journal} no longer has. */
interface Archive {
  /**
   * The next records from one position towards another, after the {@link Repeats#LOOK_BACK} before
   * them. Gives nothing if the first position is not among the records that are kept. A page that
   * is cancelled before its turn is not read.
   */
  CompletableFuture<Optional<List<Heard>>> page(Position from, Position until);
}
