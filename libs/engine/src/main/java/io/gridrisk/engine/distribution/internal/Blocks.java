package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.Device;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The network cut at every device that can open. Blocks are numbered depth first: those at and
 * below b are b to before {@code end[b]}, so whatever a fault takes out is a few ranges of them.
 */
public final class Blocks {
  public final Radial radial;
  public final int count;

  /** By vertex. */
  public final int[] blockAt;

  /** By block: its first vertex. */
  public final int[] head;

  /** By block; {@link Wiring#NONE} for a source's. */
  public final int[] parent;

  public final int[] end;

  /** By block: the feeder of its first section, or of its first vertex if it has no section. */
  public final int[] feeder;

  /** The rows of the sections by block, depth first. */
  public final Grouping sections;

  /** By block: the devices at its head that can open. */
  final Grouping devices;

  /** By block: whether a feeder's first section is in it. */
  final boolean[] isFeederHead;

  /** Side k of tie t is 2t + k. These are the sides by block, without ties inside one block. */
  final Grouping tieSides;

  /** By side: its block. */
  final int[] blockOfSide;

  /** By block: whether a tie leads from it or below it to anywhere else. */
  public final boolean[] hasWayOut;

  Blocks(Radial radial) {
    this.radial = radial;
    List<Device> rows = radial.model.devices();
    blockAt = new int[radial.vertices];
    int[] blockOfDevice = Radial.filled(rows.size());
    IntArrayList heads = new IntArrayList();
    for (int v = 0; v < radial.vertices; v++) {
      boolean starts = radial.parent[v] == NONE;
      int above = radial.endAbove[v];
      for (int i = starts ? 0 : radial.devices.first[above];
          above != NONE && i < radial.devices.first[above + 1];
          i++) {
        int device = radial.devices.members[i];
        if (rows.get(device).type() != Device.Type.FAULT_INDICATOR) {
          blockOfDevice[device] = heads.size();
          starts = true;
        }
      }
      blockAt[v] = starts ? heads.size() : blockAt[radial.parent[v]];
      if (starts) {
        heads.add(v);
      }
    }
    head = heads.toArray();
    count = head.length;
    devices = new Grouping(count, blockOfDevice);
    devices.sortEachBy(d -> rows.get(d).id());
    parent = new int[count];
    Arrays.setAll(
        parent, b -> radial.parent[head[b]] == NONE ? NONE : blockAt[radial.parent[head[b]]]);
    end = new int[count];
    Arrays.setAll(end, b -> b + 1);
    for (int b = count - 1; b >= 0; b--) {
      if (parent[b] != NONE) {
        end[parent[b]] = Math.max(end[parent[b]], end[b]);
      }
    }
    feeder = new int[count];
    isFeederHead = new boolean[count];
    sections = groupSections();
    blockOfSide = new int[2 * radial.ties.size()];
    Arrays.setAll(blockOfSide, side -> blockAt[radial.ties.get(side / 2).sides[side % 2]]);
    int[] useful = new int[blockOfSide.length];
    Arrays.setAll(
        useful, side -> blockOfSide[side] == blockOfSide[side ^ 1] ? NONE : blockOfSide[side]);
    tieSides = new Grouping(count, useful);
    hasWayOut = waysOut();
  }

  /** The id of the device at a block's head, or of its source. */
  public String id(int block) {
    return parent[block] == NONE
        ? radial.model.sources().get(radial.sourceAt[head[block]]).id()
        : radial.model.devices().get(devices.members[devices.first[block]]).id();
  }

  /** The id of a tie's first open device. */
  public String tieId(int tie) {
    return radial.model.devices().get(radial.ties.get(tie).devices[0]).id();
  }

  /** The block of an energised load. */
  public int ofLoad(int load) {
    return blockAt[radial.vertexOfLoad(load)];
  }

  /** The rows of a block's sections. */
  public int[] sectionsOf(int block) {
    return Arrays.copyOfRange(sections.members, sections.first[block], sections.first[block + 1]);
  }

  /** The devices at a block's head that can open. */
  public List<Device> devicesOf(int block) {
    return Arrays.stream(devices.members, devices.first[block], devices.first[block + 1])
        .mapToObj(radial.model.devices()::get)
        .toList();
  }

  /** The block of a source. */
  public int ofSource(int source) {
    return blockAt[radial.vertexOfSource[source]];
  }

  /** Whether both ends of this side's tie are on one feeder. */
  boolean sameFeeder(int side) {
    int[] vertices = radial.ties.get(side / 2).sides;
    return radial.feederAt[vertices[0]] == radial.feederAt[vertices[1]];
  }

  private Grouping groupSections() {
    int[] blockOfVertex = new int[radial.vertices];
    Arrays.setAll(blockOfVertex, v -> radial.sectionAt[v] == NONE ? NONE : blockAt[v]);
    Grouping grouping = new Grouping(count, blockOfVertex);
    for (int b = 0; b < count; b++) {
      int first = grouping.first[b];
      feeder[b] =
          radial.feederAt[first < grouping.first[b + 1] ? grouping.members[first] : head[b]];
      for (int i = first; i < grouping.first[b + 1]; i++) {
        isFeederHead[b] |= radial.startsFeeder(grouping.members[i]);
        grouping.members[i] = radial.sectionAt[grouping.members[i]];
      }
    }
    return grouping;
  }

  private boolean[] waysOut() {
    int[] lowest = IntStream.range(0, count).toArray();
    int[] highest = lowest.clone();
    for (int side : tieSides.members) {
      int b = blockOfSide[side];
      lowest[b] = Math.min(lowest[b], blockOfSide[side ^ 1]);
      highest[b] = Math.max(highest[b], blockOfSide[side ^ 1]);
    }
    boolean[] ways = new boolean[count];
    for (int b = count - 1; b >= 0; b--) {
      ways[b] = lowest[b] < b || highest[b] >= end[b];
      if (parent[b] != NONE) {
        lowest[parent[b]] = Math.min(lowest[parent[b]], lowest[b]);
        highest[parent[b]] = Math.max(highest[parent[b]], highest[b]);
      }
    }
    return ways;
  }
}
