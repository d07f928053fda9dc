package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the {@link EquivalentModel} from the totals. */
final class EquivalentModels {
  private EquivalentModels() {}

  static EquivalentModel of(Network network, Totals totals) {
    // Restoration tries out partitions that no state ends in; those have no probability.
    List<Integer> likeliestFirst =
        IntStream.range(0, totals.outcomes.count())
            .filter(outcome -> totals.probabilities.get(outcome) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(outcome -> -totals.probabilities.get(outcome)))
            .toList();
    int[] ids = new int[totals.outcomes.count()];
    for (int id = 0; id < likeliestFirst.size(); id++) {
      ids[likeliestFirst.get(id)] = id;
    }
    double[] frequenciesPerYear = new double[ids.length];
    List<EquivalentModel.Transition> transitions = new ArrayList<>();
    for (long pair : totals.pairs) {
      int from = Tally.from(pair);
      int to = Tally.to(pair);
      double flow = totals.flows.get(pair);
      if (totals.probabilities.get(from) > 0 && totals.probabilities.get(to) > 0) {
        frequenciesPerYear[from] += flow;
        transitions.add(
            new EquivalentModel.Transition(
                ids[from], ids[to], flow, flow / totals.probabilities.get(from)));
      }
    }
    transitions.sort(
        Comparator.comparingLong(transition -> Tally.pair(transition.from(), transition.to())));
    List<EquivalentModel.State> states = new ArrayList<>();
    for (int outcome : likeliestFirst) {
      states.add(
          state(
              ids[outcome],
              network,
              totals.outcomes.partition(outcome),
              totals.probabilities.get(outcome),
              frequenciesPerYear[outcome]));
    }
    return new EquivalentModel(List.copyOf(states), List.copyOf(transitions));
  }

  private static EquivalentModel.State state(
      int id, Network network, Partition partition, double probability, double frequencyPerYear) {
    List<List<String>> groups = new ArrayList<>();
    List<Boolean> groupIsLost = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (int t = 0; t < partition.islands.length; t++) {
      if (partition.islands[t] == groups.size()) {
        groups.add(new ArrayList<>());
        groupIsLost.add(partition.isLost(t));
      }
      groups.get(partition.islands[t]).add(network.terminal(t).id());
      if (partition.isLost(t)) {
        lost.add(network.terminal(t).id());
      }
    }
    List<List<String>> live = new ArrayList<>();
    List<List<String>> dead = new ArrayList<>();
    for (int island = 0; island < groups.size(); island++) {
      if (groups.get(island).size() > 1) {
        (groupIsLost.get(island) ? dead : live).add(List.copyOf(groups.get(island)));
      }
    }
    boolean isLeft = frequencyPerYear > 0 && probability < 1;
    return new EquivalentModel.State(
        id,
        List.copyOf(live),
        List.copyOf(lost),
        List.copyOf(dead),
        probability,
        frequencyPerYear,
        isLeft ? frequencyPerYear / (1 - probability) : null,
        isLeft ? HOURS_PER_YEAR * probability / frequencyPerYear : null);
  }
}
