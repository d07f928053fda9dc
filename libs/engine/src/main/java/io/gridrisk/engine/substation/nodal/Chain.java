package io.gridrisk.engine.substation.nodal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.substation.FailureModel;
import org.jspecify.annotations.Nullable;

/**
 * A failure model in its steady state, with arrays by {@link Codes#state}.
 *
 * <p>The chain is a bundle of cycles through the normal state: maintenance; active fault and then
 * repair; repair alone; stuck. A cycle is named after the first state on it.
 */
final class Chain {
  /** The rate from the normal state into each cycle. */
  final double[] entriesPerYear;

  /** The mean time in each state. */
  final double[] hours;

  /** Each state's probability divided by that of the normal state; 0 if there is no such state. */
  final double[] weights = new double[Codes.CHAIN_STATES];

  /** The flow round each cycle divided by the probability of the state that it is named after. */
  final double[] cyclesPerYear = new double[Codes.CHAIN_STATES];

  final double stuckProbability;

  Chain(FailureModel model) {
    entriesPerYear =
        new double[] {
          orZero(model.maintenancePerYear()),
          orZero(model.activeFailuresPerYear()),
          orZero(model.passiveFailuresPerYear()),
          orZero(model.stuckPerYear())
        };
    hours =
        new double[] {
          orZero(model.maintenanceHours()),
          orZero(model.switchingHours()),
          orZero(model.repairHours()),
          orZero(model.stuckHours())
        };
    stuckProbability = orZero(model.stuckProbability());
    for (int state = 0; state < Codes.CHAIN_STATES; state++) {
      double arrivalsPerYear = state == Codes.REPAIR ? failuresPerYear() : entriesPerYear[state];
      weights[state] = arrivalsPerYear * hours[state] / HOURS_PER_YEAR;
      cyclesPerYear[state] = weights[state] > 0 ? entriesPerYear[state] / weights[state] : 0;
    }
  }

  double failuresPerYear() {
    return entriesPerYear[Codes.FAULT] + entriesPerYear[Codes.REPAIR];
  }

  boolean has(int state) {
    return weights[state] > 0;
  }

  private static double orZero(@Nullable Double value) {
    return value == null ? 0 : value;
  }
}
