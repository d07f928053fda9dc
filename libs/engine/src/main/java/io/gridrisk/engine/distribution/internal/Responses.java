package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.InvalidInputException;
import java.util.List;

/**
 * What faults lead to. A response is a few outcomes, by which devices work. An outcome is a few
 * groups, each a range of blocks that is off until one step. Response r has the outcomes from
 * {@code firstOutcome(r)} to before {@code firstOutcome(r + 1)}, and likewise for groups.
 */
public final class Responses {
  private static final int MAX_GROUPS = 20_000_000;
  private static final List<Step> STEPS = List.of(Step.values());

  private final IntArrayList firstOutcomes;
  private final IntArrayList firstGroups;
  private final IntArrayList opened;

  /** Two to an outcome: its probability and its delay. */
  private final DoubleArrayList outcomes;

  /** Four to a group: from, to, step and tie. */
  private final IntArrayList groups;

  private final DoubleArrayList switchingHours;

  Responses(int expected) {
    firstOutcomes = new IntArrayList(expected + 1);
    firstGroups = new IntArrayList(expected + 1);
    opened = new IntArrayList(expected);
    outcomes = new DoubleArrayList(2 * expected);
    groups = new IntArrayList(8 * expected);
    switchingHours = new DoubleArrayList(2 * expected);
    firstOutcomes.add(0);
    firstGroups.add(0);
  }

  /** The first outcome of a response. */
  public int firstOutcome(int response) {
    return firstOutcomes.buffer[response];
  }

  /** The first group of an outcome. */
  public int firstGroup(int outcome) {
    return firstGroups.buffer[outcome];
  }

  /** Those of one response sum to 1. */
  public double probability(int outcome) {
    return outcomes.buffer[2 * outcome];
  }

  /** The switching that the repair waits for. */
  public double delayHours(int outcome) {
    return outcomes.buffer[2 * outcome + 1];
  }

  /** The block whose protection cleared the fault. */
  public int opened(int outcome) {
    return opened.buffer[outcome];
  }

  /** A group's first block. */
  public int from(int group) {
    return groups.buffer[4 * group];
  }

  /** The block after a group's last. */
  public int to(int group) {
    return groups.buffer[4 * group + 1];
  }

  /** What restores a group, unless the repair comes first. */
  public Step step(int group) {
    return STEPS.get(groups.buffer[4 * group + 2]);
  }

  /** The tie that restores a group, or {@link Wiring#NONE}. */
  public int tie(int group) {
    return groups.buffer[4 * group + 3];
  }

  /** Infinite for a group that waits for the repair. */
  public double switchingHours(int group) {
    return switchingHours.buffer[group];
  }

  /** How long a group is off. Nobody waits for switching that takes longer than the repair. */
  public double hours(int outcome, int group, double locationHours, double repairHours) {
    double switched = switchingHours(group) + (step(group) == Step.RECLOSING ? 0 : locationHours);
    double repaired = locationHours + delayHours(outcome) + repairHours;
    return switched < repaired ? switched : repaired;
  }

  /** What ends a group's interruption, given the times. */
  public Step stepTaken(int outcome, int group, double locationHours, double repairHours) {
    double repaired = locationHours + delayHours(outcome) + repairHours;
    return hours(outcome, group, locationHours, repairHours) < repaired ? step(group) : Step.REPAIR;
  }

  @SuppressWarnings("EnumOrdinal")
  void addGroup(int from, int to, Step step, int tie, double hours) {
    if (from < to) {
      groups.add(from, to);
      groups.add(step.ordinal(), tie);
      switchingHours.add(hours);
    }
  }

  void endOutcome(double probability, double delayHours, int openedBlock) {
    if (switchingHours.size() > MAX_GROUPS) {
      throw new InvalidInputException(
          "The faults have more than 20,000,000 different effects, because so many devices may fail at once.",
          "Lower the failureProbability of devices that are in series, or clear it.");
    }
    outcomes.add(probability, delayHours);
    opened.add(openedBlock);
    firstGroups.add(switchingHours.size());
  }

  /** Gives the response's number. */
  int endResponse() {
    firstOutcomes.add(opened.size());
    return firstOutcomes.size() - 2;
  }
}
