package io.gridrisk.engine.substation.nodal;

/**
 * Splits a state with an active fault by which of the breakers that it calls on fail to open. One
 * that fails calls on the next ones, so the cases form a tree. Whether a breaker would fail is held
 * fixed while any fault lasts, so a state and its neighbours share the tree.
 *
 * <p>Members and failed breakers together may exceed the order by one. Deeper branches are counted
 * as unexplored.
 */
final class BreakerDemands {
  private final Network network;
  private final int mostCodes;
  private final Switching switching;
  private final Visit visit;
  private final Tally tally;

  BreakerDemands(NodalSetup setup, Switching switching, Visit visit, Tally tally) {
    network = setup.network();
    mostCodes = setup.space().order + 1;
    this.switching = switching;
    this.visit = visit;
    this.tally = tally;
  }

  /**
   * The trees have at least this many cases: for each fault alone, every choice of up to {@code
   * order} of the breakers that it first calls on.
   */
  static double leastCases(Network network, Events events, int order) {
    if (network.onDemandBreakers.length == 0) {
      return 0;
    }
    Switching switching =
        new Switching(network, new Islands(network, new Outcomes(network, events)));
    double cases = 0;
    for (int e = 0; e < network.size; e++) {
      if (!network.chains[e].has(Codes.FAULT)) {
        continue;
      }
      switching.outcome(new int[] {Codes.of(e, Codes.FAULT)}, 1);
      int called = 0;
      for (int breaker : network.onDemandBreakers) {
        called += Bits.has(switching.tripped, breaker) ? 1 : 0;
      }
      double choices = 1;
      for (int failed = 0; failed <= Math.min(order, called); failed++) {
        cases += choices;
        choices = choices * (called - failed) / (failed + 1);
      }
    }
    return cases;
  }

  void count(double probability) {
    branch(probability, Bits.ofSize(network.size));
  }

  /** {@code working} holds the breakers that are known to open on this branch, and is changed. */
  private void branch(double probability, long[] working) {
    long[] called = Bits.ofSize(network.size);
    visit.evaluate(network, switching, called);
    boolean deeper = visit.length() < mostCodes;
    boolean overwritten = false;
    double remaining = probability;
    for (int breaker : network.onDemandBreakers) {
      if (!Bits.has(called, breaker) || Bits.has(working, breaker) || hasFailed(breaker)) {
        continue;
      }
      double failure = network.chains[breaker].stuckProbability;
      if (deeper) {
        visit.codes[visit.length()] = Codes.of(breaker, Codes.FAILS_TO_OPEN);
        visit.failedBreakers++;
        branch(remaining * failure, working.clone());
        visit.failedBreakers--;
        overwritten = true;
      } else {
        tally.addUnexplored(visit, remaining * failure);
      }
      remaining *= 1 - failure;
      Bits.add(working, breaker);
    }
    if (overwritten) {
      visit.evaluate(network, switching, called);
    }
    tally.add(visit, remaining);
    tally.addDemands(visit, remaining, working);
  }

  /** The neighbour in which a failed breaker opens after all lists it as called. */
  private boolean hasFailed(int breaker) {
    for (int i = visit.members; i < visit.length(); i++) {
      if (Codes.element(visit.codes[i]) == breaker) {
        return true;
      }
    }
    return false;
  }
}
