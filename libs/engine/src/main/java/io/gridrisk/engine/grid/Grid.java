package io.gridrisk.engine.grid;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.grid.internal.GridCheck;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A generation and transmission grid, for DC power flow.
 *
 * @param baseMva the base of the reactances; flows depend only on their ratios
 * @param outageData what to do about branches and generators that have none; refused if absent
 * @param terminals what the terminals of the buses' substations stand for
 * @param loadShape hourly fractions of the peak; if empty, the load is always at its peak
 */
public record Grid(
    String id,
    @Nullable String name,
    @Nullable Double baseMva,
    @Nullable OutageData outageData,
    List<Bus> buses,
    List<Branch> branches,
    List<Generator> generators,
    List<TerminalLink> terminals,
    List<Double> loadShape)
    implements Model {

  /** The {@link #kind()} of every grid. */
  public static final String KIND = "grid";

  /** Where the outage data of a branch or a generator that has none comes from. */
  public enum OutageData {
    /** Nowhere: the grid cannot be studied. */
    GIVEN,
    /** The IEEE RTS-79's equipment of the same sort. */
    TYPICAL
  }

  /** Copies the tables. */
  public Grid {
    buses = List.copyOf(buses);
    branches = List.copyOf(branches);
    generators = List.copyOf(generators);
    terminals = List.copyOf(terminals);
    loadShape = List.copyOf(loadShape);
  }

  /** A grid at constant load whose buses never fail. */
  public static Grid of(
      String id, List<Bus> buses, List<Branch> branches, List<Generator> generators) {
    return new Grid(id, null, 100.0, null, buses, branches, generators, List.of(), List.of());
  }

  /** This grid over another load shape. */
  public Grid withLoadShape(List<Double> hourlyFractions) {
    return new Grid(
        id, name, baseMva, outageData, buses, branches, generators, terminals, hourlyFractions);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Problem> problems() {
    return GridCheck.problems(this);
  }

  @Override
  public List<Problem> valueProblems() {
    return GridCheck.valueProblems(this);
  }

  @Override
  public List<String> references() {
    return buses.stream()
        .map(Bus::substation)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }
}
