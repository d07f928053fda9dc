package io.gridrisk.engine.grid.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.internal.Errors;
import io.gridrisk.engine.internal.TableCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds everything that is wrong or doubtful in a grid. */
public final class GridCheck {
  private static final int MAX_BUSES = 30_000;
  private static final int MAX_BRANCHES = 60_000;
  private static final int MAX_GENERATORS = 20_000;
  private static final int MAX_HOURS = 30 * 8_784;
  private static final double MAX_MW = 1e7;
  private static final double MAX_LOAD_FRACTION = 3;

  private final Grid grid;
  private final List<Problem> problems = new ArrayList<>();

  private GridCheck(Grid grid) {
    this.grid = grid;
  }

  /** As {@link Grid#problems()}. */
  public static List<Problem> problems(Grid grid) {
    GridCheck check = new GridCheck(grid);
    check.run();
    return List.copyOf(check.problems);
  }

  /** As {@link Grid#valueProblems()}. */
  public static List<Problem> valueProblems(Grid grid) {
    GridCheck check = new GridCheck(grid);
    check.checkRows(bus -> true);
    return List.copyOf(check.problems);
  }

  private void run() {
    limit("buses", grid.buses().size(), MAX_BUSES);
    limit("branches", grid.branches().size(), MAX_BRANCHES);
    limit("generators", grid.generators().size(), MAX_GENERATORS);
    limit("hours in its load shape", grid.loadShape().size(), MAX_HOURS);
    if (!problems.isEmpty()) {
      return;
    }
    Map<String, Integer> buses =
        TableCheck.rowsById("buses", "Bus", grid.buses(), Bus::id, problems);
    TableCheck.rowsById("branches", "Branch", grid.branches(), Branch::id, problems);
    TableCheck.rowsById("generators", "Generator", grid.generators(), Generator::id, problems);
    checkRows(buses::containsKey);
    checkLoad();
    TerminalLinkCheck.check(grid, problems);
    if (Errors.among(problems).isEmpty()) {
      checkSupply(buses);
      TypicalOutages.describeGaps(grid).ifPresent(problems::add);
    }
  }

  private void checkRows(Predicate<String> buses) {
    for (int row = 0; row < grid.buses().size(); row++) {
      Bus bus = grid.buses().get(row);
      Row at = new Row("buses", row, "Bus " + bus.id());
      at.range("peakMw", bus.peakMw(), 0, MAX_MW, " Give an injection as a generator.");
      at.range("interruptionCostPerMwh", bus.interruptionCostPerMwh(), 0, 1e12, "");
    }
    for (int row = 0; row < grid.branches().size(); row++) {
      checkBranch(row, buses);
    }
    for (int row = 0; row < grid.generators().size(); row++) {
      Generator generator = grid.generators().get(row);
      Row at = new Row("generators", row, "Generator " + generator.id());
      at.bus(generator.bus(), buses);
      at.range("capacityMw", generator.capacityMw(), 0, MAX_MW, "");
      at.outages(generator.failuresPerYear(), generator.repairHours());
    }
  }

  private void checkBranch(int row, Predicate<String> buses) {
    Branch branch = grid.branches().get(row);
    Row at = new Row("branches", row, "Branch " + branch.id());
    at.bus(branch.from(), buses);
    if (branch.from().equals(branch.to())) {
      at.error("joins bus " + branch.from() + " to itself.", "Correct one of its ends.");
    } else {
      at.bus(branch.to(), buses);
    }
    double reactance = Math.abs(branch.reactancePu());
    if (!(reactance >= 1e-7 && reactance <= 1e4)) {
      at.error(
          "has a reactancePu of " + branch.reactancePu() + ".",
          "Give a size from 1e-7 to 10000 per unit; 0.0001 will do for a bus tie.");
    }
    at.range("ratingMw", branch.ratingMw(), 0.001, MAX_MW, " Leave it out for no limit.");
    at.outages(branch.failuresPerYear(), branch.repairHours());
  }

  private void checkLoad() {
    if (grid.buses().stream().noneMatch(bus -> bus.loadMw() > 0)) {
      problems.add(
          Problem.error("Grid " + grid.id() + " has no load.", "Give at least one bus a peakMw."));
    }
    if (!grid.loadShape().isEmpty() && grid.loadShape().stream().allMatch(f -> f == 0)) {
      problems.add(
          Problem.error(
              "Grid " + grid.id() + " has a load shape that is all 0.",
              "Give fractions of the peak, or no shape."));
    }
    for (int hour = 0; hour < grid.loadShape().size(); hour++) {
      double fraction = grid.loadShape().get(hour);
      if (!(fraction >= 0 && fraction <= MAX_LOAD_FRACTION)) {
        new Row("loadShape", hour, "Hour " + (hour + 1) + " of the load shape")
            .error(
                "is " + fraction + ", and it may not be the only one out of range.",
                "Give fractions of the peak, from 0 to 3, rather than per cents or MW.");
        return;
      }
    }
  }

  /** With everything in service, load in an island with no generator is a mistake in the data. */
  private void checkSupply(Map<String, Integer> buses) {
    List<List<Integer>> neighbours = new ArrayList<>();
    grid.buses().forEach(bus -> neighbours.add(new ArrayList<>()));
    for (Branch branch : grid.branches()) {
      int from = buses.getOrDefault(branch.from(), -1);
      int to = buses.getOrDefault(branch.to(), -1);
      neighbours.get(from).add(to);
      neighbours.get(to).add(from);
    }
    boolean[] supplied = new boolean[neighbours.size()];
    List<Integer> reached = new ArrayList<>();
    for (Generator generator : grid.generators()) {
      if (generator.capacityMw() > 0) {
        reached.add(buses.getOrDefault(generator.bus(), -1));
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      if (!supplied[reached.get(i)]) {
        supplied[reached.get(i)] = true;
        reached.addAll(neighbours.get(reached.get(i)));
      }
    }
    for (int row = 0; row < supplied.length; row++) {
      Bus bus = grid.buses().get(row);
      if (!supplied[row] && bus.loadMw() > 0) {
        new Row("buses", row, "Bus " + bus.id())
            .error("has load but no path to a generator.", "Add the missing branch or generator.");
      }
    }
  }

  private void limit(String what, int count, int max) {
    if (count > max) {
      problems.add(
          Problem.error(
              "Grid " + grid.id() + " has " + count + " " + what + "; the limit is " + max + ".",
              "Study a part of it, with an equivalent for the rest."));
    }
  }

  private final class Row {
    private final String table;
    private final int row;
    private final String subject;

    Row(String table, int row, String subject) {
      this.table = table;
      this.row = row;
      this.subject = subject;
    }

    void bus(String id, Predicate<String> buses) {
      if (!buses.test(id)) {
        error("is at an unknown bus, " + id + ".", "Add the bus, or correct its id.");
      }
    }

    boolean range(String field, @Nullable Double value, double min, double max, String hint) {
      if (value == null || (value >= min && value <= max)) {
        return true;
      }
      error(
          "has a " + field + " of " + value + ".",
          String.format(
              Locale.ROOT, "Give a value from %s to %.0f.%s", min == 0 ? "0" : min, max, hint));
      return false;
    }

    void outages(@Nullable Double failuresPerYear, @Nullable Double repairHours) {
      boolean valid = range("failuresPerYear", failuresPerYear, 0, 1e4, "");
      valid &= range("repairHours", repairHours, 0, 1e6, "");
      if (!valid || failuresPerYear == null || failuresPerYear == 0) {
        return;
      }
      if (repairHours == null || repairHours < 1e-3) {
        error("has failuresPerYear but no repairHours above 0.", "Give the mean time to repair.");
      } else if (failuresPerYear * repairHours > HOURS_PER_YEAR) {
        problems.add(
            Problem.warning(
                table,
                row,
                subject + " is out for more than half of the time.",
                "Check that its rate is per year and its repair time in hours."));
      }
    }

    void error(String cause, String remedy) {
      problems.add(Problem.error(table, row, subject + " " + cause, remedy));
    }
  }
}
