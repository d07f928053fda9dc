package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.internal.NaturalOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/**
 * Numbers sorted into groups: group g is {@code members} from {@code first[g]} to before {@code
 * first[g + 1]}.
 */
public final class Grouping {
  public final int[] first;
  public final int[] members;

  /** Each group keeps its numbers in order. A number whose group is negative is left out. */
  public Grouping(int groups, int[] groupOf) {
    first = new int[groups + 1];
    for (int group : groupOf) {
      if (group >= 0) {
        first[group + 1]++;
      }
    }
    for (int group = 0; group < groups; group++) {
      first[group + 1] += first[group];
    }
    members = new int[first[groups]];
    int[] next = Arrays.copyOf(first, groups);
    for (int member = 0; member < groupOf.length; member++) {
      if (groupOf[member] >= 0) {
        members[next[groupOf[member]]++] = member;
      }
    }
  }

  /** Puts the members of each group in the order of their ids. */
  void sortEachBy(IntFunction<String> idOf) {
    Comparator<Integer> order = Comparator.comparing(idOf::apply, NaturalOrder.IDS);
    for (int group = 0; group + 1 < first.length; group++) {
      int from = first[group];
      int size = first[group + 1] - from;
      if (size > 1) {
        Integer[] sorted = new Integer[size];
        Arrays.setAll(sorted, i -> members[from + i]);
        Arrays.sort(sorted, order);
        for (int i = 0; i < size; i++) {
          members[from + i] = sorted[i];
        }
      }
    }
  }
}
