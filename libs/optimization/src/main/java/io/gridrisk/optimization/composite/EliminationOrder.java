package io.gridrisk.optimization.composite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Orders the buses by minimum degree (Tinney's scheme 2), which keeps the factors sparse. */
final class EliminationOrder {
  private EliminationOrder() {}

  static int[] of(PowerSystem system) {
    int size = system.buses.size();
    List<Set<Integer>> neighbours = new ArrayList<>();
    system.buses.forEach(bus -> neighbours.add(new HashSet<>()));
    for (int end = 0; end < 2 * system.branches.size(); end++) {
      neighbours.get(system.busOf[end]).add(system.busOf[end ^ 1]);
    }
    TreeSet<Long> waiting = new TreeSet<>();
    for (int bus = 0; bus < size; bus++) {
      waiting.add(key(bus, neighbours));
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int bus = waiting.first().intValue();
      waiting.pollFirst();
      order[i] = bus;
      for (int neighbour : neighbours.get(bus)) {
        waiting.remove(key(neighbour, neighbours));
        neighbours.get(neighbour).addAll(neighbours.get(bus));
        neighbours.get(neighbour).remove(neighbour);
        neighbours.get(neighbour).remove(bus);
        waiting.add(key(neighbour, neighbours));
      }
    }
    return order;
  }

  private static long key(int bus, List<Set<Integer>> neighbours) {
    return (long) neighbours.get(bus).size() << 32 | bus;
  }
}
