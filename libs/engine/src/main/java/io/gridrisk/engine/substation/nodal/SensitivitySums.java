package io.gridrisk.engine.substation.nodal;

/**
 * The parts of each event's probability and frequency that are proportional to each weight and
 * rate. Every term is a product of these, so the sums give exact derivatives in one pass.
 */
final class SensitivitySums {
  /** Plus a state: the probability of the event's states with a member in that state. */
  static final int STATE_PROBABILITY = 0;

  /** Plus a state: the flow of other elements' cycles while a member stays in that state. */
  static final int STATE_FREQUENCY = Codes.CHAIN_STATES;

  /** Plus a state: the flow round the members' own cycles of that name. */
  static final int CYCLE_FREQUENCY = 2 * Codes.CHAIN_STATES;

  /** The derivatives by the logarithm of the stuck probability. */
  static final int DEMAND_PROBABILITY = 3 * Codes.CHAIN_STATES;

  static final int DEMAND_FREQUENCY = DEMAND_PROBABILITY + 1;
  private static final int COLUMNS = DEMAND_FREQUENCY + 1;

  /** By group, column and event. */
  final double[] sums;

  private final int[] groupOfElement;
  private final int eventCount;

  SensitivitySums(Groups groups, int eventCount) {
    this.eventCount = eventCount;
    groupOfElement = groups.ofElement;
    sums = new double[groups.ids.size() * COLUMNS * eventCount];
  }

  double get(int group, int column, int event) {
    return sums[row(group, column) + event];
  }

  void addState(Visit visit, int word, long events, double probability) {
    for (int i = 0; i < visit.members; i++) {
      int code = visit.codes[i];
      add(Codes.element(code), STATE_PROBABILITY + Codes.state(code), word, events, probability);
    }
  }

  void addCycle(Visit visit, int member, int word, long crossed, double flow) {
    for (int i = 0; i < visit.members; i++) {
      int code = visit.codes[i];
      int column = (i == member ? CYCLE_FREQUENCY : STATE_FREQUENCY) + Codes.state(code);
      add(Codes.element(code), column, word, crossed, flow);
    }
  }

  void add(int element, int column, int word, long events, double value) {
    int group = groupOfElement[element];
    if (group >= 0) {
      Tally.addEach(sums, row(group, column), word, events, value);
    }
  }

  private int row(int group, int column) {
    return (group * COLUMNS + column) * eventCount;
  }
}
