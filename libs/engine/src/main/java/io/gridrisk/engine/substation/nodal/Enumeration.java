package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.nodal.OutcomeRows.Row;

/**
 * Walks one shard's states depth first, adding elements in ascending order. A state's rank is its
 * place in the walk of the whole space, and a shard is a range of ranks.
 */
final class Enumeration {
  private final Network network;
  private final StateSpace space;
  private final OutcomeRows rows;
  private final Tally tally;
  private final BreakerDemands demands;
  private final Visit visit;
  private final long firstRank;
  private final long endRank;
  private long rank;

  Enumeration(NodalSetup setup, long firstRank, long endRank) {
    this.firstRank = firstRank;
    this.endRank = endRank;
    network = setup.network();
    space = setup.space();
    Outcomes outcomes = new Outcomes(network, setup.events());
    Switching switching = new Switching(network, new Islands(network, outcomes));
    rows = new OutcomeRows(network, switching);
    tally = new Tally(setup, outcomes);
    visit = new Visit(network);
    demands = new BreakerDemands(setup, switching, visit, tally);
  }

  NodalPartial.Enumerated run() {
    if (firstRank == 0) {
      visit.outcome = rows.row(visit.codes, 0, -1).outcome;
      tally.add(visit, space.allNormalProbability);
    }
    rank = 1;
    extend(0, 0, true, space.allNormalProbability);
    return tally.toPartial();
  }

  /** Visits the states that start with the first {@code length} codes of the visit. */
  private void extend(
      int length, int firstElement, boolean maintenanceAllowed, double probability) {
    Prefix prefix = new Prefix(length);
    int more = space.depth - length - 1;
    for (int element = firstElement; element < network.size && rank < endRank; element++) {
      double[] weights = network.chains[element].weights;
      for (int state = maintenanceAllowed ? 0 : 1; state < Codes.CHAIN_STATES; state++) {
        if (weights[state] == 0) {
          continue;
        }
        boolean stillAllowed = maintenanceAllowed && state != Codes.MAINTENANCE;
        long next = rank + (more == 0 ? 1 : space.extensions(element + 1, more, stillAllowed));
        visit.codes[length] = Codes.of(element, state);
        if (rank >= firstRank && rank < endRank) {
          prefix.count(probability * weights[state]);
        }
        rank++;
        if (next > rank && next > firstRank) {
          extend(length + 1, element + 1, stillAllowed, probability * weights[state]);
        }
        rank = next;
      }
    }
  }

  /** The rows that hold the neighbours of every state that adds one element to a prefix. */
  private final class Prefix {
    private final int length;
    private final Row own;
    private final Row[] without;
    private final Row[] afterSwitching;
    private boolean hasFault;

    Prefix(int length) {
      this.length = length;
      int[] codes = visit.codes;
      own = rows.row(codes, length, -1);
      without = new Row[length];
      afterSwitching = new Row[length];
      for (int i = 0; i < length; i++) {
        without[i] = rows.row(codes, length, i);
        afterSwitching[i] = without[i];
        hasFault |= visit.hasFault(i);
        if (needsRepair(codes[i])) {
          codes[i] = Codes.withState(codes[i], Codes.REPAIR);
          afterSwitching[i] = rows.row(codes, length, -1);
          codes[i] = Codes.withState(codes[i], Codes.FAULT);
        }
      }
    }

    void count(double probability) {
      int code = visit.codes[length];
      visit.members = length + 1;
      if (network.onDemandBreakers.length > 0 && (hasFault || visit.hasFault(length))) {
        demands.count(probability);
        return;
      }
      visit.outcome = own.outcomeWith(code);
      for (int i = 0; i < length; i++) {
        visit.without[i] = without[i].outcomeWith(code);
        if (visit.hasFault(i)) {
          visit.afterSwitching[i] = afterSwitching[i].outcomeWith(code);
        }
      }
      visit.without[length] = own.outcome;
      visit.afterSwitching[length] =
          needsRepair(code) ? own.outcomeWith(Codes.withState(code, Codes.REPAIR)) : own.outcome;
      tally.add(visit, probability);
    }

    private boolean needsRepair(int code) {
      return Codes.state(code) == Codes.FAULT
          && network.chains[Codes.element(code)].has(Codes.REPAIR);
    }
  }
}
