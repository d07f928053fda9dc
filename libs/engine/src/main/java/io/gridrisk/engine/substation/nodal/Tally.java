package io.gridrisk.engine.substation.nodal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongDoubleHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums one shard's states into the equivalent model, and into the causes of each event. */
final class Tally {
  private final Network network;
  private final Outcomes outcomes;
  private final int eventCount;
  private final int eventWords;
  private final DoubleArrayList probabilities = new DoubleArrayList();
  private final LongDoubleHashMap flows = new LongDoubleHashMap(1024);

  /** By element, then by event. */
  private final double[] probabilityShares;

  private final double[] frequencyShares;
  private final SensitivitySums sensitivities;
  private final Rankings rankings;

  /** By position in the visit: the events that would end were that one normal. */
  private final long[] critical;

  private double unexploredProbability;
  private double unexploredFrequencyPerYear;

  Tally(NodalSetup setup, Outcomes outcomes) {
    this.outcomes = outcomes;
    network = setup.network();
    eventCount = setup.events().count;
    eventWords = setup.events().words;
    probabilityShares = new double[network.size * eventCount];
    frequencyShares = new double[network.size * eventCount];
    sensitivities = new SensitivitySums(setup.groups(), eventCount);
    rankings = new Rankings(setup);
    critical = new long[2 * network.size];
  }

  void add(Visit visit, double probability) {
    if (probabilities.size() <= visit.outcome) {
      probabilities.resize(outcomes.count());
    }
    probabilities.buffer[visit.outcome] += probability;
    for (int word = 0; word < eventWords; word++) {
      long events = outcomes.eventWord(visit.outcome, word);
      sensitivities.addState(visit, word, events, probability);
      addCauses(visit, word, word == 0 ? events & ~(1L << Events.NONE) : events, probability);
    }
    for (int member = 0; member < visit.members; member++) {
      addCycle(visit, member, probability);
    }
  }

  /** For the sensitivity to stuck probabilities: which breakers failed, and which opened. */
  void addDemands(Visit visit, double probability, long[] working) {
    for (int i = visit.members; i < visit.length(); i++) {
      addDemand(visit, Codes.element(visit.codes[i]), probability, 1);
    }
    for (int breaker : network.onDemandBreakers) {
      if (Bits.has(working, breaker)) {
        double failure = network.chains[breaker].stuckProbability;
        addDemand(visit, breaker, probability, -failure / (1 - failure));
      }
    }
  }

  void addUnexplored(Visit visit, double probability) {
    unexploredProbability += probability;
    for (int member = 0; member < visit.members; member++) {
      unexploredFrequencyPerYear += probability * visit.cyclesPerYear(network, member);
    }
  }

  NodalPartial.Enumerated toPartial() {
    probabilities.resize(outcomes.count());
    long[] pairs = flows.keys().toArray();
    Arrays.sort(pairs);
    return new NodalPartial.Enumerated(
        IntStream.range(0, outcomes.count()).mapToObj(o -> outcomes.partition(o).islands).toList(),
        probabilities.toArray(),
        Arrays.stream(pairs).mapToInt(Tally::from).toArray(),
        Arrays.stream(pairs).mapToInt(Tally::to).toArray(),
        Arrays.stream(pairs).mapToDouble(flows::get).toArray(),
        probabilityShares,
        frequencyShares,
        sensitivities.sums,
        rankings.candidates(),
        unexploredProbability,
        unexploredFrequencyPerYear);
  }

  static long pair(int from, int to) {
    return (long) from << 32 | to;
  }

  static int from(long pair) {
    return (int) (pair >> 32);
  }

  static int to(long pair) {
    return (int) pair;
  }

  /**
   * Shares the state equally among the members without which the event would end. If no single one
   * is needed, all share it.
   */
  private void addCauses(Visit visit, int word, long events, double probability) {
    if (events == 0) {
      return;
    }
    int length = visit.length();
    long allCritical = events;
    long once = 0;
    long twice = 0;
    for (int i = 0; i < length; i++) {
      critical[i] = events & ~outcomes.eventWord(visit.without[i], word);
      allCritical &= critical[i];
      twice |= once & critical[i];
      once |= critical[i];
    }
    for (int i = 0; i < length; i++) {
      int row = Codes.element(visit.codes[i]) * eventCount;
      addEach(probabilityShares, row, word, critical[i] & ~twice, probability);
      addEach(
          probabilityShares,
          row,
          word,
          (allCritical & twice) | (events & ~once),
          probability / length);
      for (long bits = critical[i] & twice & ~allCritical; bits != 0; bits &= bits - 1) {
        int sharers = 0;
        for (int j = 0; j < length; j++) {
          sharers += Long.bitCount(critical[j] & Long.lowestOneBit(bits));
        }
        probabilityShares[row + Bits.lowest(word, bits)] += probability / sharers;
      }
    }
    if (allCritical != 0) {
      rankings.offer(visit.codes, length, word, allCritical);
    }
  }

  private void addCycle(Visit visit, int member, double probability) {
    int before = visit.without[member];
    int last = visit.hasFault(member) ? visit.afterSwitching[member] : visit.outcome;
    if (before == visit.outcome && before == last) {
      return;
    }
    double flow = probability * visit.cyclesPerYear(network, member);
    if (flow == 0) {
      return;
    }
    addFlow(before, visit.outcome, flow);
    addFlow(visit.outcome, last, flow);
    addFlow(last, before, flow);
    int row = Codes.element(visit.codes[member]) * eventCount;
    for (int word = 0; word < eventWords; word++) {
      long crossed = visit.crossedEvents(outcomes, member, word);
      addEach(frequencyShares, row, word, crossed, flow);
      sensitivities.addCycle(visit, member, word, crossed, flow);
    }
  }

  private void addFlow(int from, int to, double flow) {
    if (from != to) {
      flows.addTo(pair(from, to), flow);
    }
  }

  private void addDemand(Visit visit, int breaker, double probability, double elasticity) {
    for (int word = 0; word < eventWords; word++) {
      long events = outcomes.eventWord(visit.outcome, word);
      sensitivities.add(
          breaker, SensitivitySums.DEMAND_PROBABILITY, word, events, elasticity * probability);
      for (int member = 0; member < visit.members; member++) {
        sensitivities.add(
            breaker,
            SensitivitySums.DEMAND_FREQUENCY,
            word,
            visit.crossedEvents(outcomes, member, word),
            elasticity * probability * visit.cyclesPerYear(network, member));
      }
    }
  }

  /** Adds a value to each event's entry in one row of a table. */
  static void addEach(double[] table, int row, int word, long events, double value) {
    for (long bits = events; bits != 0; bits &= bits - 1) {
      table[row + Bits.lowest(word, bits)] += value;
    }
  }
}
