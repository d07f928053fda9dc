package io.gridrisk.optimization.composite;

import java.util.Arrays;

/** Numbers every state but 0 of every component, with the figures that sampling needs of each. */
final class Outages {
  final int[] componentOf;
  final int[] stateOf;
  final double[] probabilities;

  /** The probability of the state, given that its component is out. */
  final double[] fractions;

  final double[] departuresPerYear;
  final double[] returnsPerYear;

  /** The flow from state 0 into it, divided by its own probability. */
  final double[] arrivalsPerYear;

  private final int[] firsts;

  Outages(Components components) {
    firsts = new int[components.size() + 1];
    for (int c = 0; c < components.size(); c++) {
      firsts[c + 1] = firsts[c] + components.get(c).states() - 1;
    }
    int count = firsts[components.size()];
    componentOf = new int[count];
    stateOf = new int[count];
    probabilities = new double[count];
    fractions = new double[count];
    departuresPerYear = new double[count];
    returnsPerYear = new double[count];
    arrivalsPerYear = new double[count];
    for (int c = 0; c < components.size(); c++) {
      Component component = components.get(c);
      double unavailability = component.unavailability();
      Arrays.fill(componentOf, firsts[c], firsts[c + 1], c);
      for (int state = 1; state < component.states(); state++) {
        int outage = number(c, state);
        stateOf[outage] = state;
        probabilities[outage] = component.probabilities()[state];
        fractions[outage] = probabilities[outage] / unavailability;
        departuresPerYear[outage] = component.departuresPerYear(state);
        returnsPerYear[outage] = component.ratePerYear(state, 0);
      }
      for (Component.Move move : component.moves().get(0)) {
        int outage = number(c, move.to());
        arrivalsPerYear[outage] =
            component.probabilities()[0] * move.perYear() / probabilities[outage];
      }
    }
  }

  int count() {
    return componentOf.length;
  }

  int number(int component, int state) {
    return firsts[component] + state - 1;
  }
}
