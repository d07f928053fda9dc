package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.InvalidInputException;
import java.util.Locale;

/** What enumerating a substation would cost, known before any state is visited. */
final class NodalCost {
  /** About how much more a state costs when breakers may fail on demand. */
  private static final int ON_DEMAND_COST = 20;

  /** A line through the two sizes of docs/benchmarks.md, where a state takes 0.25 and 0.56 µs. */
  private static final double SECONDS_PER_STATE = 0.16e-6;

  private static final double SECONDS_PER_STATE_AND_ELEMENT = 1e-9;

  private NodalCost() {}

  /** How many plain states take as long as one of this network's. */
  static int stateCost(Network network) {
    return network.onDemandBreakers.length > 0 ? ON_DEMAND_COST : 1;
  }

  static double stateLimit(Network network) {
    return (double) NodalOptions.MAX_STATES / stateCost(network);
  }

  /** Refuses too many states, with their cost and the highest order that fits. */
  static void checkStates(String id, Network network, StateSpace space) {
    if (space.states() > stateLimit(network)) {
      throw new InvalidInputException(
          "Substation %s has %s states at order %d, which would take %s; the limit is %s states."
              .formatted(
                  id,
                  count(space.states()),
                  space.order,
                  time(network, space.states()),
                  count(stateLimit(network))),
          whatFits(network, new Events(network), space.order));
    }
  }

  /** The same for the cases in which breakers fail to open. */
  static void checkCases(String id, Network network, Events events, int order) {
    double cases = BreakerDemands.leastCases(network, events, order);
    if (cases > stateLimit(network)) {
      throw new InvalidInputException(
          "Substation %s has at least %s cases of breakers failing to open at order %d; the limit is %s."
              .formatted(id, count(cases), order, count(stateLimit(network))),
          whatFits(network, events, order));
    }
  }

  private static String whatFits(Network network, Events events, int refusedOrder) {
    StateSpace fits = new StateSpace(network, 1);
    while (fits.order + 1 < refusedOrder) {
      StateSpace next = new StateSpace(network, fits.order + 1);
      if (next.states() > stateLimit(network)
          || BreakerDemands.leastCases(network, events, next.order) > stateLimit(network)) {
        break;
      }
      fits = next;
    }
    return String.format(
        Locale.ROOT,
        "Order %d fits: %s states, %s, and an unexplored probability of %.2g. Set samples to"
            + " estimate the rest, or set order=auto.",
        fits.order,
        count(fits.states()),
        time(
            network,
            Math.max(fits.states(), BreakerDemands.leastCases(network, events, fits.order))),
        fits.unexploredProbability);
  }

  private static String count(double states) {
    return String.format(Locale.ROOT, states < 1e10 ? "%,.0f" : "%.3g", states);
  }

  private static String time(Network network, double states) {
    double seconds =
        states
            * stateCost(network)
            * (SECONDS_PER_STATE + SECONDS_PER_STATE_AND_ELEMENT * network.size);
    String[] units = {"seconds", "minutes", "hours", "days", "years"};
    double[] perNext = {60, 60, 24, 365};
    double amount = seconds;
    int unit = 0;
    while (unit < perNext.length && amount >= 2 * perNext[unit]) {
      amount /= perNext[unit++];
    }
    return seconds < 2
        ? "under 2 seconds of one processor"
        : "about " + count(amount) + " " + units[unit] + " of one processor";
  }
}
