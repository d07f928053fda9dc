package io.gridrisk.optimization.placement;

import java.util.List;
import java.util.Map;

/**
 * What a shard found.
 *
 * @param found the new plans that nothing it saw beats
 * @param singles by site and then by gene
 * @param explored the plans whose neighbours were all tried
 * @param stages by plan
 */
record PlacementPartial(
    PlacementShard.Task task,
    int round,
    int evaluations,
    List<Trial> found,
    List<Evaluation> singles,
    List<String> explored,
    Map<String, List<Greedy.Stage>> stages) {}
