package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Who is above whom, and how many customers are below each section. */
final class Tree {
  final List<Span> spans;
  private final double[] shareBelow;
  private final int[] depth;

  Tree(List<Span> spans) {
    this.spans = spans;
    shareBelow = new double[spans.size()];
    depth = new int[spans.size()];
    double customers = spans.stream().mapToDouble(Span::customers).sum();
    for (int i = 0; i < size(); i++) {
      if (parent(i) >= i) {
        throw new IllegalArgumentException("Section " + id(i) + " comes before its parent.");
      }
      depth[i] = spans.get(i).isHead() ? 0 : depth[parent(i)] + 1;
    }
    for (int i = size() - 1; i >= 0 && customers > 0; i--) {
      shareBelow[i] += spans.get(i).customers() / customers;
      if (!spans.get(i).isHead()) {
        shareBelow[parent(i)] += shareBelow[i];
      }
    }
  }

  int size() {
    return spans.size();
  }

  int parent(int section) {
    return spans.get(section).parent();
  }

  String id(int section) {
    return spans.get(section).id();
  }

  /** The share of all customers that are in or below a section. */
  double shareBelow(int section) {
    return shareBelow[section];
  }

  boolean isAtOrAbove(int upper, int lower) {
    int section = lower;
    while (depth[section] > depth[upper]) {
      section = parent(section);
    }
    return section == upper;
  }

  int head(int section) {
    int head = section;
    while (depth[head] > 0) {
      head = parent(head);
    }
    return head;
  }

  /** The sections strictly above one that are keys of a map, nearest first. */
  List<Integer> above(int section, Map<Integer, ?> among) {
    List<Integer> found = new ArrayList<>();
    for (int upper = parent(section); upper != Span.SOURCE; upper = parent(upper)) {
      if (among.containsKey(upper)) {
        found.add(upper);
      }
    }
    return found;
  }

  /** By section: the nearest recloser or fuse, at its start or above. */
  int[] protectors(Map<Integer, Kind> devices) {
    int[] nearest = new int[size()];
    for (int i = 0; i < size(); i++) {
      Kind kind = devices.get(i);
      nearest[i] = kind == Kind.RECLOSER || kind == Kind.FUSE ? i : nearest[parent(i)];
    }
    return nearest;
  }
}
