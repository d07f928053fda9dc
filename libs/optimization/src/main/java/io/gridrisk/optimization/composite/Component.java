package io.gridrisk.optimization.composite;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import java.util.Arrays;
import java.util.List;

/**
 * A generator, a branch or a substation: a Markov chain in its steady state, independent of the
 * others. State 0 is its likeliest or working state.
 *
 * @param type as in {@link CompositeResult.Share}
 * @param moves by state: the transitions out of it
 * @param attachments those that it controls
 * @param places by state and position in {@code attachments}, as {@link Topology} takes them
 */
@SuppressWarnings("ArrayRecordComponent")
record Component(
    String type,
    String id,
    double[] probabilities,
    List<List<Move>> moves,
    int[] attachments,
    int[][] places) {

  record Move(int to, double perYear) {}

  /** One whose outage cuts its attachments. With no failures it has one state. */
  static Component twoState(
      String type, String id, double failuresPerYear, double repairHours, int... attachments) {
    int[][] places = new int[2][attachments.length];
    if (failuresPerYear == 0) {
      return new Component(type, id, new double[] {1}, List.of(List.of()), attachments, places);
    }
    Arrays.fill(places[1], Topology.CUT);
    double repairsPerYear = HOURS_PER_YEAR / repairHours;
    double sum = failuresPerYear + repairsPerYear;
    return new Component(
        type,
        id,
        new double[] {repairsPerYear / sum, failuresPerYear / sum},
        List.of(List.of(new Move(1, failuresPerYear)), List.of(new Move(0, repairsPerYear))),
        attachments,
        places);
  }

  int states() {
    return probabilities.length;
  }

  /** The probability of not being in state 0. */
  double unavailability() {
    double sum = 0;
    for (int state = 1; state < states(); state++) {
      sum += probabilities[state];
    }
    return sum;
  }

  double ratePerYear(int from, int to) {
    for (Move move : moves.get(from)) {
      if (move.to() == to) {
        return move.perYear();
      }
    }
    return 0;
  }

  double departuresPerYear(int state) {
    double sum = 0;
    for (Move move : moves.get(state)) {
      sum += move.perYear();
    }
    return sum;
  }

  /** The state other than 0 at a point from 0 to 1 of their probabilities. */
  int outageAt(double point) {
    double left = point * unavailability();
    int state = 1;
    for (; state < states() - 1 && left >= probabilities[state]; state++) {
      left -= probabilities[state];
    }
    return state;
  }

  /**
   * The target at a point along the rates out of a state, passing over moves to {@code skipped}.
   */
  int targetAt(int from, double pointPerYear, int skipped) {
    double left = pointPerYear;
    int target = -1;
    for (Move move : moves.get(from)) {
      if (move.to() != skipped && left >= 0) {
        target = move.to();
        left -= move.perYear();
      }
    }
    return target;
  }
}
