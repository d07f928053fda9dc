package io.gridrisk.engine.substation.nodal;

import com.carrotsearch.hppc.BitMixer;
import io.gridrisk.engine.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the distinct partitions as they are met, and knows the events of each. */
final class Outcomes {
  private static final int MAX_OUTCOMES = 200_000;

  private final Network network;
  private final Events events;
  private final List<Partition> partitions = new ArrayList<>();

  /** Open addressing: an outcome's number plus one, or 0 for a free slot. */
  private int[] slots = new int[256];

  /** The outcomes' sets of events, end to end. */
  private long[] eventWords;

  Outcomes(Network network, Events events) {
    this.network = network;
    this.events = events;
    eventWords = new long[slots.length / 2 * events.words];
  }

  int count() {
    return partitions.size();
  }

  Partition partition(int outcome) {
    return partitions.get(outcome);
  }

  long eventWord(int outcome, int word) {
    return eventWords[outcome * events.words + word];
  }

  boolean has(int outcome, int event) {
    return (eventWord(outcome, event >> 6) & (1L << event)) != 0;
  }

  /** The number of the outcome with these {@link Partition#islands}, which are copied if new. */
  int numberOf(int[] islands) {
    int slot = slotOf(islands);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int outcome = count();
    if (outcome == MAX_OUTCOMES) {
      throw new InvalidInputException(
          "The equivalent model has more than " + MAX_OUTCOMES + " states.",
          "Lower the order, and set samples to estimate the orders above it.");
    }
    Partition partition = new Partition(islands.clone(), network);
    partitions.add(partition);
    slots[slot] = outcome + 1;
    System.arraycopy(events.of(partition), 0, eventWords, outcome * events.words, events.words);
    if (2 * count() == slots.length) {
      grow();
    }
    return outcome;
  }

  private int slotOf(int[] islands) {
    int mask = slots.length - 1;
    int slot = BitMixer.mix32(Arrays.hashCode(islands)) & mask;
    while (slots[slot] != 0 && !partitions.get(slots[slot] - 1).matches(islands)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    slots = new int[2 * slots.length];
    eventWords = Arrays.copyOf(eventWords, 2 * eventWords.length);
    for (int outcome = 0; outcome < count(); outcome++) {
      slots[slotOf(partition(outcome).islands)] = outcome + 1;
    }
  }
}
