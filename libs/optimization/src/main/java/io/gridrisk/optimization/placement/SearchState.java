package io.gridrisk.optimization.placement;

import io.gridrisk.optimization.placement.PlacementShard.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where the search stands after some whole rounds. */
final class SearchState {
  final Front front = new Front();
  final List<Evaluation> singles = new ArrayList<>();
  final Set<String> explored = new HashSet<>();
  final Set<String> exploredInPairs = new HashSet<>();
  final Map<String, List<Greedy.Stage>> stages = new HashMap<>();
  final List<Map<String, Double>> convergence = new ArrayList<>();
  final int shards;
  int evaluations;
  int rounds;

  /** The rounds since the front last changed. */
  int idleRounds;

  Task lastTask = Task.SINGLES;

  SearchState(List<PlacementPartial> partials, SearchOptions options) {
    shards = partials.size();
    for (int i = 0; i < shards; i++) {
      PlacementPartial partial = partials.get(i);
      take(partial);
      if (i + 1 == shards || partials.get(i + 1).round() != partial.round()) {
        endRound(options);
      }
    }
  }

  private void take(PlacementPartial partial) {
    lastTask = partial.task();
    evaluations += partial.evaluations();
    singles.addAll(partial.singles());
    (lastTask == Task.PAIRS ? exploredInPairs : explored).addAll(partial.explored());
    stages.putAll(partial.stages());
    for (Trial trial : partial.found()) {
      if (front.add(trial)) {
        idleRounds = -1;
      }
    }
  }

  private void endRound(SearchOptions options) {
    rounds++;
    idleRounds++;
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("evaluations", (double) evaluations);
    figures.put("maxEvaluations", (double) options.evaluations());
    figures.put("plans", (double) feasible().size());
    if (!feasible().isEmpty()) {
      figures.put("leastTotalCost", front.leastTotal().costs().totalCost());
    }
    convergence.add(figures);
  }

  /** The front, unless it only holds the plans that come nearest to the budget and the target. */
  List<Trial> feasible() {
    return front.leastTotal().excess() > 0 ? List.of() : front.members();
  }

  /** The plans of the result, cheapest equipment first. */
  List<Trial> reported(SearchOptions options) {
    return Front.spread(feasible(), options.maxPlans()).stream()
        .sorted(Trial.BY_EQUIPMENT)
        .toList();
  }

  Evaluation single(int site, int gene) {
    return singles.get(site * Trial.GENES + gene);
  }
}
