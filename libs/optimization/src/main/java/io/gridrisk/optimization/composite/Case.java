package io.gridrisk.optimization.composite;

import io.gridrisk.engine.internal.Lazy;
import java.util.List;

/** A grid under one treatment of its substations, ready to sample. None of it changes. */
record Case(
    PowerSystem system,
    LoadCurve load,
    CapacityTable capacities,
    Components components,
    Outages outages,
    Lazy<List<Tilt>> tilts) {

  /** How substation failures enter. The first gives the study's main figures. */
  enum Treatment {
    WHOLE,
    PERFECT,
    SERIES
  }

  static Case of(
      PowerSystem system, LoadCurve load, CapacityTable capacities, List<Component> substations) {
    Components components = new Components(system, substations);
    return new Case(
        system,
        load,
        capacities,
        components,
        new Outages(components),
        new Lazy<>(() -> Proposal.tilts(system, components, load)));
  }
}
