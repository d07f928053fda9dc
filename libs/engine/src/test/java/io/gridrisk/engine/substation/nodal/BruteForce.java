package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Rules.Outcome;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The slow twin of the nodal study: it lists every state, evaluates each from nothing, and follows
 * every transition. Every set of breakers that may fail on demand is tried in every state.
 */
public final class BruteForce {
  public final Map<Map<String, State>, Double> states = new HashMap<>();
  final Map<Outcome, Double> probabilities = new HashMap<>();
  final Map<List<Outcome>, Double> flows = new HashMap<>();

  private final MarkovChains chains;
  private final Rules rules;
  private final int order;

  public BruteForce(Substation substation, int order) {
    this.order = order;
    chains = new MarkovChains(substation);
    rules = new Rules(substation);
    List<String> ids = new ArrayList<>(chains.rates.keySet());
    Map<String, Map<State, Double>> stationary = new HashMap<>();
    ids.forEach(id -> stationary.put(id, chains.stationary(id)));
    list(ids, 0, Map.of(), 1 / atMostOneInMaintenance(stationary), stationary);
    List<String> breakers = new ArrayList<>(chains.stuckProbabilities.keySet());
    for (int subset = 0; subset < 1 << breakers.size(); subset++) {
      Set<String> failing = new HashSet<>();
      double chance = 1;
      for (int i = 0; i < breakers.size(); i++) {
        double q = chains.stuckProbabilities.get(breakers.get(i));
        boolean fails = (subset >> i & 1) == 1;
        chance *= fails ? q : 1 - q;
        if (fails) {
          failing.add(breakers.get(i));
        }
      }
      sum(failing, chance);
    }
  }

  double probability(Predicate<Set<String>> lost) {
    return probabilities.entrySet().stream()
        .filter(entry -> lost.test(entry.getKey().lost()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  double frequencyPerYear(Predicate<Set<String>> lost) {
    return flows.entrySet().stream()
        .filter(e -> lost.test(e.getKey().get(0).lost()) && !lost.test(e.getKey().get(1).lost()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private void list(
      List<String> ids,
      int next,
      Map<String, State> state,
      double probability,
      Map<String, Map<State, Double>> stationary) {
    if (next == ids.size()) {
      states.put(state, probability);
      return;
    }
    String id = ids.get(next);
    for (Map.Entry<State, Double> choice : stationary.get(id).entrySet()) {
      State own = choice.getKey();
      if (own == State.NORMAL) {
        list(ids, next + 1, state, probability * choice.getValue(), stationary);
      } else if (state.size() < order && !(own == State.MAINTENANCE && state.containsValue(own))) {
        list(
            ids,
            next + 1,
            MarkovChains.with(state, id, own),
            probability * choice.getValue(),
            stationary);
      }
    }
  }

  private void sum(Set<String> failing, double chance) {
    Map<Map<String, State>, Outcome> outcomes = new HashMap<>();
    states.keySet().forEach(state -> outcomes.put(state, rules.outcome(state, failing)));
    for (Map.Entry<Map<String, State>, Double> entry : states.entrySet()) {
      Map<String, State> state = entry.getKey();
      Outcome from = outcomes.get(state);
      double probability = chance * entry.getValue();
      probabilities.merge(from, probability, Double::sum);
      for (String id : state.size() < order ? chains.rates.keySet() : state.keySet()) {
        for (Map.Entry<State, Double> move :
            chains.rates.get(id).get(state.getOrDefault(id, State.NORMAL)).entrySet()) {
          Outcome to = outcomes.get(MarkovChains.with(state, id, move.getKey()));
          if (to != null && !to.equals(from)) {
            flows.merge(List.of(from, to), probability * move.getValue(), Double::sum);
          }
        }
      }
    }
  }

  private static double atMostOneInMaintenance(Map<String, Map<State, Double>> stationary) {
    double none = 1;
    double one = 0;
    for (Map<State, Double> element : stationary.values()) {
      double p = element.getOrDefault(State.MAINTENANCE, 0.0);
      one = one * (1 - p) + none * p;
      none *= 1 - p;
    }
    return none + one;
  }
}
