package io.gridrisk.optimization.composite;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * All that can fail: the generators, numbered as in the system, then branches, then substations.
 */
final class Components {
  final List<Component> all = new ArrayList<>();
  final int generators;

  /** By attachment, with every component in state 0. */
  private final int[] usualPlaces;

  Components(PowerSystem system, List<Component> substations) {
    generators = system.generators.size();
    for (Generator unit : system.generators) {
      double failuresPerYear =
          unit.capacityMw() > 0 ? Objects.requireNonNull(unit.failuresPerYear()) : 0;
      all.add(
          Component.twoState(
              "generator",
              unit.id(),
              failuresPerYear,
              Objects.requireNonNullElse(unit.repairHours(), 0.0)));
    }
    for (int b = 0; b < system.branches.size(); b++) {
      Branch branch = system.branches.get(b);
      all.add(
          Component.twoState(
              "branch",
              branch.id(),
              Objects.requireNonNull(branch.failuresPerYear()),
              Objects.requireNonNullElse(branch.repairHours(), 0.0),
              2 * b));
    }
    all.addAll(substations);
    usualPlaces = new int[system.busOf.length];
    for (Component substation : substations) {
      place(substation, 0, usualPlaces);
    }
  }

  int size() {
    return all.size();
  }

  Component get(int component) {
    return all.get(component);
  }

  /** A branch's own outage is applied last, so that it is cut wherever its substation puts it. */
  int[] places(GridState state) {
    int[] places = usualPlaces.clone();
    int[] out = state.out();
    for (int i = out.length - 1; i >= 0; i--) {
      place(get(out[i]), state.states[out[i]], places);
    }
    return places;
  }

  private static void place(Component component, int state, int[] places) {
    for (int i = 0; i < component.attachments().length; i++) {
      places[component.attachments()[i]] = component.places()[state][i];
    }
  }
}
