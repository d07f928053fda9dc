package io.gridrisk.engine.substation.nodal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongDoubleHashMap;
import java.util.Arrays;
import java.util.List;

/** The partials added up in shard order, and the probability and frequency of each event. */
final class Totals {
  final Outcomes outcomes;
  final DoubleArrayList probabilities = new DoubleArrayList();

  /** The keys of {@link #flows}, ascending, so that sums over them do not depend on hashing. */
  final long[] pairs;

  final LongDoubleHashMap flows = new LongDoubleHashMap();
  final double[] probabilityShares;
  final double[] frequencyShares;
  final SensitivitySums sensitivities;
  final Rankings rankings;
  final SampleSums sampled;
  final double[] eventProbabilities;

  /** Summed rather than subtracted, which keeps its precision when it is small. */
  final double[] complementProbabilities;

  final double[] eventFrequenciesPerYear;
  double unexploredProbability;
  double unexploredFrequencyPerYear;

  Totals(NodalSetup setup, List<NodalPartial> partials) {
    int eventCount = setup.events().count;
    outcomes = new Outcomes(setup.network(), setup.events());
    probabilityShares = new double[setup.network().size * eventCount];
    frequencyShares = new double[probabilityShares.length];
    sensitivities = new SensitivitySums(setup.groups(), eventCount);
    rankings = new Rankings(setup);
    sampled = new SampleSums(eventCount);
    unexploredProbability = setup.space().unexploredProbability;
    unexploredFrequencyPerYear = setup.space().unexploredFrequencyPerYear;
    for (NodalPartial partial : partials) {
      if (partial.enumerated() != null) {
        add(partial.enumerated());
      }
      if (partial.sampled() != null) {
        addTo(sampled.sums, partial.sampled().sums());
      }
    }
    pairs = flows.keys().toArray();
    Arrays.sort(pairs);
    eventProbabilities = new double[eventCount];
    complementProbabilities = new double[eventCount];
    eventFrequenciesPerYear = new double[eventCount];
    for (int outcome = 0; outcome < outcomes.count(); outcome++) {
      for (int event = 0; event < eventCount; event++) {
        double[] side = outcomes.has(outcome, event) ? eventProbabilities : complementProbabilities;
        side[event] += probabilities.get(outcome);
      }
    }
    for (long pair : pairs) {
      for (int word = 0; word < setup.events().words; word++) {
        long left =
            outcomes.eventWord(Tally.from(pair), word) & ~outcomes.eventWord(Tally.to(pair), word);
        Tally.addEach(eventFrequenciesPerYear, 0, word, left, flows.get(pair));
      }
    }
  }

  private void add(NodalPartial.Enumerated partial) {
    int[] numbers = partial.partitions().stream().mapToInt(outcomes::numberOf).toArray();
    probabilities.resize(outcomes.count());
    for (int i = 0; i < numbers.length; i++) {
      probabilities.buffer[numbers[i]] += partial.probabilities()[i];
    }
    for (int i = 0; i < partial.flowsPerYear().length; i++) {
      long pair = Tally.pair(numbers[partial.flowsFrom()[i]], numbers[partial.flowsTo()[i]]);
      flows.addTo(pair, partial.flowsPerYear()[i]);
    }
    addTo(probabilityShares, partial.probabilityShares());
    addTo(frequencyShares, partial.frequencyShares());
    addTo(sensitivities.sums, partial.sensitivitySums());
    rankings.offerAll(partial.contingencies());
    unexploredProbability += partial.unexploredProbability();
    unexploredFrequencyPerYear += partial.unexploredFrequencyPerYear();
  }

  private static void addTo(double[] sums, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }
}
