package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.internal.RandomStreams;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Estimates what the states above the enumerated order add to each event, by drawing from those
 * states alone.
 *
 * <p>Active faults are brief, so they carry much of the frequency and little of the probability.
 * Element states are therefore drawn half in proportion to their probability and half to their
 * flow, and each sample is weighted by its likelihood ratio.
 */
final class Sampling {
  private final NodalSetup setup;
  private final Network network;
  private final TailWeights tails;
  private final double[][] biased;

  /** The likelihood ratio of a sample, before its members' own ratios. */
  private final double baseRatio;

  Sampling(NodalSetup setup) {
    this.setup = setup;
    network = setup.network();
    biased = biasedWeights(network.chains);
    int needed = setup.space().depth + 1;
    tails = new TailWeights(biased, needed);
    double allNormal = Arrays.stream(tails.normal).reduce(1, (a, b) -> a * b);
    baseRatio = setup.space().allNormalProbability * tails.atLeast(0, needed, true) / allNormal;
  }

  NodalPartial.Sampled run(int stream, long samples) {
    Events events = setup.events();
    UniformRandomProvider random = RandomStreams.of(setup.options().seed(), stream);
    Outcomes outcomes = new Outcomes(network, events);
    Switching switching = new Switching(network, new Islands(network, outcomes));
    Visit visit = new Visit(network);
    long[] called = Bits.ofSize(network.size);
    SampleSums sums = new SampleSums(events.count);
    double[] flows = new double[events.count];
    for (long sample = 0; sample < samples; sample++) {
      double ratio = draw(random, visit);
      visit.evaluate(network, switching, called);
      Arrays.fill(flows, 0);
      for (int member = 0; member < visit.members; member++) {
        double flow = ratio * visit.cyclesPerYear(network, member);
        for (int word = 0; word < events.words; word++) {
          Tally.addEach(flows, 0, word, visit.crossedEvents(outcomes, member, word), flow);
        }
      }
      for (int event = 0; event < events.count; event++) {
        sums.add(event, outcomes.has(visit.outcome, event), ratio, flows[event]);
      }
    }
    return new NodalPartial.Sampled(samples, sums.sums);
  }

  private double draw(UniformRandomProvider random, Visit visit) {
    double ratio = baseRatio;
    int needed = setup.space().depth + 1;
    boolean maintenanceAllowed = true;
    boolean anyFault = false;
    visit.members = 0;
    visit.failedBreakers = 0;
    for (int e = 0; e < network.size; e++) {
      int state = drawState(random, e, needed, maintenanceAllowed);
      if (state >= 0) {
        visit.codes[visit.members++] = Codes.of(e, state);
        ratio *= network.chains[e].weights[state] / biased[e][state];
        needed--;
        maintenanceAllowed &= state != Codes.MAINTENANCE;
        anyFault |= state == Codes.FAULT;
      }
    }
    for (int breaker : network.onDemandBreakers) {
      if (anyFault && random.nextDouble() < network.chains[breaker].stuckProbability) {
        visit.codes[visit.length()] = Codes.of(breaker, Codes.FAILS_TO_OPEN);
        visit.failedBreakers++;
      }
    }
    return ratio;
  }

  /** An element's state, or -1 for normal, given that enough elements must end up off normal. */
  private int drawState(
      UniformRandomProvider random, int e, int needed, boolean maintenanceAllowed) {
    double left = random.nextDouble() * tails.atLeast(e, needed, maintenanceAllowed);
    left -= tails.normal[e] * tails.atLeast(e + 1, needed, maintenanceAllowed);
    int chosen = -1;
    for (int state = maintenanceAllowed ? 0 : 1; left >= 0 && state < Codes.CHAIN_STATES; state++) {
      boolean stillAllowed = maintenanceAllowed && state != Codes.MAINTENANCE;
      double weight = tails.scaled[e][state] * tails.atLeast(e + 1, needed - 1, stillAllowed);
      if (weight > 0) {
        chosen = state;
        left -= weight;
      }
    }
    return chosen;
  }

  private static double[][] biasedWeights(Chain[] chains) {
    double weight = 0;
    double flow = 0;
    for (Chain chain : chains) {
      weight += Arrays.stream(chain.weights).sum();
      flow += Arrays.stream(chain.entriesPerYear).sum();
    }
    double[][] biased = new double[chains.length][Codes.CHAIN_STATES];
    for (int e = 0; e < chains.length; e++) {
      for (int state = 0; state < Codes.CHAIN_STATES; state++) {
        biased[e][state] =
            (chains[e].weights[state] + chains[e].entriesPerYear[state] * weight / flow) / 2;
      }
    }
    return biased;
  }
}
