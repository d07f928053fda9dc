package io.gridrisk.optimization.composite;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.internal.Lazy;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What all shards of a composite study share. The costly parts wait until they are needed. */
final class CompositeSetup {
  private static final int YEARS_WITH_EXCESS = 30;

  final Grid grid;
  final CompositeOptions options;
  final List<String> warnings;
  final PowerSystem system;
  final LoadCurve load;
  final BusSubstations substations;
  final List<Case.Treatment> treatments;
  final Lazy<CapacityTable> capacities;
  private final Lazy<double[]> loadings;
  private final Map<Case.Treatment, Lazy<Case>> cases = new EnumMap<>(Case.Treatment.class);

  /** The grid is valid and has all its outage data. */
  CompositeSetup(
      Grid grid, Map<String, Model> referenced, CompositeOptions options, List<String> warnings) {
    this.grid = grid;
    this.options = options;
    this.warnings = List.copyOf(warnings);
    system = new PowerSystem(grid, options.loadScale());
    load = new LoadCurve(options.load().equals("peak") ? List.of() : grid.loadShape());
    substations = new BusSubstations(grid, system, referenced, options.substationUnexplored());
    boolean compares =
        options.comparisons() && !substations.isEmpty() && !options.isGenerationOnly();
    treatments = compares ? List.of(Case.Treatment.values()) : List.of(Case.Treatment.WHOLE);
    capacities =
        new Lazy<>(() -> new CapacityTable(system, new Components(system, List.of()), load));
    loadings = new Lazy<>(() -> Judge.startingLoadings(system));
    for (Case.Treatment treatment : treatments) {
      cases.put(
          treatment,
          new Lazy<>(() -> Case.of(system, load, capacities.get(), substationsAs(treatment))));
    }
  }

  /** The highest load of the year, which a load shape may put below the sum of the peaks. */
  double peakMw() {
    return system.peakMw * load.highest;
  }

  /**
   * Years are not importance sampled, so a few with an excess say little of its mean or its spread.
   */
  boolean hasTooFewYears(Estimator estimator) {
    return options.isSequential()
        && estimator.moments().countWithExcess() < YEARS_WITH_EXCESS
        && !(system.branches.isEmpty() && substations.isEmpty());
  }

  Case caseOf(Case.Treatment treatment) {
    return Objects.requireNonNull(cases.get(treatment)).get();
  }

  Judge newJudge(Case study) {
    return new Judge(system, study.components(), loadings.get());
  }

  /** The estimates from one case's shards, pilots aside. */
  Estimator estimator(
      Case.Treatment treatment, List<CompositePartial> partials, boolean withParts) {
    Moments moments = Moments.empty();
    for (CompositePartial partial : partials) {
      if (partial.treatment() == treatment && partial.lessons() == null) {
        moments.add(partial.moments(), withParts);
      }
    }
    return new Estimator(moments, capacities.get(), load);
  }

  private List<Component> substationsAs(Case.Treatment treatment) {
    return switch (treatment) {
      case WHOLE -> substations.whole();
      case PERFECT -> List.of();
      case SERIES -> substations.inSeries();
    };
  }
}
