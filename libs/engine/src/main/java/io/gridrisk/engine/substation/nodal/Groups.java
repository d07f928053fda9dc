package io.gridrisk.engine.substation.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sets of elements whose parameters move together in a sensitivity. */
final class Groups {
  /** {@code failureModel} or {@code element}. */
  final String kind;

  final List<String> ids = new ArrayList<>();
  final List<Chain> chains = new ArrayList<>();

  /** By element: its group, or -1. */
  final int[] ofElement;

  /** The scope is a value of the {@code sensitivity} option. */
  Groups(Network network, String scope) {
    boolean byElement = scope.equals(NodalOptions.ELEMENTS);
    kind = byElement ? "element" : "failureModel";
    ofElement = new int[network.size];
    Arrays.fill(ofElement, -1);
    Map<String, Integer> numbers = new HashMap<>();
    for (int e = 0; e < network.size && !scope.equals(NodalOptions.NO_SENSITIVITY); e++) {
      String model = network.elements.get(e).failureModel();
      if (model != null) {
        String id = byElement ? network.id(e) : model;
        ofElement[e] = numbers.computeIfAbsent(id, unused -> ids.size());
        if (ofElement[e] == ids.size()) {
          ids.add(id);
          chains.add(network.chains[e]);
        }
      }
    }
  }
}
