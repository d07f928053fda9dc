package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.internal.Lazy;
import io.gridrisk.engine.internal.NaturalOrder;
import io.gridrisk.engine.substation.nodal.EquivalentModel;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Turns the substations at a grid's buses into components. Each is studied once, when first needed.
 */
final class BusSubstations {
  private static final String MAX_STATES_EACH = "2000000";

  private final PowerSystem system;
  private final List<Site> sites = new ArrayList<>();

  private record Site(Bus bus, List<TerminalLink> links, Lazy<Equivalent> equivalent) {}

  /** What the grid needs of a nodal result; the rest is large. */
  private record Equivalent(
      EquivalentModel model,
      Map<String, TerminalLoss> losses,
      int order,
      double unexploredProbability) {}

  private record TerminalLoss(double probability, double frequencyPerYear) {}

  /** The links must have passed {@link SubstationLinks#check}. */
  BusSubstations(
      Grid grid, PowerSystem system, Map<String, Model> referenced, double maxUnexplored) {
    this.system = system;
    Map<String, List<TerminalLink>> links =
        grid.terminals().stream()
            .filter(link -> system.attachment(link) >= 0)
            .sorted(Comparator.comparing(TerminalLink::id, NaturalOrder.IDS))
            .collect(Collectors.groupingBy(TerminalLink::bus));
    Map<String, String> options =
        Map.of(
            "maxUnexplored",
            Double.toString(maxUnexplored),
            "maxStates",
            MAX_STATES_EACH,
            "samples",
            "0",
            "top",
            "1",
            "sensitivity",
            "none");
    Map<String, Lazy<Equivalent>> equivalents = new HashMap<>();
    for (Bus bus : system.buses) {
      if (bus.substation() != null) {
        Model model = Objects.requireNonNull(referenced.get(bus.substation()));
        Lazy<Equivalent> equivalent =
            equivalents.computeIfAbsent(
                bus.substation(),
                id -> {
                  Study<?, ?, NodalResult> study =
                      NodalStudy.type().prepare(model, Map.of(), options);
                  return new Lazy<>(() -> equivalent(StudyRunner.run(study)));
                });
        sites.add(new Site(bus, links.getOrDefault(bus.id(), List.of()), equivalent));
      }
    }
  }

  boolean isEmpty() {
    return sites.isEmpty();
  }

  /** One component for each substation, with all of its equivalent states. */
  List<Component> whole() {
    return sites.stream().map(this::whole).toList();
  }

  /** One independent two-state component for each terminal (Arentz, V.2.3.2). */
  List<Component> inSeries() {
    List<Component> components = new ArrayList<>();
    for (Site site : sites) {
      for (String terminal :
          site.links().stream().map(TerminalLink::terminal).distinct().toList()) {
        TerminalLoss loss = Objects.requireNonNull(site.equivalent().get().losses().get(terminal));
        if (loss.frequencyPerYear() > 0) {
          components.add(
              Component.twoState(
                  "substation",
                  site.bus().id(),
                  loss.frequencyPerYear() / (1 - loss.probability()),
                  HOURS_PER_YEAR * loss.probability() / loss.frequencyPerYear(),
                  site.links().stream()
                      .filter(l -> l.terminal().equals(terminal))
                      .mapToInt(system::attachment)
                      .toArray()));
        }
      }
    }
    return components;
  }

  List<CompositeResult.SubstationUsed> used() {
    List<CompositeResult.SubstationUsed> used = new ArrayList<>();
    for (Site site : sites) {
      Equivalent equivalent = site.equivalent().get();
      used.add(
          new CompositeResult.SubstationUsed(
              site.bus().id(),
              Objects.requireNonNull(site.bus().substation()),
              equivalent.order(),
              equivalent.model().states().size(),
              equivalent.unexploredProbability()));
    }
    return used;
  }

  private static Equivalent equivalent(NodalResult result) {
    double explored = 1 - result.unexploredProbability();
    if (explored < 0.9) {
      throw new InvalidInputException(
          "Substation " + result.modelId() + " has too many elements out at once to be enumerated.",
          "Check its rates, or split it into one model for each voltage level.");
    }
    Map<String, TerminalLoss> losses = new HashMap<>();
    for (EventIndices terminal : result.terminals()) {
      losses.put(
          terminal.id(),
          new TerminalLoss(
              terminal.probability() / explored, terminal.frequencyPerYear() / explored));
    }
    return new Equivalent(
        result.equivalentModel(), losses, result.order(), result.unexploredProbability());
  }

  /**
   * The enumerated states are scaled to sum to 1, which leaves the rates between them as they are.
   */
  private Component whole(Site site) {
    EquivalentModel model = site.equivalent().get().model();
    double explored = model.states().stream().mapToDouble(EquivalentModel.State::probability).sum();
    List<List<Component.Move>> moves = new ArrayList<>();
    model.states().forEach(state -> moves.add(new ArrayList<>()));
    for (EquivalentModel.Transition transition : model.transitions()) {
      moves
          .get(transition.from())
          .add(new Component.Move(transition.to(), transition.ratePerYear()));
    }
    return new Component(
        "substation",
        site.bus().id(),
        model.states().stream().mapToDouble(state -> state.probability() / explored).toArray(),
        moves,
        site.links().stream().mapToInt(system::attachment).toArray(),
        model.states().stream().map(state -> places(state, site.links())).toArray(int[][]::new));
  }

  /**
   * Terminals that are joined make a node even with no circuit: its units may still serve its load.
   */
  private static int[] places(EquivalentModel.State state, List<TerminalLink> links) {
    List<List<String>> groups = new ArrayList<>(state.islands());
    groups.addAll(state.deadIslands());
    Map<String, Integer> groupOf = new HashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      for (String terminal : groups.get(group)) {
        groupOf.put(terminal, group);
      }
    }
    return links.stream()
        .mapToInt(link -> groupOf.getOrDefault(link.terminal(), Topology.CUT))
        .toArray();
  }
}
