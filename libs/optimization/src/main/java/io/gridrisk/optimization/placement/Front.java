package io.gridrisk.optimization.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The trials that no other beats, whatever the order in which they came. */
final class Front {
  private final List<Trial> members = new ArrayList<>();

  /** Says whether it was taken. Of plans with equal costs, the first in digit order stays. */
  boolean add(Trial trial) {
    for (Trial member : members) {
      if (member.dominance(trial) > 0
          || (member.ties(trial) && member.genes().compareTo(trial.genes()) <= 0)) {
        return false;
      }
    }
    members.removeIf(member -> trial.dominance(member) > 0 || trial.ties(member));
    members.add(trial);
    return true;
  }

  /** Cheapest equipment first. */
  List<Trial> members() {
    return members.stream().sorted(Trial.BY_EQUIPMENT).toList();
  }

  Trial leastTotal() {
    return Collections.min(members, Trial.BY_TOTAL);
  }

  /** The least total cost, the least of each cost, then always the farthest from those chosen. */
  static List<Trial> spread(List<Trial> trials, int most) {
    List<Trial> chosen = new ArrayList<>();
    if (trials.isEmpty()) {
      return chosen;
    }
    List<Trial> first = new ArrayList<>(List.of(Collections.min(trials, Trial.BY_TOTAL)));
    double[] ranges = new double[Trial.OBJECTIVES];
    for (int which = 0; which < ranges.length; which++) {
      Trial least = trials.get(0);
      double greatest = least.objective(which);
      for (Trial trial : trials) {
        least = trial.objective(which) < least.objective(which) ? trial : least;
        greatest = Math.max(greatest, trial.objective(which));
      }
      ranges[which] = Math.max(1, greatest - least.objective(which));
      if (!first.contains(least)) {
        first.add(least);
      }
    }
    double[] gaps = new double[trials.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    int farthest = 0;
    while (chosen.size() < Math.min(most, trials.size())) {
      Trial next = chosen.size() < first.size() ? first.get(chosen.size()) : trials.get(farthest);
      chosen.add(next);
      farthest = 0;
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] = Math.min(gaps[i], distance(trials.get(i), next, ranges));
        farthest = gaps[i] > gaps[farthest] ? i : farthest;
      }
    }
    return chosen;
  }

  private static double distance(Trial one, Trial other, double[] ranges) {
    double sum = 0;
    for (int which = 0; which < ranges.length; which++) {
      sum += Math.abs(one.objective(which) - other.objective(which)) / ranges[which];
    }
    return sum;
  }
}
