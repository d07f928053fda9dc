package io.gridrisk.engine.substation.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Keeps each event's likeliest and most frequent contingencies, and no others. */
final class Rankings {
  private final StateSpace space;
  private final List<Top> byProbability = new ArrayList<>();
  private final List<Top> byFrequency = new ArrayList<>();

  /** A contingency with its marginal figures. */
  @SuppressWarnings("ArrayRecordComponent")
  record Ranked(int[] codes, double probability, double frequencyPerYear) {}

  Rankings(NodalSetup setup) {
    space = setup.space();
    for (int event = 0; event < setup.events().count; event++) {
      byProbability.add(new Top(setup.options().top(), Ranked::probability));
      byFrequency.add(new Top(setup.options().top(), Ranked::frequencyPerYear));
    }
  }

  /** Offers a contingency to one word of a set of events. */
  void offer(int[] codes, int count, int word, long events) {
    double probability = space.marginalProbability(codes, count);
    double frequencyPerYear = probability * space.departuresPerYear(codes, count);
    for (long bits = events; bits != 0; bits &= bits - 1) {
      Top likeliest = byProbability.get(Bits.lowest(word, bits));
      Top commonest = byFrequency.get(Bits.lowest(word, bits));
      if (probability > likeliest.floor || frequencyPerYear > commonest.floor) {
        Ranked ranked = new Ranked(Arrays.copyOf(codes, count), probability, frequencyPerYear);
        likeliest.offer(ranked);
        commonest.offer(ranked);
      }
    }
  }

  /** Takes in another shard's {@link #candidates()}. */
  void offerAll(List<List<int[]>> candidates) {
    for (int event = 0; event < candidates.size(); event++) {
      for (int[] codes : candidates.get(event)) {
        offer(codes, codes.length, event >> 6, 1L << event);
      }
    }
  }

  /** By event: the codes of the contingencies in either ranking, in the order of enumeration. */
  List<List<int[]>> candidates() {
    List<List<int[]>> all = new ArrayList<>();
    for (int event = 0; event < byProbability.size(); event++) {
      TreeSet<int[]> either = new TreeSet<>(Arrays::compare);
      likeliest(event).forEach(ranked -> either.add(ranked.codes()));
      commonest(event).forEach(ranked -> either.add(ranked.codes()));
      all.add(List.copyOf(either));
    }
    return all;
  }

  List<Ranked> likeliest(int event) {
    return List.copyOf(byProbability.get(event).kept);
  }

  List<Ranked> commonest(int event) {
    return List.copyOf(byFrequency.get(event).kept);
  }

  /** Of contingencies that tie for the last place, the first offered stays. */
  private static final class Top {
    private final int size;
    private final ToDoubleFunction<Ranked> figure;
    private final TreeSet<Ranked> kept;
    private double floor;

    Top(int size, ToDoubleFunction<Ranked> figure) {
      this.size = size;
      this.figure = figure;
      kept =
          new TreeSet<>(
              Comparator.comparingDouble(figure)
                  .reversed()
                  .thenComparing(Ranked::codes, Arrays::compare));
    }

    void offer(Ranked ranked) {
      if (figure.applyAsDouble(ranked) > floor) {
        kept.add(ranked);
        if (kept.size() > size) {
          kept.pollLast();
        }
        if (kept.size() == size) {
          floor = figure.applyAsDouble(kept.last());
        }
      }
    }
  }
}
