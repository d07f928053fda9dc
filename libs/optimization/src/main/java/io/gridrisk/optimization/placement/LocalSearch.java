package io.gridrisk.optimization.placement;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Tries the plans that are a small change away from good ones. */
final class LocalSearch {
  /** How many sites along a device is moved. */
  private static final int REACH = 2;

  /** For each site: its other genes, and the swaps with the sites after it. */
  static final int MOVES_PER_SITE = Trial.GENES - 1 + REACH;

  private LocalSearch() {}

  static void swap(byte[] plan, int one, int other) {
    byte gene = plan[one];
    plan[one] = plan[other];
    plan[other] = gene;
  }

  /**
   * Takes any move that lowers the total cost. Gives the plan that none improves, if it gets there.
   */
  static List<String> descend(Trials trials, Trial start, UniformRandomProvider random) {
    int moves = start.genes().length() * MOVES_PER_SITE;
    Trial best = start;
    int move = random.nextInt(moves);
    for (int failures = 0; failures < moves; failures++) {
      if (trials.isSpent()) {
        return List.of();
      }
      move = (move + 1) % moves;
      Trial next = trials.of(moved(best, move));
      if (Trial.BY_TOTAL.compare(next, best) < 0) {
        best = next;
        failures = -1;
      }
    }
    return List.of(start.genes(), best.genes());
  }

  /**
   * Tries every move from each plan, and gives the plans with which it finished.
   *
   * @param pairs whether to try every change of two sites instead
   */
  static List<String> explore(Trials trials, List<Trial> plans, boolean pairs) {
    List<String> explored = new ArrayList<>();
    for (Trial plan : plans) {
      if (!(pairs ? triedPairs(trials, plan) : triedMoves(trials, plan))) {
        break;
      }
      explored.add(plan.genes());
    }
    return explored;
  }

  private static boolean triedMoves(Trials trials, Trial plan) {
    for (int move = 0; move < plan.genes().length() * MOVES_PER_SITE; move++) {
      if (trials.isSpent()) {
        return false;
      }
      trials.of(moved(plan, move));
    }
    return true;
  }

  private static boolean triedPairs(Trials trials, Trial plan) {
    int choices = plan.genes().length() * Trial.GENES;
    for (int one = 0; one < choices; one++) {
      for (int other = one + 1; other < choices; other++) {
        if (trials.isSpent()) {
          return false;
        }
        byte[] changed = plan.with(one / Trial.GENES, one % Trial.GENES);
        changed[other / Trial.GENES] = (byte) (other % Trial.GENES);
        trials.of(changed);
      }
    }
    return true;
  }

  private static byte[] moved(Trial from, int move) {
    int site = move / MOVES_PER_SITE;
    int kind = move % MOVES_PER_SITE;
    if (kind >= REACH) {
      return from.with(site, (from.gene(site) + 1 + kind - REACH) % Trial.GENES);
    }
    byte[] plan = from.plan();
    swap(plan, site, Math.min(plan.length - 1, site + 1 + kind));
    return plan;
  }
}
