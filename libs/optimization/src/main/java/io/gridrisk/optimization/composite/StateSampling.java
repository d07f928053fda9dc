package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Non-sequential sampling.
 *
 * <p>LOLF is the flow from failure to success, so each sample looks at its neighbours. Transitions
 * between an outage and state 0 are counted, in both directions, at the outage's end. That covers
 * an outage that ends a loss of load, which happens in a congested grid, without ever having to try
 * the failure of each working component.
 */
final class StateSampling {
  private final Case study;
  private final Judge judge;
  private final Blame blame;
  private final Proposal proposal;
  private final UniformRandomProvider random;
  private final GridState state;
  private final Observation observation = new Observation();

  /** What this run has seen, for a later one to draw better. */
  final Lessons lessons = Lessons.none();

  StateSampling(Case study, Judge judge, Lessons learnt, UniformRandomProvider random) {
    this.study = study;
    this.judge = judge;
    this.random = random;
    blame = new Blame(study.system(), study.components(), judge);
    proposal = new Proposal(study.tilts().get(), study.outages(), learnt);
    state = new GridState(study.components().size());
  }

  /** The observation is overwritten by the next. */
  Observation next() {
    int hour = proposal.draw(random, state);
    int[] out = state.out();
    double[] ratios = proposal.ratios(state, out, hour);
    double weight = 1 / Arrays.stream(ratios).sum();
    double fraction = study.load().at(hour);
    double nextFraction = study.load().at(hour + 1);
    Verdict verdict = judge.verdict(state, fraction);
    Verdict[] repaired = blame.afterRepairs(state, out, verdict, fraction);
    CapacityTable table = study.capacities();
    long available = table.available(out);
    double shortfallMw = table.shortfallMw(available, fraction);

    observation.clear();
    observation.addState(verdict, shortfallMw, weight);
    for (int i = 0; i < out.length; i++) {
      int outage = study.outages().number(out[i], state.states[out[i]]);
      double returnsPerYear = weight * study.outages().returnsPerYear[outage];
      observation.addTransition(verdict, repaired[i], returnsPerYear);
      observation.addTransition(
          repaired[i], verdict, weight * study.outages().arrivalsPerYear[outage]);
      observation.addControlTransition(
          shortfallMw,
          table.shortfallMw(available + table.capacity(out[i]), fraction),
          returnsPerYear);
      if (verdict.fails()) {
        addMoveToAnotherOutage(out[i], outage, verdict, fraction, weight);
      }
    }
    observation.addControlTransition(
        shortfallMw, table.shortfallMw(available, nextFraction), weight * HOURS_PER_YEAR);
    if (verdict.fails()) {
      if (nextFraction != fraction) {
        observation.addTransition(
            verdict, judge.verdict(state, nextFraction), weight * HOURS_PER_YEAR);
      }
      double[] sharesMw = blame.share(observation, out, verdict, repaired, fraction, weight);
      learn(ratios, weight, verdict.shedMw, Math.abs(verdict.shedMw - shortfallMw), out, sharesMw);
    }
    return observation;
  }

  /**
   * Learns from each outage on its own at the highest load, weighted as if the pilot's samples had
   * met it as often as they should. A large grid has more outages than a pilot has samples.
   */
  void trySingleOutages(CompositeShard.Pilot pilot, long samples) {
    Outages outages = study.outages();
    CapacityTable table = study.capacities();
    double fraction = study.load().highest;
    state.clear();
    double intactMw = judge.verdict(state, fraction).shedMw;
    for (int outage = pilot.number(); outage < outages.count(); outage += pilot.of()) {
      int component = outages.componentOf[outage];
      double shedMw = judge.verdictWith(state, component, outages.stateOf[outage], fraction).shedMw;
      double shortfallMw = table.shortfallMw(table.available(new int[] {component}), fraction);
      double excessMw = shedMw - Math.max(intactMw, shortfallMw);
      if (excessMw > Dispatch.TOLERANCE_MW) {
        double weighted = (double) samples * pilot.of() * outages.probabilities[outage] * excessMw;
        lessons.excessByOutage().merge(outage, weighted, Double::sum);
        lessons.excessByStrategy()[Proposal.ONE_OUTAGE_FORCED] += weighted;
      }
    }
  }

  /** A substation has many such moves. One, drawn by its rate, stands for them all. */
  private void addMoveToAnotherOutage(
      int component, int outage, Verdict verdict, double fraction, double weight) {
    double perYear =
        study.outages().departuresPerYear[outage] - study.outages().returnsPerYear[outage];
    if (perYear > 0) {
      int target =
          study
              .components()
              .get(component)
              .targetAt(state.states[component], perYear * random.nextDouble(), 0);
      observation.addTransition(
          verdict, judge.verdictWith(state, component, target, fraction), weight * perYear);
    }
  }

  private void learn(
      double[] ratios,
      double weight,
      double shedMw,
      double excessMw,
      int[] out,
      double[] sharesMw) {
    double excess = excessMw > Dispatch.TOLERANCE_MW ? weight * excessMw : 0;
    for (int s = 0; s < ratios.length; s++) {
      lessons.shedByStrategy()[s] += ratios[s] * weight * weight * shedMw;
      lessons.excessByStrategy()[s] += ratios[s] * weight * excess;
    }
    for (int i = 0; excess > 0 && i < out.length; i++) {
      if (sharesMw[i] > 0) {
        int outage = study.outages().number(out[i], state.states[out[i]]);
        lessons.excessByOutage().merge(outage, excess * sharesMw[i] / shedMw, Double::sum);
      }
    }
  }
}
