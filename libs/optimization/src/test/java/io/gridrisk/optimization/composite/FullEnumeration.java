package io.gridrisk.optimization.composite;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.EquivalentModel;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The slow twin of the composite study, for a grid with at most one substation: every state at
 * every hour is drawn as a grid of its own and solved, and every transition is followed.
 */
final class FullEnumeration {
  /** {@code out} has a bit for each generator, then for each branch. */
  private record State(int out, int substation, int hour) {}

  private final Grid grid;
  private final List<Double> shape;
  private final List<double[]> rates = new ArrayList<>();
  private final EquivalentModel equivalent;
  private final Map<State, Double> probabilities = new HashMap<>();
  private final Map<State, Map<String, Double>> sheds = new HashMap<>();

  FullEnumeration(Grid grid, Map<String, Model> substations) {
    this.grid = grid;
    shape = grid.loadShape().isEmpty() ? List.of(1.0) : grid.loadShape();
    grid.generators()
        .forEach(g -> rates.add(new double[] {g.failuresPerYear(), 8760 / g.repairHours()}));
    grid.branches()
        .forEach(b -> rates.add(new double[] {b.failuresPerYear(), 8760 / b.repairHours()}));
    equivalent =
        substations.values().stream()
            .map(
                model -> NodalStudy.run((Substation) model, Map.of("order", "9")).equivalentModel())
            .findFirst()
            .orElse(
                new EquivalentModel(
                    List.of(
                        new EquivalentModel.State(
                            0, List.of(), List.of(), List.of(), 1, 0, null, null)),
                    List.of()));
    for (int out = 0; out < 1 << rates.size(); out++) {
      double probability = 1.0 / shape.size();
      for (int c = 0; c < rates.size(); c++) {
        probability *= rates.get(c)[1 - (out >> c & 1)] / (rates.get(c)[0] + rates.get(c)[1]);
      }
      for (EquivalentModel.State substation : equivalent.states()) {
        for (int hour = 0; hour < shape.size(); hour++) {
          State state = new State(out, substation.id(), hour);
          probabilities.put(state, probability * substation.probability());
          try (PlainProgramme programme = new PlainProgramme(drawn(out, substation))) {
            sheds.put(state, programme.shedByBusMw(shape.get(hour)));
          }
        }
      }
    }
  }

  /** For the system if the bus is null. */
  double lolp(String bus) {
    return mean(state -> shedMw(state, bus) > 0 ? 1 : 0);
  }

  double epnsMw(String bus) {
    return mean(state -> shedMw(state, bus));
  }

  double lolfPerYear(String bus) {
    return mean(state -> shedMw(state, bus) > 0 ? recoveriesPerYear(state, bus) : 0);
  }

  /** The flow of losses of load that a branch's failure ends. */
  double endedByFailuresPerYear() {
    return mean(
        state -> {
          double perYear = 0;
          for (int c = 0; c < rates.size() && shedMw(state, null) > 0; c++) {
            if (shedMw(new State(state.out() | 1 << c, state.substation(), state.hour()), null)
                == 0) {
              perYear += rates.get(c)[0];
            }
          }
          return perYear;
        });
  }

  /** A component's share by its definition; the substation comes after the branches. */
  double shareMw(int component) {
    return mean(
        state -> {
          double shedMw = shedMw(state, null);
          double causedMw = Math.max(0, shedMw - shedMw(new State(0, 0, state.hour()), null));
          Map<Integer, Double> savings = new HashMap<>();
          for (int c = 0; c <= rates.size(); c++) {
            State repaired =
                new State(
                    state.out() & ~(1 << c),
                    c == rates.size() ? 0 : state.substation(),
                    state.hour());
            if (!repaired.equals(state)) {
              double savingMw = shedMw - shedMw(repaired, null);
              savings.put(c, savingMw > 1e-5 ? savingMw : 0);
            }
          }
          double savedMw = savings.values().stream().mapToDouble(mw -> mw).sum();
          if (!savings.containsKey(component)) {
            return 0;
          }
          return causedMw * (savedMw > 0 ? savings.get(component) / savedMw : 1.0 / savings.size());
        });
  }

  private double recoveriesPerYear(State state, String bus) {
    Map<State, Double> moves = new HashMap<>();
    for (int c = 0; c < rates.size(); c++) {
      moves.put(
          new State(state.out() ^ 1 << c, state.substation(), state.hour()),
          rates.get(c)[state.out() >> c & 1]);
    }
    for (EquivalentModel.Transition move : equivalent.transitions()) {
      if (move.from() == state.substation()) {
        moves.put(new State(state.out(), move.to(), state.hour()), move.ratePerYear());
      }
    }
    moves.put(
        new State(state.out(), state.substation(), (state.hour() + 1) % shape.size()), 8760.0);
    return moves.entrySet().stream()
        .filter(move -> shedMw(move.getKey(), bus) == 0)
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private double mean(ToDoubleFunction<State> figure) {
    return probabilities.entrySet().stream()
        .mapToDouble(e -> e.getValue() * figure.applyAsDouble(e.getKey()))
        .sum();
  }

  private double shedMw(State state, String bus) {
    return sheds.get(state).entrySet().stream()
        .filter(entry -> bus == null || entry.getKey().split("/", -1)[0].equals(bus))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  /** Each group of joined terminals, and each terminal on its own, becomes a bus. */
  private Grid drawn(int out, EquivalentModel.State substation) {
    List<Bus> buses = new ArrayList<>();
    Map<String, String> moved = new HashMap<>();
    for (Bus bus : grid.buses()) {
      Map<String, Double> loadsMw =
          new HashMap<>(bus.substation() == null ? Map.of(bus.id(), bus.loadMw()) : Map.of());
      grid.terminals().stream()
          .filter(link -> link.bus().equals(bus.id()))
          .forEach(
              link -> {
                List<List<String>> groups = new ArrayList<>(substation.islands());
                groups.addAll(substation.deadIslands());
                groups.add(List.of(link.terminal()));
                String node =
                    bus.id()
                        + "/"
                        + groups.stream()
                            .filter(g -> g.contains(link.terminal()))
                            .findFirst()
                            .orElseThrow();
                moved.put(
                    bus.id() + ":" + (link.branch() != null ? link.branch() : link.generator()),
                    node);
                loadsMw.merge(
                    node,
                    link.loadFraction() == null ? 0 : link.loadFraction() * bus.loadMw(),
                    Double::sum);
              });
      loadsMw.forEach((node, mw) -> buses.add(Grids.bus(node, mw, bus.interruptionCostPerMwh())));
    }
    List<Generator> generators = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    int c = 0;
    for (Generator g : grid.generators()) {
      if ((out >> c++ & 1) == 0) {
        generators.add(
            new Generator(
                g.id(),
                moved.getOrDefault(g.bus() + ":" + g.id(), g.bus()),
                g.capacityMw(),
                0.0,
                0.0));
      }
    }
    for (Branch b : grid.branches()) {
      if ((out >> c++ & 1) == 0) {
        branches.add(
            new Branch(
                b.id(),
                moved.getOrDefault(b.from() + ":" + b.id(), b.from()),
                moved.getOrDefault(b.to() + ":" + b.id(), b.to()),
                b.reactancePu(),
                b.ratingMw(),
                0.0,
                0.0,
                false));
      }
    }
    return Grid.of("drawn", buses, branches, generators);
  }
}
