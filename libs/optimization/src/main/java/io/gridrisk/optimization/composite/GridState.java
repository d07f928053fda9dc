package io.gridrisk.optimization.composite;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** The state of every component. State 0 is a component's usual one. */
final class GridState {
  final int[] states;

  /** The components that are not in state 0, ascending. */
  private final IntArrayList out = new IntArrayList();

  GridState(int components) {
    states = new int[components];
  }

  void set(int component, int state) {
    int at = Arrays.binarySearch(out.buffer, 0, out.size(), component);
    if (at >= 0 && state == 0) {
      out.removeAt(at);
    } else if (at < 0 && state != 0) {
      out.insert(-at - 1, component);
    }
    states[component] = state;
  }

  void clear() {
    for (int i = 0; i < out.size(); i++) {
      states[out.get(i)] = 0;
    }
    out.clear();
  }

  int[] out() {
    return out.toArray();
  }

  /** Tells apart the states of the components from {@code first} on. */
  IntArrayList key(int first) {
    IntArrayList key = new IntArrayList(2 * out.size());
    for (int i = 0; i < out.size(); i++) {
      if (out.get(i) >= first) {
        key.add(out.get(i), states[out.get(i)]);
      }
    }
    return key;
  }
}
