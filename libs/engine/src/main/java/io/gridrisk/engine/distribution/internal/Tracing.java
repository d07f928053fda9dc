package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows the closed network down from each source, and reports what keeps it from being radial. An
 * element is a node's number, or the number of nodes plus a section's row.
 */
final class Tracing {
  /** The energised elements, depth first. */
  final IntArrayList order = new IntArrayList();

  /** By element: the section end through which it was reached. */
  final int[] endAbove;

  final int[] sourceOfNode;

  private final Wiring wiring;
  private final Grouping devices;
  private final Complaints complaints;
  private final int nodes;
  private final boolean[] reached;

  Tracing(Wiring wiring, Grouping devices, Complaints complaints) {
    this.wiring = wiring;
    this.devices = devices;
    this.complaints = complaints;
    nodes = wiring.nodeIds.size();
    endAbove = Radial.filled(nodes + wiring.model.sections().size());
    reached = new boolean[endAbove.length];
    sourceOfNode = Radial.filled(nodes);
    List<Source> sources = wiring.model.sources();
    List<Integer> roots = new ArrayList<>();
    IntStream.range(0, sources.size())
        .boxed()
        .sorted(Comparator.comparing(s -> sources.get(s).id(), NaturalOrder.IDS))
        .forEach(
            s -> {
              int node = wiring.nodeOfSource[s];
              if (reached[node]) {
                complaints.error(
                    "joined sources",
                    "sources",
                    s,
                    () ->
                        "Sources "
                            + sourceId(node)
                            + " and "
                            + sources.get(s).id()
                            + " are joined: both are on node "
                            + wiring.nodeIds.get(node)
                            + ".",
                    "Keep one of them there.");
              } else {
                reached[node] = true;
                sourceOfNode[node] = s;
                roots.add(node);
              }
            });
    roots.forEach(this::trace);
  }

  private void trace(int root) {
    IntArrayList stack = IntArrayList.from(root);
    while (!stack.isEmpty()) {
      int element = stack.removeLast();
      order.add(element);
      if (element < nodes) {
        for (int i = wiring.firstEnd[element + 1] - 1; i >= wiring.firstEnd[element]; i--) {
          int end = wiring.ends[i];
          if (!wiring.isOpen[end] && !reached[nodes + end / 2]) {
            reach(nodes + end / 2, end, stack);
          }
        }
      } else if (!wiring.isOpen[endAbove[element] ^ 1]) {
        int end = endAbove[element] ^ 1;
        if (reached[wiring.nodeOfEnd[end]]) {
          reportRing(end);
        } else {
          reach(wiring.nodeOfEnd[end], end, stack);
        }
      }
    }
  }

  private void reach(int element, int end, IntArrayList stack) {
    reached[element] = true;
    endAbove[element] = end;
    stack.add(element);
  }

  /** The section with this end leads to a node that is fed already. */
  private void reportRing(int end) {
    complaints.error(
        "closed loops or joined sources",
        "sections",
        end / 2,
        () -> describeRing(end),
        "Feeders must be radial: make a device on that path normally open, or remove a section that is there twice.");
  }

  private String describeRing(int end) {
    IntArrayList one = sectionsUpFrom(wiring.nodeOfEnd[end ^ 1]);
    IntArrayList other = sectionsUpFrom(wiring.nodeOfEnd[end]);
    int oneRoot = one.removeLast();
    int otherRoot = other.removeLast();
    while (!one.isEmpty()
        && !other.isEmpty()
        && one.get(one.size() - 1) == other.get(other.size() - 1)) {
      one.removeLast();
      other.removeLast();
    }
    List<String> sections = new ArrayList<>();
    List<String> switches = new ArrayList<>();
    IntArrayList path = new IntArrayList(one);
    path.reverse();
    path.add(end / 2);
    path.addAll(other);
    for (int s : path.toArray()) {
      sections.add(wiring.sectionId(2 * s));
      for (int i = devices.first[2 * s]; i < devices.first[2 * s + 2]; i++) {
        Device device = wiring.model.devices().get(devices.members[i]);
        if (device.type() != Device.Type.FAULT_INDICATOR) {
          switches.add(device.id());
        }
      }
    }
    return (oneRoot == otherRoot
            ? "Source " + sourceId(oneRoot) + " feeds a closed loop through "
            : "Sources "
                + sourceId(oneRoot)
                + " and "
                + sourceId(otherRoot)
                + " are joined through ")
        + Complaints.named("section", sections)
        + (switches.isEmpty()
            ? ", with no device on the way."
            : ", with " + Complaints.named("closed device", switches) + " on the way.");
  }

  /** The rows of the sections above a node, followed by its source's node. */
  private IntArrayList sectionsUpFrom(int start) {
    IntArrayList path = new IntArrayList();
    int node = start;
    while (endAbove[node] != NONE) {
      path.add(endAbove[node] / 2);
      node = wiring.nodeOfEnd[endAbove[node] ^ 1];
    }
    path.add(node);
    return path;
  }

  private String sourceId(int node) {
    return wiring.model.sources().get(sourceOfNode[node]).id();
  }
}
