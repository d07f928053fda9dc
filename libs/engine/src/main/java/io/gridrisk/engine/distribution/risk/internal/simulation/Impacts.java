package io.gridrisk.engine.distribution.risk.internal.simulation;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.Population;
import java.util.Arrays;
import java.util.List;

/**
 * What each event adds to the indices of each population that it reaches. Event e has the entries
 * from {@code first[e]} to before {@code first[e + 1]}, and the first of them is the system's.
 */
final class Impacts {
  /** SAIFI, SAIDI and ENS, in this order wherever they stand side by side. */
  static final int INDICES = 3;

  /** SAIFI, then SAIDI and ENS for each of the three times. */
  private static final int TERMS = 7;

  final int[] first;

  /** By entry. */
  final int[] population;

  private final double[] terms;

  Impacts(FailureEvents events, List<Population> populations) {
    first = new int[events.count + 1];
    IntArrayList reached = new IntArrayList();
    DoubleArrayList all = new DoubleArrayList();
    double[] sums = new double[TERMS];
    for (int event = 0; event < events.count; event++) {
      for (int p = 0; p < populations.size(); p++) {
        sum(events, event, populations.get(p), sums);
        if (p == 0 || sums[0] + sums[4] + sums[5] + sums[6] > 0) {
          reached.add(p);
          all.add(sums, 0, TERMS);
        }
      }
      first[event + 1] = reached.size();
    }
    population = reached.toArray();
    terms = all.toArray();
  }

  double saifi(int entry) {
    return terms[TERMS * entry];
  }

  double saidiHours(int entry, FaultYear year, int fault) {
    return weigh(TERMS * entry + 1, year.factors, 3 * fault);
  }

  /** Fills in a year's indices, three to a population. */
  void sum(FaultYear year, double[] indices) {
    Arrays.fill(indices, 0);
    for (int fault = 0; fault < year.size; fault++) {
      int event = year.event[fault];
      for (int entry = first[event]; entry < first[event + 1]; entry++) {
        int at = INDICES * population[entry];
        indices[at] += saifi(entry);
        indices[at + 1] += saidiHours(entry, year, fault);
        indices[at + 2] += weigh(TERMS * entry + 4, year.factors, 3 * fault);
      }
    }
  }

  /** The entry of an event for a population that it reaches. */
  int entry(int event, int reached) {
    return Arrays.binarySearch(population, first[event], first[event + 1], reached);
  }

  private double weigh(int at, double[] factors, int factor) {
    return terms[at] * factors[factor]
        + terms[at + 1] * factors[factor + 1]
        + terms[at + 2] * factors[factor + 2];
  }

  private static void sum(FailureEvents events, int event, Population population, double[] sums) {
    Arrays.fill(sums, 0);
    for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
      double share = population.share(events.from[span], events.to[span]);
      double mw = population.averageMw(events.from[span], events.to[span]);
      sums[0] += share;
      sums[1] += share * events.locationHours[span];
      sums[2] += share * events.switchingHours[span];
      sums[3] += share * events.repairHours[span];
      sums[4] += mw * events.locationHours[span];
      sums[5] += mw * events.switchingHours[span];
      sums[6] += mw * events.repairHours[span];
    }
  }
}
