package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.List;

/** What all shards of a nodal study share. None of it changes once built. */
record NodalSetup(
    Substation substation,
    NodalOptions options,
    Network network,
    StateSpace space,
    Events events,
    Groups groups,
    long samples,
    List<String> warnings) {

  /** Groups times events. A 400-element, 40-terminal substation has 35,600 by element. */
  private static final int MAX_SENSITIVITY_CELLS = 50_000;

  static NodalSetup of(Substation substation, NodalOptions options, List<String> modelWarnings) {
    Network network = new Network(substation);
    StateSpace space =
        options.order() == NodalOptions.AUTO
            ? chooseOrder(network, options)
            : new StateSpace(network, options.order());
    NodalCost.checkStates(substation.id(), network, space);
    if (space.allNormalProbability < 1e-100) {
      throw new InvalidInputException(
          "Substation " + substation.id() + " is next to never in its normal state.",
          "Check that rates are per year and times in hours.");
    }
    long samples = options.samples();
    if (samples == NodalOptions.AUTO) {
      samples =
          space.unexploredProbability > options.maxUnexplored() ? NodalOptions.AUTO_SAMPLES : 0;
    }
    List<String> warnings = new ArrayList<>(modelWarnings);
    Events events = new Events(network);
    NodalCost.checkCases(substation.id(), network, events, space.order);
    Groups groups = new Groups(network, options.sensitivity());
    if (groups.ids.size() * events.count > MAX_SENSITIVITY_CELLS) {
      warnings.add(
          "Sensitivities are left out: "
              + groups.ids.size()
              + " sets of parameters for "
              + events.count
              + " indices pass the limit of "
              + MAX_SENSITIVITY_CELLS
              + ". Let like elements share a failure model, and use sensitivity=failureModels.");
      groups = new Groups(network, NodalOptions.NO_SENSITIVITY);
    }
    return new NodalSetup(
        substation,
        options,
        network,
        space,
        events,
        groups,
        space.unexploredProbability > 0 ? samples : 0,
        List.copyOf(warnings));
  }

  /** How many plain states take as long as one of this substation's. */
  int stateCost() {
    return NodalCost.stateCost(network);
  }

  /** The lowest order that meets the aim, or else the highest that fits the budget. */
  private static StateSpace chooseOrder(Network network, NodalOptions options) {
    StateSpace space = new StateSpace(network, 1);
    while (space.unexploredProbability > options.maxUnexplored()
        && space.order < NodalOptions.MAX_ORDER) {
      StateSpace next = new StateSpace(network, space.order + 1);
      if (next.states() > Math.min((double) options.maxStates(), NodalCost.stateLimit(network))) {
        break;
      }
      space = next;
    }
    return space;
  }
}
