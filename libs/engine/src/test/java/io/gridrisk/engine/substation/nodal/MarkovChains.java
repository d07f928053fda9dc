package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.Rules.State;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Each element's transition rates, written out from figures III.1 and III.2 of the thesis. */
final class MarkovChains {
  /** By element, then from state to state, per year. */
  final Map<String, Map<State, Map<State, Double>>> rates = new LinkedHashMap<>();

  final Map<String, Double> stuckProbabilities = new LinkedHashMap<>();

  MarkovChains(Substation substation) {
    for (Element element : substation.elements()) {
      for (FailureModel model : substation.failureModels()) {
        if (model.id().equals(element.failureModel())) {
          rates.put(element.id(), rates(model));
          if (model.stuckProbability() != null) {
            stuckProbabilities.put(element.id(), model.stuckProbability());
          }
        }
      }
    }
  }

  /** From the balance of each state, in an order that meets a state after all that feed it. */
  Map<State, Double> stationary(String element) {
    Map<State, Map<State, Double>> chain = rates.get(element);
    Map<State, Double> weights = new EnumMap<>(Map.of(State.NORMAL, 1.0));
    for (State state : chain.keySet()) {
      if (state != State.NORMAL) {
        double inflow = 0;
        for (State from : weights.keySet()) {
          inflow += weights.get(from) * chain.get(from).getOrDefault(state, 0.0);
        }
        weights.put(state, inflow / chain.get(state).values().stream().mapToDouble(r -> r).sum());
      }
    }
    double total = weights.values().stream().mapToDouble(w -> w).sum();
    weights.replaceAll((state, weight) -> weight / total);
    return weights;
  }

  static Map<String, State> with(Map<String, State> state, String element, State next) {
    Map<String, State> changed = new HashMap<>(state);
    changed.put(element, next);
    changed.remove(element, State.NORMAL);
    return changed;
  }

  private static Map<State, Map<State, Double>> rates(FailureModel model) {
    Map<State, Map<State, Double>> chain = new EnumMap<>(State.class);
    chain.put(State.NORMAL, new EnumMap<>(State.class));
    boolean repaired = model.repairHours() != null && model.repairHours() > 0;
    add(
        chain,
        model.maintenancePerYear(),
        State.MAINTENANCE,
        model.maintenanceHours(),
        State.NORMAL);
    add(
        chain,
        model.activeFailuresPerYear(),
        State.FAULT,
        model.switchingHours(),
        repaired ? State.REPAIR : State.NORMAL);
    add(chain, model.passiveFailuresPerYear(), State.REPAIR, model.repairHours(), State.NORMAL);
    add(chain, model.stuckPerYear(), State.STUCK, model.stuckHours(), State.NORMAL);
    if (repaired && chain.containsKey(State.FAULT)) {
      chain.put(State.REPAIR, Map.of(State.NORMAL, 8760 / model.repairHours()));
    }
    return chain;
  }

  private static void add(
      Map<State, Map<State, Double>> chain, Double perYear, State state, Double hours, State next) {
    if (perYear != null && perYear > 0) {
      chain.get(State.NORMAL).put(state, perYear);
      chain.put(state, Map.of(next, 8760 / hours));
    }
  }
}
