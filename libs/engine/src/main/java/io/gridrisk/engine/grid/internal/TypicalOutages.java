package io.gridrisk.engine.grid.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Outage data for equipment that has none, from the IEEE Reliability Test System of 1979. */
public final class TypicalOutages {
  /** By unit size: the largest capacity in MW, the mean hours to failure and to repair. */
  private static final double[][] UNITS = {
    {16, 2940, 60},
    {35, 450, 50},
    {63, 1980, 20},
    {88, 1960, 40},
    {127, 1200, 50},
    {176, 960, 40},
    {273, 950, 50},
    {375, 1150, 100},
    {Double.MAX_VALUE, 1100, 150}
  };

  /** The mean rate of its 33 lines and cables, and the repair time of its 230 kV lines. */
  private static final double LINE_FAILURES_PER_YEAR = 0.39;

  private static final double LINE_REPAIR_HOURS = 11;
  private static final double TRANSFORMER_FAILURES_PER_YEAR = 0.02;
  private static final double TRANSFORMER_REPAIR_HOURS = 768;

  private TypicalOutages() {}

  /**
   * The grid with a failure rate and a repair time for every branch and generator.
   *
   * @throws InvalidInputException if some have none and the grid does not ask for typical values
   */
  public static Grid complete(Grid grid) {
    Optional<Problem> gaps = describeGaps(grid);
    if (gaps.isPresent() && grid.outageData() != Grid.OutageData.TYPICAL) {
      throw new InvalidInputException(gaps.get().cause(), gaps.get().remedy());
    }
    return new Grid(
        grid.id(),
        grid.name(),
        grid.baseMva(),
        grid.outageData(),
        grid.buses(),
        grid.branches().stream().map(TypicalOutages::complete).toList(),
        grid.generators().stream().map(TypicalOutages::complete).toList(),
        grid.terminals(),
        grid.loadShape());
  }

  /** A warning, so that a grid can be stored and converted while its outage data is gathered. */
  static Optional<Problem> describeGaps(Grid grid) {
    List<String> branches =
        grid.branches().stream().filter(b -> b.failuresPerYear() == null).map(Branch::id).toList();
    List<String> generators =
        grid.generators().stream()
            .filter(g -> g.failuresPerYear() == null && g.capacityMw() > 0)
            .map(Generator::id)
            .toList();
    if (branches.isEmpty() && generators.isEmpty()) {
      return Optional.empty();
    }
    String which =
        String.join(
            " and ",
            Stream.concat(
                    some(branches, "branch", "branches"),
                    some(generators, "generator", "generators"))
                .toList());
    boolean typical = grid.outageData() == Grid.OutageData.TYPICAL;
    return Optional.of(
        new Problem(
            Problem.Severity.WARNING,
            null,
            -1,
            "Grid "
                + grid.id()
                + (typical
                    ? " takes typical outage data, from the IEEE RTS-79, for "
                    : " has no outage data for ")
                + which
                + ".",
            typical
                ? "Give your own failuresPerYear and repairHours before you rely on the indices."
                : "Give each the columns failuresPerYear (0 if it never fails) and repairHours, or set outageData=typical."));
  }

  private static Stream<String> some(List<String> ids, String one, String many) {
    if (ids.size() <= 1) {
      return ids.stream().map(id -> one + " " + id);
    }
    String first = String.join(", ", ids.subList(0, Math.min(3, ids.size())));
    return Stream.of(ids.size() + " " + many + " (" + first + (ids.size() > 3 ? ", ...)" : ")"));
  }

  private static Branch complete(Branch branch) {
    if (branch.failuresPerYear() != null) {
      return branch;
    }
    boolean transformer = branch.transformer();
    double typicalHours = transformer ? TRANSFORMER_REPAIR_HOURS : LINE_REPAIR_HOURS;
    return new Branch(
        branch.id(),
        branch.from(),
        branch.to(),
        branch.reactancePu(),
        branch.ratingMw(),
        transformer ? TRANSFORMER_FAILURES_PER_YEAR : LINE_FAILURES_PER_YEAR,
        branch.repairHours() != null && branch.repairHours() > 0
            ? branch.repairHours()
            : typicalHours,
        transformer);
  }

  private static Generator complete(Generator unit) {
    if (unit.failuresPerYear() != null) {
      return unit;
    }
    int size = 0;
    while (unit.capacityMw() > UNITS[size][0]) {
      size++;
    }
    return new Generator(
        unit.id(),
        unit.bus(),
        unit.capacityMw(),
        HOURS_PER_YEAR / UNITS[size][1],
        unit.repairHours() != null && unit.repairHours() > 0 ? unit.repairHours() : UNITS[size][2]);
  }
}
