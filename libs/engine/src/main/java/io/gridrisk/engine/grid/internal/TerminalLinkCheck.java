package io.gridrisk.engine.grid.internal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.internal.TableCheck;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that all that meets a bus with a substation is linked to a terminal, once. */
final class TerminalLinkCheck {
  private static final double FRACTION_TOLERANCE = 1e-3;

  private TerminalLinkCheck() {}

  static void check(Grid grid, List<Problem> problems) {
    TableCheck.rowsById("terminals", "Terminal link", grid.terminals(), TerminalLink::id, problems);
    Map<String, Set<String>> expected = itemsByBus(grid);
    Set<List<String>> linked = new HashSet<>();
    Map<String, Double> loadFractions = new HashMap<>();
    for (int row = 0; row < grid.terminals().size(); row++) {
      TerminalLink link = grid.terminals().get(row);
      Set<String> items = expected.get(link.bus());
      String item =
          link.branch() != null ? "branch " + link.branch() : "generator " + link.generator();
      String cause;
      String remedy;
      if (items == null) {
        cause = "is at bus " + link.bus() + ", which has no substation.";
        remedy = "Correct the bus, or name its substation model.";
      } else if (Stream.of(link.branch(), link.generator(), link.loadFraction())
              .filter(Objects::nonNull)
              .count()
          != 1) {
        cause = "must have exactly one of branch, generator and loadFraction.";
        remedy = "Use one row for each thing that the terminal connects.";
      } else if (link.loadFraction() != null) {
        if (link.loadFraction() > 0 && link.loadFraction() <= 1) {
          loadFractions.merge(link.bus(), link.loadFraction(), Double::sum);
          continue;
        }
        cause = "has a loadFraction of " + link.loadFraction() + ".";
        remedy = "Give a fraction above 0, up to 1.";
      } else if (!items.contains(item)) {
        cause = "names " + item + ", which is not at bus " + link.bus() + ".";
        remedy = "Correct the id or the bus.";
      } else if (!linked.add(List.of(link.bus(), item))) {
        cause = "links " + item + " at bus " + link.bus() + " a second time.";
        remedy = "Remove one of the links.";
      } else {
        continue;
      }
      problems.add(
          Problem.error("terminals", row, "Terminal link " + link.id() + " " + cause, remedy));
    }
    for (int row = 0; row < grid.buses().size(); row++) {
      Bus bus = grid.buses().get(row);
      if (bus.substation() == null) {
        continue;
      }
      String subject = "Bus " + bus.id() + " has a substation, but ";
      for (String item : expected.getOrDefault(bus.id(), Set.of())) {
        if (!linked.contains(List.of(bus.id(), item))) {
          problems.add(
              Problem.error(
                  "buses",
                  row,
                  subject + "no terminal for " + item + ".",
                  "Add a row to the terminals table."));
        }
      }
      double sum = loadFractions.getOrDefault(bus.id(), 0.0);
      if (bus.loadMw() > 0 && Math.abs(sum - 1) > FRACTION_TOLERANCE) {
        problems.add(
            Problem.error(
                "buses",
                row,
                subject + "the loadFractions of its terminals sum to " + sum + ".",
                "Link all of its load in the terminals table, so that they sum to 1."));
      }
    }
  }

  private static Map<String, Set<String>> itemsByBus(Grid grid) {
    Map<String, Set<String>> items = new HashMap<>();
    for (Bus bus : grid.buses()) {
      if (bus.substation() != null) {
        items.put(bus.id(), new LinkedHashSet<>());
      }
    }
    Set<String> elsewhere = new HashSet<>();
    for (Branch branch : grid.branches()) {
      items.getOrDefault(branch.from(), elsewhere).add("branch " + branch.id());
      items.getOrDefault(branch.to(), elsewhere).add("branch " + branch.id());
    }
    for (Generator generator : grid.generators()) {
      items.getOrDefault(generator.bus(), elsewhere).add("generator " + generator.id());
    }
    return items;
  }
}
