package io.gridrisk.optimization.composite;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The importance-sampling distribution: a mixture of three {@link Tilt}s, each with and without one
 * outage forced. The true distribution is always in the mixture, which bounds every weight, so poor
 * lessons cost time and never bias (Hesterberg, <i>Technometrics</i> 37, 1995).
 */
final class Proposal {
  /** Strategy s uses tilt s / 2, and forces an outage if s is odd. */
  static final int STRATEGIES = 6;

  static final int ONE_OUTAGE_FORCED = 1;

  /** What the third tilt raises the mean numbers of generators, and of other components, out to. */
  private static final double MEAN_OUT = 2;

  private final List<Tilt> tilts;
  private final Outages outages;
  private final double[] mixture;
  private final double[] cumulativeMixture;
  private final double[] forcedChances;
  private final double[] cumulativeForced;

  Proposal(List<Tilt> tilts, Outages outages, Lessons lessons) {
    this.tilts = tilts;
    this.outages = outages;
    double[] weights = new double[STRATEGIES];
    Arrays.fill(weights, 0.04);
    weights[0] += 0.04;
    Weights.blend(weights, 0.5, lessons.excessByStrategy());
    Weights.blend(weights, 0.22, lessons.shedByStrategy());
    for (int s = 1; outages.count() == 0 && s < STRATEGIES; s += 2) {
      weights[s] = 0;
    }
    mixture = Weights.normalised(weights);
    cumulativeMixture = Weights.cumulative(mixture);
    forcedChances = forcedChances(outages, lessons);
    cumulativeForced = Weights.cumulative(forcedChances);
  }

  /** The true distribution; one aimed at generation shortage; one with many outages of any sort. */
  static List<Tilt> tilts(PowerSystem system, Components components, LoadCurve load) {
    double theta = Tilt.shortageTheta(system, components, load);
    double generators = logFactorToMeanOut(components.all.subList(0, components.generators));
    double network =
        logFactorToMeanOut(components.all.subList(components.generators, components.size()));
    return List.of(
        Tilt.towardsShortage(system, components, load, 0),
        Tilt.towardsShortage(system, components, load, theta),
        new Tilt(
            components,
            load,
            c ->
                c < components.generators
                    ? Math.max(generators, Tilt.shortageFactor(system, c, theta / 2))
                    : network,
            theta / 2 * system.peakMw));
  }

  /** Fills in the state, and gives the hour. */
  int draw(UniformRandomProvider random, GridState state) {
    int strategy = Weights.pick(cumulativeMixture, random);
    int hour = tilts.get(strategy / 2).draw(random, state);
    if (strategy % 2 == 1) {
      int outage = Weights.pick(cumulativeForced, random);
      state.set(outages.componentOf[outage], outages.stateOf[outage]);
    }
    return hour;
  }

  /** By strategy: the chance that it draws this state, divided by the state's true probability. */
  double[] ratios(GridState state, int[] out, int hour) {
    double[] ratios = new double[STRATEGIES];
    for (int t = 0; t < tilts.size(); t++) {
      Tilt tilt = tilts.get(t);
      double forced = 0;
      for (int component : out) {
        int outage = outages.number(component, state.states[component]);
        forced +=
            forcedChances[outage] / (tilt.outageChance(component) * outages.fractions[outage]);
      }
      double ratio = tilt.ratio(out, hour);
      ratios[2 * t] = mixture[2 * t] * ratio;
      ratios[2 * t + 1] = mixture[2 * t + 1] * ratio * forced;
    }
    return ratios;
  }

  /** Roots give rare outages, which often do the most harm, more than their probability would. */
  private static double[] forcedChances(Outages outages, Lessons lessons) {
    double[] learnt = new double[outages.count()];
    lessons.excessByOutage().forEach((outage, mw) -> learnt[outage] = mw);
    double[] roots = new double[learnt.length];
    Arrays.setAll(roots, o -> Math.sqrt(outages.probabilities[o]));
    double[] flowRoots = new double[learnt.length];
    Arrays.setAll(
        flowRoots, o -> Math.sqrt(outages.probabilities[o] * outages.departuresPerYear[o]));
    double[] chances = new double[learnt.length];
    Weights.blend(chances, 0.4, learnt);
    Weights.blend(chances, 0.3, roots);
    Weights.blend(chances, 0.3, flowRoots);
    return Weights.normalised(chances);
  }

  private static double logFactorToMeanOut(List<Component> group) {
    double odds = group.stream().mapToDouble(c -> c.unavailability() / c.probabilities()[0]).sum();
    return odds > 0 && odds < MEAN_OUT ? StrictMath.log(MEAN_OUT / odds) : 0;
  }
}
