package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.internal.NaturalOrder;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A valid substation with its elements numbered in order of id, so that row order has no effect.
 */
final class Network {
  final List<Element> elements;
  final int size;
  final int[][] neighbours;
  final Chain[] chains;
  final boolean[] isDevice;
  final boolean[] isBreaker;

  /** The element numbers of the terminals, ascending. */
  final int[] terminals;

  /** By position in {@link #terminals}. */
  final boolean[] isCircuit;

  final int[] normallyOpenDevices;
  final long[] normallyOpen;

  /** The breakers that may fail to open on demand. */
  final int[] onDemandBreakers;

  Network(Substation substation) {
    elements =
        substation.elements().stream()
            .sorted(Comparator.comparing(Element::id, NaturalOrder.IDS))
            .toList();
    size = elements.size();
    neighbours = neighbours(elements, substation.connections());
    Map<String, Chain> chainsById = new HashMap<>();
    substation.failureModels().forEach(model -> chainsById.put(model.id(), new Chain(model)));
    Chain perfect = new Chain(FailureModel.of("perfect"));
    chains = new Chain[size];
    isDevice = new boolean[size];
    isBreaker = new boolean[size];
    for (int e = 0; e < size; e++) {
      Element element = elements.get(e);
      chains[e] = chainsById.getOrDefault(element.failureModel(), perfect);
      isDevice[e] = element.type().isDevice();
      isBreaker[e] = element.type() == ElementType.BREAKER;
    }
    terminals = where(element -> element.type().isTerminal());
    isCircuit = new boolean[terminals.length];
    for (int t = 0; t < terminals.length; t++) {
      isCircuit[t] = terminal(t).type() == ElementType.CIRCUIT;
    }
    normallyOpenDevices = where(Element::normallyOpen);
    normallyOpen = Bits.ofSize(size);
    for (int device : normallyOpenDevices) {
      Bits.add(normallyOpen, device);
    }
    onDemandBreakers =
        IntStream.range(0, size).filter(e -> chains[e].stuckProbability > 0).toArray();
  }

  Element terminal(int position) {
    return elements.get(terminals[position]);
  }

  String id(int element) {
    return elements.get(element).id();
  }

  private int[] where(Predicate<Element> test) {
    return IntStream.range(0, size).filter(e -> test.test(elements.get(e))).toArray();
  }

  private static int[][] neighbours(List<Element> elements, List<Connection> connections) {
    Map<String, Integer> numbers = new HashMap<>();
    List<TreeSet<Integer>> sets = new ArrayList<>();
    for (Element element : elements) {
      numbers.put(element.id(), sets.size());
      sets.add(new TreeSet<>());
    }
    for (Connection connection : connections) {
      int from = numbers.getOrDefault(connection.from(), -1);
      int to = numbers.getOrDefault(connection.to(), -1);
      sets.get(from).add(to);
      sets.get(to).add(from);
    }
    return sets.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
