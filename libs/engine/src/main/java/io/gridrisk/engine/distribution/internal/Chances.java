package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;

/**
 * Runs through the ways in which devices work or fail. The caller repeats one deterministic
 * response until {@link #next} is false, and only devices that it asks about make a branch.
 */
final class Chances {
  /** A branch less likely than this is not followed: its device is taken to work. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final byte UNDECIDED = 0;
  private static final byte WORKS = 1;
  private static final byte FAILS = 2;
  private static final byte TAKEN_TO_WORK = 3;

  private final double[] failureProbabilities;
  private final byte[] states;
  private final IntArrayList asked = new IntArrayList();
  private final DoubleArrayList probabilitiesBefore = new DoubleArrayList();
  private double probability = 1;

  Chances(double[] failureProbabilities) {
    this.failureProbabilities = failureProbabilities;
    states = new byte[failureProbabilities.length];
  }

  boolean works(int device) {
    double chance = failureProbabilities[device];
    if (chance == 0 || chance == 1) {
      return chance == 0;
    }
    if (states[device] == UNDECIDED) {
      asked.add(device);
      probabilitiesBefore.add(probability);
      boolean branches = probability * chance >= NEGLIGIBLE;
      states[device] = branches ? WORKS : TAKEN_TO_WORK;
      probability *= branches ? 1 - chance : 1;
    }
    return states[device] != FAILS;
  }

  /** Of the answers given so far. */
  double probability() {
    return probability;
  }

  /** Moves to the next branch, or starts afresh if there is none. */
  boolean next() {
    while (!asked.isEmpty()) {
      int last = asked.size() - 1;
      int device = asked.get(last);
      if (states[device] == WORKS) {
        states[device] = FAILS;
        probability = probabilitiesBefore.get(last) * failureProbabilities[device];
        return true;
      }
      states[device] = UNDECIDED;
      asked.removeLast();
      probabilitiesBefore.removeLast();
    }
    probability = 1;
    return false;
  }
}
