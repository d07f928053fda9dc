package io.gridrisk.optimization.composite;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.internal.StudyInput;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a grid's terminal links against the substation models that they name. */
final class SubstationLinks {
  private SubstationLinks() {}

  /** Notes errors in the input, and gives the warnings. */
  static List<String> check(Grid grid, Map<String, Model> referenced, StudyInput input) {
    List<String> warnings = new ArrayList<>();
    Map<String, List<TerminalLink>> linksByBus =
        grid.terminals().stream().collect(Collectors.groupingBy(TerminalLink::bus));
    for (Bus bus : grid.buses()) {
      if (bus.substation() == null) {
        continue;
      }
      if (!(referenced.get(bus.substation()) instanceof Substation substation)) {
        input.refuse(
            "Bus "
                + bus.id()
                + " names "
                + bus.substation()
                + ", which is no known substation model.",
            "Give that model with the grid, or correct the id.");
        continue;
      }
      Set<String> linked = new HashSet<>();
      for (TerminalLink link : linksByBus.getOrDefault(bus.id(), List.of())) {
        linked.add(link.terminal());
        if (substation.elements().stream()
            .noneMatch(e -> e.id().equals(link.terminal()) && e.type().isTerminal())) {
          input.refuse(
              "Terminal link "
                  + link.id()
                  + " names "
                  + link.terminal()
                  + ", which is no terminal of substation "
                  + substation.id()
                  + ".",
              "Correct the link, or add the terminal to the substation.");
        }
      }
      for (Element element : substation.elements()) {
        if (element.type().isTerminal()
            && element.type() != ElementType.SHUNT
            && !linked.contains(element.id())) {
          warnings.add(
              "Terminal "
                  + element.id()
                  + " ("
                  + element.type().name().toLowerCase(Locale.ROOT)
                  + ") of substation "
                  + substation.id()
                  + " connects nothing at bus "
                  + bus.id()
                  + ". Its faults count, its loss does not; link it if it should.");
        }
      }
    }
    return warnings;
  }
}
