package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes the network radial. Links are taken from the surest to the most doubtful, and one whose
 * ends are joined already is opened (Kruskal's method).
 */
final class Loops {
  private record Ranked(Link link, int doubt, int depth) {}

  private Loops() {}

  static void open(Network network) {
    List<Joint> queue = new ArrayList<>(network.heads.values());
    for (Joint head : queue) {
      head.depth = 0;
      queue.get(0).unite(head);
    }
    for (int i = 0; i < queue.size(); i++) {
      Joint at = queue.get(i);
      for (Link link : at.links) {
        Joint next = link.other(at);
        if (!link.open && next.depth > at.depth + 1) {
          next.depth = at.depth + 1;
          queue.add(next);
        }
      }
    }
    Set<Joint> borders =
        network.joints().stream().filter(Joint::isBorder).collect(Collectors.toSet());
    network.links.stream()
        .filter(link -> !link.open)
        .map(
            link ->
                new Ranked(link, doubt(link, borders), Math.min(link.from.depth, link.to.depth)))
        .sorted(Comparator.comparingInt(Ranked::doubt).thenComparingInt(Ranked::depth))
        .map(Ranked::link)
        .forEachOrdered(
            link -> {
              if (!link.from.unite(link.to)) {
                open(link, network);
              }
            });
  }

  /** A loop is best opened where two feeders meet, and at a plain switch. Heads stay closed. */
  private static int doubt(Link link, Set<Joint> borders) {
    if (link.trips() && Math.min(link.from.depth, link.to.depth) == 0) {
      return 0;
    }
    int sort = link.device == null ? 1 : link.device.protects() ? 2 : 3;
    return borders.contains(link.from) || borders.contains(link.to) ? sort + 3 : sort;
  }

  /** A span that is cut keeps its faults, and is no tie, since nobody can close it. */
  private static void open(Link link, Network network) {
    if (link.device != null) {
      link.open = true;
      network.remarks.add(Sort.LOOP_SWITCH, link.id);
      return;
    }
    boolean atStart =
        link.from.isBorder() == link.to.isBorder()
            ? link.from.depth > link.to.depth
            : link.from.isBorder();
    link.move(atStart ? link.from : link.to, network.newJoint(link.id + ":cut"));
    network.remarks.add(Sort.LOOP_CUT, link.id);
  }
}
