package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import io.gridrisk.engine.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A normally open path between two energised vertices. */
public final class Tie {
  static final int MAX_TIES = 500_000;
  static final long MAX_STEPS = 200_000_000;

  /** The two vertices. */
  public final int[] sides;

  /** The devices that must all be closed. */
  final int[] devices;

  /** The rows of the sections on the way that are dead in the normal state. */
  public final int[] deadSections;

  private Tie(int one, int other, int[] devices, int[] deadSections) {
    sides = new int[] {one, other};
    this.devices = devices;
    this.deadSections = deadSections;
  }

  /** In an order that does not depend on the order of the rows. */
  static List<Tie> all(Radial radial, Complaints complaints) {
    Search search = new Search(radial);
    for (int v = 0; v < radial.vertices && !search.isTooLarge(); v++) {
      int s = radial.sectionAt[v];
      if (s != NONE && radial.wiring.isOpen[radial.endAbove[v] ^ 1]) {
        search.from(v, radial.endAbove[v] ^ 1, true);
      } else if (s == NONE) {
        search.fromNode(v);
      }
    }
    if (search.isTooLarge()) {
      complaints.add(
          Problem.error(
              "Model "
                  + radial.model.id()
                  + " has more than 500,000 ties, or too many through dead sections.",
              "Supply or remove the parts that no source reaches."));
    }
    return search.ties;
  }

  /** Finds the shortest path from each open end to each other that dead elements lead to. */
  private static final class Search {
    final List<Tie> ties = new ArrayList<>();
    private final Radial radial;
    private final Wiring wiring;
    private long steps;

    /** A crossing of a section end, towards its node or away from it. */
    private record Step(int end, boolean toNode, @Nullable Step before) {}

    Search(Radial radial) {
      this.radial = radial;
      wiring = radial.wiring;
    }

    boolean isTooLarge() {
      return ties.size() > MAX_TIES || steps > MAX_STEPS;
    }

    void fromNode(int v) {
      int node = radial.nodeAt(v);
      for (int i = wiring.firstEnd[node]; i < wiring.firstEnd[node + 1]; i++) {
        if (wiring.isOpen[wiring.ends[i]]) {
          from(v, wiring.ends[i], false);
        }
      }
    }

    void from(int v, int openEnd, boolean toNode) {
      IntHashSet seenNodes = new IntHashSet();
      Deque<Step> queue = new ArrayDeque<>(List.of(new Step(openEnd, toNode, null)));
      while (!queue.isEmpty() && !isTooLarge()) {
        Step step = queue.remove();
        steps++;
        int node = wiring.nodeOfEnd[step.end()];
        int reached =
            step.toNode() ? radial.vertexOfNode[node] : radial.vertexOfSection[step.end() / 2];
        if (reached > v) {
          ties.add(tie(v, reached, step));
        } else if (reached == NONE && !step.toNode()) {
          queue.add(new Step(step.end() ^ 1, true, step));
        } else if (reached == NONE && seenNodes.add(node)) {
          for (int i = wiring.firstEnd[node]; i < wiring.firstEnd[node + 1]; i++) {
            if (wiring.ends[i] != step.end()) {
              queue.add(new Step(wiring.ends[i], false, step));
            }
          }
        }
      }
    }

    private Tie tie(int one, int other, Step last) {
      IntArrayList open = new IntArrayList();
      IntArrayList dead = new IntArrayList();
      for (Step step = last; step != null; step = step.before()) {
        steps += 10;
        for (int i = radial.devices.first[step.end()];
            i < radial.devices.first[step.end() + 1];
            i++) {
          if (radial.model.devices().get(radial.devices.members[i]).normallyOpen()) {
            open.add(radial.devices.members[i]);
          }
        }
        if (step.toNode() && radial.vertexOfSection[step.end() / 2] == NONE) {
          dead.add(step.end() / 2);
        }
      }
      return new Tie(one, other, open.toArray(), dead.toArray());
    }
  }
}
