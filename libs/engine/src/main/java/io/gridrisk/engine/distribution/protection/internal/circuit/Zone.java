package io.gridrisk.engine.distribution.protection.internal.circuit;

import java.util.Arrays;
import java.util.List;

/**
 * A section and what is below it, down to some open sections.
 *
 * @param open ascending, and none below another
 */
record Zone(int top, List<Integer> open) {

  boolean contains(Circuit circuit, int section) {
    for (int cut : open) {
      if (section >= cut && section < circuit.end[cut]) {
        return false;
      }
    }
    return section >= top && section < circuit.end[top];
  }

  /**
   * Adds it to a ladder as it is fed at the end of one of its sections. Regulators are bypassed.
   *
   * @return by section less {@code top}: the bus at its end, or -1 outside the zone
   */
  int[] feed(Circuit circuit, Ladder ladder, int entry, Line feed) {
    Layout layout = circuit.layout;
    int[] buses = new int[circuit.end[top] - top];
    Arrays.fill(buses, -1);
    buses[entry - top] = ladder.add(-1, feed, layout.loadKw[entry], layout.loadKvar[entry]);
    for (int i = entry; i != top; i = circuit.parent[i]) {
      int above = circuit.parent[i];
      buses[above - top] =
          ladder.add(buses[i - top], layout.lines[i], layout.loadKw[above], layout.loadKvar[above]);
    }
    for (int i = top + 1; i < circuit.end[top]; i++) {
      if (buses[i - top] < 0 && contains(circuit, i)) {
        buses[i - top] =
            ladder.add(
                buses[circuit.parent[i] - top],
                layout.lines[i],
                layout.loadKw[i],
                layout.loadKvar[i]);
      }
    }
    return buses;
  }
}
