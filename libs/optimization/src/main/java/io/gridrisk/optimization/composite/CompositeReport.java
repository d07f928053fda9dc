package io.gridrisk.optimization.composite;

import static io.gridrisk.optimization.composite.Moments.NO_PART;

import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult.BusIndices;
import io.gridrisk.optimization.composite.CompositeResult.Comparison;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import io.gridrisk.optimization.composite.CompositeResult.Share;
import io.gridrisk.optimization.composite.CompositeResult.SubstationUsed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Assembles the {@link CompositeResult}. */
final class CompositeReport {
  private final CompositeSetup setup;
  private final long budget;
  private final List<CompositePartial> partials;
  private final PowerSystem system;
  private final Estimator main;
  private final List<SubstationUsed> substations;

  CompositeReport(CompositeSetup setup, long budget, List<CompositePartial> partials) {
    this.setup = setup;
    this.budget = budget;
    this.partials = partials;
    system = setup.system;
    main = setup.estimator(Case.Treatment.WHOLE, partials, true);
    substations = partials.get(0).substations();
  }

  static List<Map<String, Double>> convergence(
      CompositeSetup setup, List<CompositePartial> partials) {
    List<CompositePartial> counted =
        partials.stream()
            .filter(
                p ->
                    p.treatment() == Case.Treatment.WHOLE
                        && p.lessons() == null
                        && p.moments().count() > 0)
            .toList();
    List<Map<String, Double>> points = new ArrayList<>();
    for (int end = 1; end <= counted.size(); end++) {
      if (end == counted.size() || counted.get(end).round() != counted.get(end - 1).round()) {
        Estimator estimator = setup.estimator(Case.Treatment.WHOLE, counted.subList(0, end), false);
        Indices values = estimator.values(NO_PART, setup.peakMw());
        Map<String, Double> point = new LinkedHashMap<>();
        point.put("samples", (double) estimator.moments().count());
        point.put("eensMwh", values.eensMwh());
        point.put(
            "eensStandardErrorMwh", estimator.standardErrors(NO_PART, setup.peakMw()).eensMwh());
        point.put("lolp", values.lolp());
        points.add(point);
      }
    }
    return points;
  }

  CompositeResult result() {
    Grid grid = setup.grid;
    boolean sampled = !setup.options.isGenerationOnly();
    return new CompositeResult(
        CompositeStudy.NAME,
        grid.id(),
        Objects.requireNonNullElse(grid.name(), grid.id()),
        setup.options.inForce(budget, grid.outageData() == Grid.OutageData.TYPICAL),
        warnings(),
        setup.peakMw(),
        setup.load.hoursPerYear,
        main.values(NO_PART, setup.peakMw()),
        main.standardErrors(NO_PART, setup.peakMw()),
        main.moments().count(),
        partials.stream().mapToLong(CompositePartial::linearProgrammes).sum(),
        !sampled
            || (main.relativeError() <= setup.options.precision() && !setup.hasTooFewYears(main)),
        setup.estimator(Case.Treatment.WHOLE, List.of(), false).values(NO_PART, setup.peakMw()),
        comparison(Case.Treatment.PERFECT),
        comparison(Case.Treatment.SERIES),
        sampled ? buses() : List.of(),
        shares(),
        substations,
        convergence(setup, partials),
        setup.options.isSequential() ? YearlyDistributions.of(partials, setup.load) : null);
  }

  private @Nullable Comparison comparison(Case.Treatment treatment) {
    if (!setup.treatments.contains(treatment)) {
      return null;
    }
    Estimator estimator = setup.estimator(treatment, partials, false);
    return new Comparison(
        estimator.values(NO_PART, setup.peakMw()),
        estimator.standardErrors(NO_PART, setup.peakMw()),
        estimator.moments().count());
  }

  private List<BusIndices> buses() {
    List<BusIndices> buses = new ArrayList<>();
    for (int b = 0; b < system.buses.size(); b++) {
      double peakMw = system.buses.get(b).loadMw() * setup.options.loadScale() * setup.load.highest;
      if (peakMw > 0) {
        buses.add(
            new BusIndices(
                system.buses.get(b).id(),
                peakMw,
                main.values(b, peakMw),
                main.standardErrors(b, peakMw)));
      }
    }
    return List.copyOf(buses);
  }

  /** Parts after the buses are numbered as {@link Components} are. */
  private List<Share> shares() {
    List<List<String>> names = new ArrayList<>();
    system.generators.forEach(generator -> names.add(List.of("generator", generator.id())));
    system.branches.forEach(branch -> names.add(List.of("branch", branch.id())));
    substations.forEach(substation -> names.add(List.of("substation", substation.bus())));
    names.add(List.of("noOutage", ""));
    double systemMw = main.estimate(NO_PART, Observation.EPNS).value();
    List<Share> shares = new ArrayList<>();
    for (int part : main.moments().parts().keySet()) {
      if (part >= system.buses.size() && systemMw > 0) {
        List<String> name = names.get(part - system.buses.size());
        Estimate epns = main.estimate(part, Observation.EPNS);
        int hours = setup.load.hoursPerYear;
        shares.add(
            new Share(
                name.get(0),
                name.get(1),
                hours * epns.value(),
                hours * main.error(part, epns),
                epns.value() / systemMw));
      }
    }
    shares.sort(Comparator.comparingDouble(share -> -share.eensMwh()));
    return List.copyOf(shares);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(setup.warnings);
    if (!setup.load.isConstant() && !setup.load.isOneYear()) {
      warnings.add(
          "The load shape has "
              + setup.load.fractions.length
              + " hours. It is taken to repeat, and yearly figures are for 8,760 hours.");
    }
    if (main.capacities().roundedToMw > 0) {
      warnings.add(
          "The generation-only indices round each capacity to "
              + main.capacities().roundedToMw
              + " MW. The sampled indices do not.");
    }
    if (setup.options.isGenerationOnly()) {
      return List.copyOf(warnings);
    }
    if (!system.branches.isEmpty()
        && system.branches.stream().allMatch(branch -> branch.ratingMw() == null)) {
      warnings.add("No branch has a rating, so only islanding and lack of generation shed load.");
    }
    for (Case.Treatment treatment : setup.treatments) {
      warnOfPrecision(treatment, warnings);
    }
    double unexplored =
        substations.stream().mapToDouble(SubstationUsed::unexploredProbability).sum();
    if (unexplored > setup.options.precision() * main.estimate(NO_PART, Observation.LOLP).value()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Substation states with a probability of %.2e in all were not enumerated. LOLP may be off by"
                  + " up to that much, which its standard error does not cover.",
              unexplored));
    }
    if (main.moments().parts().containsKey(noOutagePart())) {
      warnings.add(
          "The grid sheds load with everything in service. Check its ratings, capacities and loads.");
    }
    return List.copyOf(warnings);
  }

  private int noOutagePart() {
    return system.buses.size()
        + system.generators.size()
        + system.branches.size()
        + substations.size();
  }

  private void warnOfPrecision(Case.Treatment treatment, List<String> warnings) {
    Estimator estimator = setup.estimator(treatment, partials, false);
    String which =
        switch (treatment) {
          case WHOLE -> "";
          case PERFECT -> " without substations";
          case SERIES -> " by the series approximation";
        };
    long count = estimator.moments().count();
    if (Double.isInfinite(estimator.relativeError())) {
      warnings.add(
          "No load was lost in "
              + count
              + " samples"
              + which
              + ". The indices are 0 or too small to find.");
    } else if (setup.hasTooFewYears(estimator)) {
      warnings.add(
          "The network added to the shedding in only "
              + estimator.moments().countWithExcess()
              + " of "
              + count
              + " simulated years"
              + which
              + ", so the indices and their standard errors may be far too low. Use method=nonSequential.");
    } else if (estimator.relativeError() > setup.options.precision()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "EENS%s has a relative standard error of %.3g after %d samples, above the precision asked for. %s",
              which,
              estimator.relativeError(),
              count,
              setup.options.maxSamples() > budget
                  ? "That is the limit for a grid of this size."
                  : "Raise maxSamples."));
    }
  }
}
