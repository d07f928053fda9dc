package io.gridrisk.optimization.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;

/**
 * Builds plans one change at a time, always the best by one aim. A change's last worth is taken as
 * a bound on its next, so only the leader is evaluated again (Minoux, 1978).
 */
final class Greedy {
  static final List<Aim> AIMS = List.of(Aim.values());

  private Greedy() {}

  /** What a change is judged by. */
  enum Aim {
    /** Interruption cost and penalties saved, for the money. */
    SAVING,
    /** SAIDI gained, for the money. */
    SAIDI,
    /** The fall in total cost. */
    TOTAL,
    /** Money saved, for the harm done. */
    THRIFT,
    /** Interruption cost and penalties saved, whatever the price. */
    RELIEF;

    double worth(Evaluation before, Evaluation after) {
      double spent = after.equipmentCost() - before.equipmentCost();
      double saved = saved(before, after);
      return switch (this) {
        case SAVING -> saved / Math.max(spent, 1e-9);
        case SAIDI -> (before.worstSaidiHours() - after.worstSaidiHours()) / Math.max(spent, 1e-9);
        case TOTAL -> saved - spent;
        case THRIFT -> -spent / Math.max(-saved, 1e-9);
        case RELIEF -> saved;
      };
    }
  }

  /** A gene for a site, and its worth when the plan had had so many steps. */
  private record Move(int site, int gene, double worth, int step) {}

  private static final Comparator<Move> BEST_FIRST =
      Comparator.comparingDouble(Move::worth)
          .reversed()
          .thenComparingInt(Move::site)
          .thenComparingInt(Move::gene);

  static double saved(Evaluation before, Evaluation after) {
    return (before.interruptionCost() - after.interruptionCost())
        + (before.penaltyCost() - after.penaltyCost());
  }

  /** Goes on until no change within the budget is worth anything. */
  static void build(Trials trials, Trial start, Aim aim, SearchOptions options) {
    ToDoubleBiFunction<Trial, Trial> worth =
        (before, after) ->
            aim == Aim.THRIFT || options.affords(after.costs())
                ? aim.worth(before.costs(), after.costs())
                : 0;
    PriorityQueue<Move> moves = new PriorityQueue<>(BEST_FIRST);
    Trial current = start;
    int step = 0;
    // Devices can also help each other, so all are looked at afresh once none seems worth having.
    for (int refreshed = -1; refreshed < step && !trials.isSpent(); ) {
      refreshed = step;
      moves.clear();
      for (int site = 0; site < start.genes().length(); site++) {
        offer(moves, current, site);
      }
      while (!trials.isSpent() && moves.element().worth() > 1e-15) {
        Move move = moves.remove();
        Trial next = trials.of(current.with(move.site(), move.gene()));
        if (move.step() == step) {
          current = next;
          step++;
          moves.removeIf(other -> other.site() == move.site());
          offer(moves, current, move.site());
        } else {
          moves.add(new Move(move.site(), move.gene(), worth.applyAsDouble(current, next), step));
        }
      }
    }
  }

  private static void offer(PriorityQueue<Move> moves, Trial current, int site) {
    for (int gene = 0; gene < Trial.GENES; gene++) {
      if (gene != current.gene(site)) {
        moves.add(new Move(site, gene, Double.POSITIVE_INFINITY, -1));
      }
    }
  }

  /**
   * The plans on the way from today to a goal, each with the change that then saves most for its
   * money.
   *
   * @param looks the most changes that are evaluated for one step
   */
  static List<Stage> stages(Trials trials, Trial today, Trial goal, int looks) {
    PriorityQueue<Move> moves = new PriorityQueue<>(BEST_FIRST);
    for (int site = 0; site < goal.genes().length(); site++) {
      if (goal.gene(site) != today.gene(site)) {
        moves.add(judged(trials, today, site, goal.gene(site), 0));
      }
    }
    List<Stage> stages = new ArrayList<>();
    Trial current = today;
    while (!moves.isEmpty()) {
      int step = stages.size();
      List<Move> fresh = new ArrayList<>();
      do {
        Move move = moves.remove();
        fresh.add(judged(trials, current, move.site(), move.gene(), step));
        fresh.sort(BEST_FIRST);
      } while (fresh.size() < looks
          && !moves.isEmpty()
          && moves.element().worth() > fresh.get(0).worth());
      Move best = fresh.remove(0);
      moves.addAll(fresh);
      current = trials.of(current.with(best.site(), best.gene()));
      stages.add(new Stage(best.site(), current.costs()));
    }
    return stages;
  }

  private static Move judged(Trials trials, Trial current, int site, int gene, int step) {
    Evaluation after = trials.of(current.with(site, gene)).costs();
    return new Move(site, gene, Aim.SAVING.worth(current.costs(), after), step);
  }

  /** The site that is built next, and what the network then comes to. */
  record Stage(int site, Evaluation after) {}
}
