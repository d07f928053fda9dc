package io.gridrisk.engine.distribution.risk.internal.simulation;

import io.gridrisk.engine.Study;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.Weather;
import io.gridrisk.engine.internal.RandomStreams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The risk study by simulation. */
public final class Simulation implements Study<Shard, Partial, RiskResult> {
  /** With fewer, under 50 years make up the worst 5%. */
  private static final long FEW_YEARS = 1_000;

  private static final double LARGE_ERROR = 0.1;

  private final Layout layout;
  private final RiskOptions options;
  private final Rounds rounds;

  /**
   * Builds the tables that the shards share.
   *
   * @throws io.gridrisk.engine.InvalidInputException if the simulation would be too large
   */
  public Simulation(RiskSetup setup) {
    layout = new Layout(setup);
    options = setup.options;
    rounds = new Rounds(layout);
  }

  @Override
  public List<Shard> plan(List<Partial> finished) {
    return rounds.after(estimate(finished));
  }

  @Override
  public Partial run(Shard shard) {
    Tally tally = new Tally(layout);
    tally.simulate(
        new FaultYear(
            layout.setup.events, options, RandomStreams.of(options.seed(), shard.index())),
        shard.years());
    return tally.packed();
  }

  @Override
  public RiskResult merge(List<Partial> partials) {
    Tally tally = new Tally(layout);
    partials.forEach(tally::add);
    Estimate estimate = estimate(partials);
    double error = estimate.relativeError();
    boolean precise = options.precision() > 0 && error <= options.precision();
    RiskResult.Simulation end =
        new RiskResult.Simulation(estimate.years, precise ? "precision" : "years", error);
    return layout.setup.result(tally.findings(warnings(end), end));
  }

  /** The last entry also has the histograms so far. */
  @Override
  public List<Map<String, Double>> convergence(List<Partial> finished) {
    List<Map<String, Double>> entries = new ArrayList<>();
    Estimate estimate = new Estimate(layout);
    while (estimate.shards < finished.size()) {
      int end = estimate.shards + rounds.after(estimate).size();
      finished.subList(estimate.shards, end).forEach(estimate::add);
      entries.add(estimate.figures(end == finished.size()));
    }
    return entries;
  }

  private Estimate estimate(List<Partial> partials) {
    Estimate estimate = new Estimate(layout);
    partials.forEach(estimate::add);
    return estimate;
  }

  private List<String> warnings(RiskResult.Simulation end) {
    List<String> warnings = new ArrayList<>();
    if (end.relativeError() > (options.precision() > 0 ? options.precision() : LARGE_ERROR)) {
      warnings.add(
          "After "
              + end.years()
              + " years the standard error is still "
              + Complaints.number(100 * end.relativeError())
              + "% of the mean. Give more years, or use the method exact.");
    }
    if (end.years() < FEW_YEARS) {
      warnings.add(
          "The quantiles and the worst 5% of "
              + end.years()
              + " years rest on very few. Simulate at least 1000.");
    }
    Weather weather = options.weather();
    if (weather.hasStorms() && weather.stormsExcluded()) {
      warnings.add(
          "Storm days are left out, so the means are below the feeder study's. Compensation for critical days (DICRI) is not included.");
    } else if (weather.hasStorms() && weather.stormRepairFactor() > 1) {
      warnings.add(
          "Repairs take longer on storm days, so the mean durations are above the feeder study's.");
    }
    return warnings;
  }
}
