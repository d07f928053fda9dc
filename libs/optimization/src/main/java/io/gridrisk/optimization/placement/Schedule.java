package io.gridrisk.optimization.placement;

import io.gridrisk.optimization.placement.PlacementShard.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides each round of the search from the rounds before it, never from the workers or the clock.
 */
final class Schedule {
  private static final int ISLANDS = 4;
  private static final double GREEDY_SHARE = 0.3;

  /** Of the evaluations, the share after which local search takes over. */
  private static final double BEFORE_LOCAL_SEARCH = 0.75;

  private static final int MAX_IDLE_ROUNDS = 3;
  private static final int MAX_SITES_FOR_PAIRS = 20;
  private static final int MAX_PLANS_IN_SHARD = 100;

  private final SearchOptions options;
  private final byte[] today;
  private final int sites;

  /** Evaluations in a usual shard: enough rounds for the islands to trade, but not hundreds. */
  private final int shardSize;

  Schedule(SearchOptions options, byte[] today) {
    this.options = options;
    this.today = today.clone();
    sites = today.length;
    shardSize = Math.max(Island.POPULATION, Math.min(2_000, options.evaluations() / 40));
  }

  int expectedShards() {
    return options.evaluations() / shardSize + ISLANDS;
  }

  List<PlacementShard> next(SearchState state) {
    Round round = new Round(state);
    if (state.rounds == 0) {
      int each = Math.max(1, shardSize / Trial.GENES);
      for (int site = 0; site < sites; site += each) {
        round.add(Task.SINGLES, site, Math.min(each, sites - site), List.of());
      }
    } else if (state.lastTask == Task.SINGLES) {
      seed(round);
    } else if (state.lastTask != Task.STAGES) {
      boolean evolving = state.lastTask == Task.GREEDY || state.lastTask == Task.ISLAND;
      if (evolving && state.idleRounds < MAX_IDLE_ROUNDS) {
        evolve(round);
      }
      if (round.shards.isEmpty() && round.left >= ISLANDS) {
        polish(round);
      }
      if (round.shards.isEmpty()) {
        stage(round);
      }
    }
    return round.shards;
  }

  private void seed(Round round) {
    boolean movable = IntStream.range(0, sites).anyMatch(site -> today[site] != 0);
    List<Greedy.Aim> aims = Greedy.AIMS;
    int each = (int) (round.left * GREEDY_SHARE / (aims.size() - (movable ? 0 : 1)));
    for (int aim = 0; aim < aims.size(); aim++) {
      if (movable || aims.get(aim) != Greedy.Aim.THRIFT) {
        round.add(Task.GREEDY, aim, Math.max(1, each), List.of());
      }
    }
  }

  /** Each island takes a stretch of the common front, overlapping its neighbours'. */
  private void evolve(Round round) {
    int left = (int) (options.evaluations() * BEFORE_LOCAL_SEARCH) - round.state.evaluations;
    List<Trial> front = round.state.front.members();
    for (int island = 0; island < ISLANDS && left >= ISLANDS * Island.POPULATION; island++) {
      int from = front.size() * island / (ISLANDS + 1);
      int to = Math.max(from + 1, (front.size() * (island + 2) + ISLANDS) / (ISLANDS + 1));
      round.add(
          Task.ISLAND,
          island,
          Math.min(shardSize, left / ISLANDS),
          Front.spread(front.subList(from, to), MAX_PLANS_IN_SHARD));
    }
  }

  private void polish(Round round) {
    SearchState state = round.state;
    List<Trial> open = unexplored(state, state.explored);
    Task task = Task.MOVES;
    int neighbours = sites * LocalSearch.MOVES_PER_SITE;
    if (open.isEmpty() && sites <= MAX_SITES_FOR_PAIRS) {
      open = unexplored(state, state.exploredInPairs);
      task = Task.PAIRS;
      neighbours = 5 * sites * sites;
    }
    int allowance = Math.max(shardSize, neighbours + 1);
    int left = round.left;
    if (task == Task.MOVES && open.remove(state.front.leastTotal())) {
      int descent = Math.min(2 * allowance, open.isEmpty() ? left : left / 2);
      round.add(Task.DESCENT, 0, descent, List.of(state.front.leastTotal()));
      left -= descent;
    }
    int shards = Math.min(Math.min(ISLANDS, open.size()), (left + allowance - 1) / allowance);
    for (int shard = 0; shard < shards; shard++) {
      round.add(task, 0, Math.min(allowance, left / shards), dealt(open, shard, shards));
    }
  }

  private static List<Trial> unexplored(SearchState state, Set<String> explored) {
    return Front.spread(
        state.front.members().stream().filter(plan -> !explored.contains(plan.genes())).toList(),
        MAX_PLANS_IN_SHARD);
  }

  /** The plan of least total cost is staged with care, and the others as their number allows. */
  private void stage(Round round) {
    List<Trial> plans = new ArrayList<>(round.state.reported(options));
    Trial least = round.state.front.leastTotal();
    if (plans.remove(least)) {
      round.add(Task.STAGES, 0, sites, List.of(least));
    }
    long steps = 1;
    for (Trial plan : plans) {
      steps += IntStream.range(0, sites).filter(site -> plan.gene(site) != today[site]).count();
    }
    int looks = (int) Math.max(1, Math.min(sites, options.evaluations() / 2 / steps));
    int shards = (int) Math.min(plans.size(), 1 + steps / (2L * shardSize));
    for (int shard = 0; shard < shards; shard++) {
      // Neighbours on the front share their first stages, which are then evaluated once.
      int from = plans.size() * shard / shards;
      round.add(Task.STAGES, 0, looks, plans.subList(from, plans.size() * (shard + 1) / shards));
    }
  }

  private static List<Trial> dealt(List<Trial> plans, int hand, int hands) {
    return IntStream.iterate(hand, i -> i < plans.size(), i -> i + hands)
        .mapToObj(plans::get)
        .toList();
  }

  private final class Round {
    final SearchState state;
    final int left;
    final List<PlacementShard> shards = new ArrayList<>();

    Round(SearchState state) {
      this.state = state;
      left = options.evaluations() - state.evaluations;
    }

    void add(Task task, int part, int allowance, List<Trial> plans) {
      shards.add(
          new PlacementShard(
              task,
              state.rounds,
              state.shards + shards.size(),
              part,
              allowance,
              List.copyOf(plans),
              task == Task.GREEDY || task == Task.STAGES ? state.singles : List.of()));
    }
  }
}
