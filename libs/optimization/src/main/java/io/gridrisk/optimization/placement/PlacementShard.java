package io.gridrisk.optimization.placement;

import java.util.List;

/**
 * A piece of the search.
 *
 * @param number its place among all the study's shards, and so its random stream
 * @param part the first site of {@code SINGLES}, or the aim of {@code GREEDY}
 * @param allowance the most evaluations; of {@code SINGLES} the sites, of {@code STAGES} the looks
 * @param plans those to start from
 * @param singles what each change alone makes of today's network, by site and then by gene
 */
record PlacementShard(
    Task task,
    int round,
    int number,
    int part,
    int allowance,
    List<Trial> plans,
    List<Evaluation> singles) {

  /** In the order in which they come. */
  enum Task {
    SINGLES,
    GREEDY,
    ISLAND,
    DESCENT,
    MOVES,
    PAIRS,
    STAGES
  }
}
