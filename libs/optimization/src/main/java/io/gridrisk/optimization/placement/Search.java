package io.gridrisk.optimization.placement;

import io.gridrisk.engine.Study;
import io.gridrisk.engine.internal.RandomStreams;
import io.gridrisk.optimization.placement.PlacementShard.Task;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.rng.UniformRandomProvider;

/** A prepared placement study. */
final class Search implements Study<PlacementShard, PlacementPartial, PlacementResult> {
  final PlacementSetup setup;
  final SearchOptions options;
  private final Schedule schedule;

  /** Kept between shards for their caches, which change no figure. */
  private final Queue<SoftReference<Evaluator>> idle = new ConcurrentLinkedQueue<>();

  Search(PlacementSetup setup, SearchOptions options) {
    this.setup = setup;
    this.options = options;
    schedule = new Schedule(options, setup.present());
  }

  @Override
  public List<PlacementShard> plan(List<PlacementPartial> finished) {
    return schedule.next(new SearchState(finished, options));
  }

  @Override
  public PlacementPartial run(PlacementShard shard) {
    SoftReference<Evaluator> kept = idle.poll();
    Evaluator evaluator = kept == null ? null : kept.get();
    if (evaluator == null) {
      evaluator = new Evaluator(setup);
    }
    PlacementPartial partial = run(shard, evaluator);
    idle.add(new SoftReference<>(evaluator));
    return partial;
  }

  private PlacementPartial run(PlacementShard shard, Evaluator evaluator) {
    Trials trials = new Trials(evaluator::evaluate, options, known(shard), shard.allowance());
    UniformRandomProvider random = RandomStreams.of(setup.options.seed(), shard.number());
    List<Evaluation> singles = new ArrayList<>();
    List<String> explored = new ArrayList<>();
    Map<String, List<Greedy.Stage>> stages = new TreeMap<>();
    switch (shard.task()) {
      case SINGLES -> {
        Trial today = trials.of(setup.present());
        for (int i = 0; i < shard.allowance() * Trial.GENES; i++) {
          singles.add(
              trials.of(today.with(shard.part() + i / Trial.GENES, i % Trial.GENES)).costs());
        }
        if (shard.part() == 0) {
          trials.of(new byte[setup.sites.size()]);
        }
      }
      case GREEDY ->
          Greedy.build(trials, trials.of(setup.present()), Greedy.AIMS.get(shard.part()), options);
      case ISLAND -> new Island(trials, random).evolve(shard.plans());
      case DESCENT -> explored.addAll(LocalSearch.descend(trials, shard.plans().get(0), random));
      case MOVES, PAIRS ->
          explored.addAll(LocalSearch.explore(trials, shard.plans(), shard.task() == Task.PAIRS));
      case STAGES -> {
        Trial today = trials.of(setup.present());
        for (Trial goal : shard.plans()) {
          stages.put(goal.genes(), Greedy.stages(trials, today, goal, shard.allowance()));
        }
      }
    }
    boolean searching = shard.task() != Task.STAGES;
    return new PlacementPartial(
        shard.task(),
        shard.round(),
        searching ? trials.count() : 0,
        searching ? trials.found() : List.of(),
        singles,
        explored,
        stages);
  }

  private List<Trial> known(PlacementShard shard) {
    List<Trial> known = new ArrayList<>(shard.plans());
    for (int i = 0; i < shard.singles().size(); i++) {
      byte[] plan = setup.present().clone();
      plan[i / Trial.GENES] = (byte) (i % Trial.GENES);
      Evaluation costs = shard.singles().get(i);
      known.add(new Trial(Trial.genes(plan), costs, options.excess(costs)));
    }
    return known;
  }

  @Override
  public PlacementResult merge(List<PlacementPartial> partials) {
    return new FrontReport(setup, options, new SearchState(partials, options)).result(true);
  }

  @Override
  public Optional<PlacementResult> soFar(List<PlacementPartial> finished) {
    return finished.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FrontReport(setup, options, new SearchState(finished, options)).result(false));
  }

  @Override
  public List<Map<String, Double>> convergence(List<PlacementPartial> finished) {
    return new SearchState(finished, options).convergence;
  }

  @Override
  public int expectedShards() {
    return schedule.expectedShards();
  }
}
