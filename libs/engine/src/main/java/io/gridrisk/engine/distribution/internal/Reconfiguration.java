package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The network while ties are being closed: who feeds each block, and whether that holds. */
final class Reconfiguration {
  private static final int USUAL = -1;
  private static final int OFF = -2;

  private final Blocks blocks;
  private final Radial radial;
  private final Electrical electrical;
  private final Backbone backbone;
  private final FlowBounds flow;
  private final IntArrayList stack = new IntArrayList();

  /** By block: {@link #USUAL}, {@link #OFF}, or a position in {@link #closed}. */
  private final int[] supply;

  private final List<Closed> closed = new ArrayList<>();

  /** Two to a load in {@link #flow}, fed or not: its vertex and its entry. */
  private final IntArrayList loads = new IntArrayList();

  private final Fingerprint one;
  private final Fingerprint other;
  private int[] tops = {};

  /** The first block of the area that the last tie may feed. */
  private int area;

  private boolean isLaidOut;

  /** {@code donor} is the vertex on its usual supply that the power comes through. */
  private record Closed(int tie, int near, int far, int donor, Step step) {}

  Reconfiguration(Blocks blocks, Electrical electrical) {
    this.blocks = blocks;
    radial = blocks.radial;
    this.electrical = electrical;
    backbone = electrical.backbone;
    flow = new FlowBounds(backbone.points + radial.ties.size());
    one = new Fingerprint(blocks, electrical, 1);
    other = new Fingerprint(blocks, electrical, 2);
    supply = new int[blocks.count];
    Arrays.fill(supply, USUAL);
  }

  void switchOff(int[] zoneTops) {
    tops = zoneTops;
    for (int top : tops) {
      Arrays.fill(supply, top, blocks.end[top], OFF);
    }
  }

  void reset() {
    one.reset();
    other.reset();
    closed.clear();
    for (int top : tops) {
      Arrays.fill(supply, top, blocks.end[top], USUAL);
    }
  }

  boolean isOff(int block) {
    return supply[block] == OFF;
  }

  /**
   * Closes a tie towards this side of it, with nothing on it yet, to feed the area from a block on.
   */
  void close(int side, int head) {
    area = head;
    isLaidOut = false;
    int[] sides = radial.ties.get(side / 2).sides;
    int far = sides[1 - side % 2];
    int before = supply[blocks.blockAt[far]];
    one.close(side, before);
    other.close(side, before);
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
    one.reopen();
    other.reopen();
  }

  /** It must be a change. */
  void feedFromLastTie(int block, boolean on) {
    one.feed(block, on);
    other.feed(block, on);
    supply[block] = on ? closed.size() - 1 : OFF;
  }

  List<Pickups.Range> pickedUp() {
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

  /** Like {@link #carries(double)} at a level, unless the verdict is known. */
  boolean carries(Headroom headroom, int level) {
    int donor = closed.get(closed.size() - 1).donor();
    int source = radial.sourceAt[donor];
    boolean wholeSource =
        electrical.branchAt[donor] == NONE
            || electrical.capacityPu(source) < Double.POSITIVE_INFINITY;
    int first = wholeSource ? radial.vertexOfSource[source] : electrical.branchAt[donor];
    long lostOne = 0;
    long lostOther = 0;
    for (int top : tops) {
      if (blocks.head[top] < radial.end[first] && radial.end[blocks.head[top]] > first) {
        lostOne += one.loads(top, blocks.end[top]);
        lostOther += other.loads(top, blocks.end[top]);
      }
    }
    Verdicts verdicts = headroom.verdicts;
    int slot = verdicts.slotOf(one.with(lostOne), other.with(lostOther));
    if (level >= verdicts.carriedBelow(slot) && level < verdicts.refusedFrom(slot)) {
      verdicts.note(slot, level, carries(headroom.demand(level)));
    }
    return level < verdicts.carriedBelow(slot);
  }

  /**
   * Whether the feeder that the last tie draws on, and its source, can carry this multiple of what
   * they now feed. Once they can, later calls for this tie must ask for no less.
   */
  boolean carries(double demand) {
    if (!isLaidOut) {
      layOut();
      isLaidOut = true;
    }
    flow.clearLoads();
    for (int i = 0; i < loads.size(); i += 2) {
      int vertex = loads.buffer[i];
      if (!isOff(blocks.blockAt[vertex])) {
        flow.addLoad(
            loads.buffer[i + 1], electrical.activePu[vertex], electrical.reactivePu[vertex]);
      }
    }
    return flow.holds(demand);
  }

  /** Lays out that feeder with all that the last tie could feed. */
  private void layOut() {
    int donor = closed.get(closed.size() - 1).donor();
    int source = radial.sourceAt[donor];
    int root = backbone.pointAt[radial.vertexOfSource[source]];
    int branch = electrical.branchAt[donor];
    flow.start(
        electrical.voltagePu(source), electrical.minVoltagePu, electrical.capacityPu(source));
    loads.elementsCount = 0;
    loads.add(backbone.vertex[root], 0);
    pushTies(backbone.vertex[root], 0);
    if (branch != NONE) {
      push(backbone.pointAt[branch], root, 0);
    }
    drain();
    flow.stopWatching();
    if (electrical.capacityPu(source) < Double.POSITIVE_INFINITY) {
      for (int next = root + 1; next < backbone.end[root]; next = backbone.end[next]) {
        if (backbone.vertex[next] != branch && supplyAt(next) == USUAL) {
          push(next, root, 0);
        }
      }
      drain();
    }
  }

  private int supplyAt(int point) {
    int block = blocks.blockAt[backbone.vertex[point]];
    return isOff(block) && block >= area && block < blocks.end[area]
        ? closed.size() - 1
        : supply[block];
  }

  private void push(int point, int from, int entryAbove) {
    stack.add(point, from);
    stack.add(entryAbove);
  }

  /** What one supply feeds is connected, so it holds the chain between two of its points. */
  private void drain() {
    while (!stack.isEmpty()) {
      int above = stack.removeLast();
      int from = stack.removeLast();
      int point = stack.removeLast();
      int entry = electrical.add(flow, from == NONE ? NONE : Math.max(point, from), point, above);
      int vertex = backbone.vertex[point];
      if (electrical.activePu[vertex] > 0) {
        loads.add(vertex, entry);
      }
      int own = supplyAt(point);
      int parent = backbone.parent[point];
      if (parent != from && supplyAt(parent) == own) {
        push(parent, point, entry);
      }
      for (int child = point + 1; child < backbone.end[point]; child = backbone.end[child]) {
        if (child != from && supplyAt(child) == own) {
          push(child, point, entry);
        }
      }
      if (backbone.endsTie[point]) {
        pushTies(vertex, entry);
      }
    }
  }

  private void pushTies(int vertex, int entry) {
    for (int c = 0; c < closed.size(); c++) {
      Closed tie = closed.get(c);
      if (tie.far() == vertex && supplyAt(backbone.pointAt[tie.near()]) == c) {
        int last =
            electrical.addTie(flow, radial.ties.get(tie.tie()), radial.sourceAt[vertex], entry);
        push(backbone.pointAt[tie.near()], NONE, last);
      }
    }
  }
}
