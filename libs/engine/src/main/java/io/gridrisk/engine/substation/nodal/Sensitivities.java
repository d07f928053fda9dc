package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.substation.nodal.SensitivitySums.CYCLE_FREQUENCY;
import static io.gridrisk.engine.substation.nodal.SensitivitySums.DEMAND_FREQUENCY;
import static io.gridrisk.engine.substation.nodal.SensitivitySums.DEMAND_PROBABILITY;
import static io.gridrisk.engine.substation.nodal.SensitivitySums.STATE_FREQUENCY;
import static io.gridrisk.engine.substation.nodal.SensitivitySums.STATE_PROBABILITY;

import io.gridrisk.engine.substation.nodal.EventIndices.Sensitivity;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns {@link SensitivitySums} into elasticities. A state's probability is a product of weights
 * over a total, so its elasticity to a weight is the number of its members that have that weight,
 * less the mean of that number over all states.
 */
final class Sensitivities {
  private static final List<String> RATES =
      List.of(
          "maintenancePerYear", "activeFailuresPerYear", "passiveFailuresPerYear", "stuckPerYear");
  private static final List<String> TIMES =
      List.of("maintenanceHours", "switchingHours", "repairHours", "stuckHours");

  private final Groups groups;
  private final SensitivitySums sums;

  /** By group and state: the mean number of the group's elements in that state. */
  private final double[][] meanMembers;

  Sensitivities(NodalSetup setup, SensitivitySums sums) {
    this.sums = sums;
    groups = setup.groups();
    meanMembers = new double[groups.ids.size()][Codes.CHAIN_STATES];
    for (int e = 0; e < groups.ofElement.length; e++) {
      for (int state = 0; groups.ofElement[e] >= 0 && state < Codes.CHAIN_STATES; state++) {
        meanMembers[groups.ofElement[e]][state] +=
            setup.space().marginalProbability(new int[] {Codes.of(e, state)}, 1);
      }
    }
  }

  /**
   * The sensitivities of an event or of its complement, always in the same order of parameters.
   * There are none for a figure of zero.
   */
  List<Sensitivity> of(
      int event, boolean complement, int any, double probability, double frequencyPerYear) {
    List<Sensitivity> all = new ArrayList<>();
    for (int group = 0; probability > 0 && group < groups.ids.size(); group++) {
      Chain chain = groups.chains.get(group);
      double[] ofProbability = new double[Codes.CHAIN_STATES];
      double[] ofFrequency = new double[Codes.CHAIN_STATES];
      for (int state = 0; state < Codes.CHAIN_STATES; state++) {
        ofProbability[state] =
            inside(group, STATE_PROBABILITY + state, event, complement, any) / probability
                - meanMembers[group][state];
        ofFrequency[state] =
            frequencyPerYear > 0
                ? sums.get(group, STATE_FREQUENCY + state, event) / frequencyPerYear
                    - meanMembers[group][state]
                : 0;
      }
      for (int state = 0; state < Codes.CHAIN_STATES; state++) {
        if (chain.entriesPerYear[state] > 0) {
          double direct = part(sums.get(group, CYCLE_FREQUENCY + state, event), frequencyPerYear);
          all.add(
              entry(
                  group,
                  RATES.get(state),
                  chain.entriesPerYear[state],
                  throughWeights(chain, state, ofProbability),
                  throughWeights(chain, state, ofFrequency) + direct));
        }
        if (chain.has(state)) {
          all.add(
              entry(
                  group,
                  TIMES.get(state),
                  chain.hours[state],
                  ofProbability[state],
                  ofFrequency[state]));
        }
      }
      if (chain.stuckProbability > 0) {
        all.add(
            entry(
                group,
                "stuckProbability",
                chain.stuckProbability,
                inside(group, DEMAND_PROBABILITY, event, complement, any) / probability,
                part(sums.get(group, DEMAND_FREQUENCY, event), frequencyPerYear)));
      }
    }
    return all;
  }

  /** Every state loses either no terminal or at least one, which gives the sum over all states. */
  private double inside(int group, int column, int event, boolean complement, int any) {
    double sum = sums.get(group, column, event);
    return complement
        ? sums.get(group, column, Events.NONE) + (sums.get(group, column, any) - sum)
        : sum;
  }

  /** Both kinds of failure feed the repair state, each in proportion to its rate. */
  private static double throughWeights(Chain chain, int cycle, double[] byWeight) {
    if (cycle != Codes.FAULT && cycle != Codes.REPAIR) {
      return byWeight[cycle];
    }
    double ofRepair =
        byWeight[Codes.REPAIR] * chain.entriesPerYear[cycle] / chain.failuresPerYear();
    return cycle == Codes.FAULT ? byWeight[Codes.FAULT] + ofRepair : ofRepair;
  }

  private static double part(double sum, double whole) {
    return whole > 0 ? sum / whole : 0;
  }

  private Sensitivity entry(
      int group, String parameter, double value, double probability, double frequency) {
    return new Sensitivity(
        groups.kind,
        groups.ids.get(group),
        parameter,
        value,
        probability,
        frequency,
        probability - frequency);
  }
}
