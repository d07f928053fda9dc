package io.gridrisk.optimization.placement;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** One shard's evaluations: each plan is counted once, and the best are kept. */
final class Trials {
  private final Function<byte[], Evaluation> evaluator;
  private final SearchOptions options;
  private final int allowance;
  private final Map<String, Trial> seen = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final Front front = new Front();

  Trials(
      Function<byte[], Evaluation> evaluator,
      SearchOptions options,
      List<Trial> known,
      int allowance) {
    this.evaluator = evaluator;
    this.options = options;
    this.allowance = allowance;
    for (Trial trial : known) {
      seen.put(trial.genes(), trial);
      given.add(trial.genes());
      front.add(trial);
    }
  }

  Trial of(byte[] plan) {
    String genes = Trial.genes(plan);
    Trial trial = seen.get(genes);
    if (trial == null) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The study was interrupted.");
      }
      Evaluation costs = evaluator.apply(plan);
      trial = new Trial(genes, costs, options.excess(costs));
      seen.put(genes, trial);
      front.add(trial);
    }
    return trial;
  }

  boolean has(byte[] plan) {
    return seen.containsKey(Trial.genes(plan));
  }

  int count() {
    return seen.size() - given.size();
  }

  boolean isSpent() {
    return count() >= allowance;
  }

  /** The new plans that nothing seen here beats. */
  List<Trial> found() {
    return front.members().stream().filter(trial -> !given.contains(trial.genes())).toList();
  }
}
