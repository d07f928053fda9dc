package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The network while ties are being closed: who feeds each block, and whether that holds. */
final class Reconfiguration {
  private static final int USUAL = -1;
  private static final int OFF = -2;

  private final Blocks blocks;
  private final Radial radial;
  private final Electrical electrical;
  private final @Nullable Headroom headroom;
  private final Sweep sweep = new Sweep();
  private final IntArrayList stack = new IntArrayList();

  /** By block: {@link #USUAL}, {@link #OFF}, or a position in {@link #closed}. */
  private final int[] supply;

  private final List<Closed> closed = new ArrayList<>();

  /** Outside this range, every block has its usual supply. */
  private int firstOff;

  private int endOff;

  /** {@code donor} is the vertex on its usual supply that the power comes through. */
  private record Closed(int tie, int near, int far, int donor, Step step) {}

  Reconfiguration(Blocks blocks, Electrical electrical, @Nullable Headroom headroom) {
    this.headroom = headroom;
    this.blocks = blocks;
    radial = blocks.radial;
    this.electrical = electrical;
    supply = new int[blocks.count];
    Arrays.fill(supply, USUAL);
  }

  void switchOff(int[] tops) {
    firstOff = blocks.count;
    endOff = 0;
    for (int top : tops) {
      Arrays.fill(supply, top, blocks.end[top], OFF);
      firstOff = Math.min(firstOff, top);
      endOff = Math.max(endOff, blocks.end[top]);
    }
  }

  void reset(int[] tops) {
    closed.clear();
    for (int top : tops) {
      Arrays.fill(supply, top, blocks.end[top], USUAL);
    }
  }

  boolean isOff(int block) {
    return supply[block] == OFF;
  }

  /** Closes a tie towards this side of it, with nothing on it yet. */
  void close(int side) {
    int[] sides = radial.ties.get(side / 2).sides;
    int far = sides[1 - side % 2];
    int before = supply[blocks.blockAt[far]];
    Step step =
        blocks.sameFeeder(side)
            ? (before == USUAL ? Step.BACKFEED : closed.get(before).step())
            : Step.TRANSFER;
    closed.add(
        new Closed(
            side / 2,
            sides[side % 2],
            far,
            before == USUAL ? far : closed.get(before).donor(),
            step));
  }

  void reopen() {
    closed.remove(closed.size() - 1);
  }

  void feedFromLastTie(int block, boolean on) {
    supply[block] = on ? closed.size() - 1 : OFF;
  }

  List<Pickups.Range> pickedUp(int[] tops) {
    List<Pickups.Range> ranges = new ArrayList<>();
    for (int top : tops) {
      int from = top;
      for (int to = top + 1; to <= blocks.end[top]; to++) {
        if (to == blocks.end[top] || supply[to] != supply[from]) {
          if (supply[from] >= 0) {
            Closed tie = closed.get(supply[from]);
            ranges.add(new Pickups.Range(from, to, tie.step(), tie.tie()));
          }
          from = to;
        }
      }
    }
    return ranges;
  }

  /**
   * Whether the feeder that the last tie draws on, and its source, can carry what they now feed.
   */
  boolean isWithinLimits() {
    int donor = closed.get(closed.size() - 1).donor();
    return headroom == null
        ? carries(donor).test(1)
        : headroom.fits(arrangement(donor), () -> carries(donor));
  }

  /**
   * All that the power flow depends on, in vertices, so that it is the same whichever other devices
   * there are: the closed ties, and where the supply changes.
   */
  private IntArrayList arrangement(int donor) {
    int source = radial.sourceAt[donor];
    int branch = electrical.branchAt[donor];
    boolean wholeSource =
        branch == NONE || electrical.capacityPu(source) < Double.POSITIVE_INFINITY;
    int top = wholeSource ? radial.vertexOfSource[source] : branch;
    IntArrayList key = new IntArrayList(16);
    key.add(closed.size());
    for (Closed tie : closed) {
      key.add(tie.tie(), tie.near());
      key.add(tie.donor());
    }
    for (int block = firstOff; block < endOff; block++) {
      int above = blocks.parent[block] == NONE ? USUAL : supply[blocks.parent[block]];
      int head = blocks.head[block];
      if (supply[block] != above
          && (supply[block] >= 0
              || above >= 0
              || (head < radial.end[top] && radial.end[head] > top))) {
        key.add(head, supply[block]);
      }
    }
    return key;
  }

  /** Tests a multiple of the demand. It holds until the next call. */
  private DoublePredicate carries(int donor) {
    int source = radial.sourceAt[donor];
    int root = radial.vertexOfSource[source];
    int branch = electrical.branchAt[donor];
    boolean wholeSource = electrical.capacityPu(source) < Double.POSITIVE_INFINITY;
    sweep.clear();
    int entry = electrical.add(sweep, root, NONE);
    pushTies(root, entry);
    if (branch != NONE) {
      push(branch, root, entry);
    }
    drain();
    int watched = sweep.size();
    for (int other = root + 1; wholeSource && other < radial.end[root]; other = radial.end[other]) {
      if (other != branch && supply[blocks.blockAt[other]] == USUAL) {
        push(other, root, entry);
      }
    }
    drain();
    return demand ->
        sweep.solve(electrical.voltagePu(source), demand)
            && sweep.firstBeyondLimits(watched, electrical.minVoltagePu) == NONE
            && sweep.sourcePowerPu() <= electrical.capacityPu(source);
  }

  private void push(int vertex, int from, int entryAbove) {
    stack.add(vertex, from);
    stack.add(entryAbove);
  }

  private void drain() {
    while (!stack.isEmpty()) {
      int above = stack.removeLast();
      int from = stack.removeLast();
      int vertex = stack.removeLast();
      int entry = electrical.add(sweep, vertex, above);
      int own = supply[blocks.blockAt[vertex]];
      int parent = radial.parent[vertex];
      if (parent != from && supply[blocks.blockAt[parent]] == own) {
        push(parent, vertex, entry);
      }
      for (int child = vertex + 1; child < radial.end[vertex]; child = radial.end[child]) {
        if (child != from && supply[blocks.blockAt[child]] == own) {
          push(child, vertex, entry);
        }
      }
      pushTies(vertex, entry);
    }
  }

  private void pushTies(int vertex, int entry) {
    for (int c = 0; c < closed.size(); c++) {
      Closed tie = closed.get(c);
      if (tie.far() == vertex && supply[blocks.blockAt[tie.near()]] == c) {
        int last = entry;
        for (int section : radial.ties.get(tie.tie()).deadSections) {
          last = electrical.addSection(sweep, section, radial.sourceAt[vertex], last);
        }
        push(tie.near(), NONE, last);
      }
    }
  }
}
