package io.gridrisk.engine.substation.nodal;

/**
 * A state with the outcomes of its neighbours: all that is needed to count the state and the cycles
 * named after its members' states. Every cycle of the substation is counted at exactly one state.
 */
final class Visit {
  /** The members, then the breakers that failed to open. */
  final int[] codes;

  /** By position in {@link #codes}: the outcome were that one normal. */
  final int[] without;

  /** By position, for a member with an active fault: the outcome once the fault is isolated. */
  final int[] afterSwitching;

  int members;
  int failedBreakers;
  int outcome;

  Visit(Network network) {
    codes = new int[2 * network.size];
    without = new int[codes.length];
    afterSwitching = new int[codes.length];
  }

  int length() {
    return members + failedBreakers;
  }

  boolean hasFault(int member) {
    return Codes.state(codes[member]) == Codes.FAULT;
  }

  /**
   * Evaluates the state and its neighbours one by one.
   *
   * @param called gains the breakers that a fault calls on in any of them
   */
  void evaluate(Network network, Switching switching, long[] called) {
    int length = length();
    outcome = outcomeOf(switching, length, called);
    for (int i = 0; i < length; i++) {
      int code = codes[i];
      codes[i] = codes[length - 1];
      without[i] = outcomeOf(switching, length - 1, called);
      afterSwitching[i] = without[i];
      if (Codes.state(code) == Codes.FAULT
          && network.chains[Codes.element(code)].has(Codes.REPAIR)) {
        codes[i] = Codes.withState(code, Codes.REPAIR);
        afterSwitching[i] = outcomeOf(switching, length, called);
      }
      codes[i] = code;
    }
  }

  /** One word of the set of events that a member's cycle enters and leaves. */
  long crossedEvents(Outcomes outcomes, int member, int word) {
    long before = outcomes.eventWord(without[member], word);
    long crossed = before ^ outcomes.eventWord(outcome, word);
    return hasFault(member)
        ? crossed | (before ^ outcomes.eventWord(afterSwitching[member], word))
        : crossed;
  }

  /** The flow round a member's cycle, divided by this state's probability. */
  double cyclesPerYear(Network network, int member) {
    return network.chains[Codes.element(codes[member])].cyclesPerYear[Codes.state(codes[member])];
  }

  private int outcomeOf(Switching switching, int count, long[] called) {
    int result = switching.outcome(codes, count);
    for (int w = 0; w < called.length; w++) {
      called[w] |= switching.tripped[w];
    }
    return result;
  }
}
