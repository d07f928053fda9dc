package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Distribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The energised network as one tree for each source. Every node and every section is a vertex, so
 * that a section's end, where devices sit, is an edge. Vertices are numbered depth first: those at
 * and below v are v to before {@code end[v]}.
 */
public final class Radial {
  public final Distribution model;
  public final Wiring wiring;
  public final SectionData data;
  public final int vertices;

  /** By vertex; {@link Wiring#NONE} for a node. */
  public final int[] sectionAt;

  /** By vertex; {@link Wiring#NONE} for a source's node. */
  public final int[] parent;

  public final int[] end;

  /** By vertex: the row of its source. */
  public final int[] sourceAt;

  /**
   * By vertex: its position in {@link #feederIds}. A source's node counts as a feeder of its own.
   */
  public final int[] feederAt;

  public final List<String> feederIds;

  /** The feeders that sections name. Only such a one can lie below several sources. */
  public final BitSet namedFeeders;

  /** These are {@link Wiring#NONE} for what no source reaches. */
  public final int[] vertexOfNode;

  public final int[] vertexOfSection;
  public final int[] vertexOfSource;

  /** The loads by vertex, in order of id. */
  public final Grouping loads;

  /** The devices by section end, in order of id. */
  final Grouping devices;

  /** By vertex: the section end that joins it to its parent. */
  final int[] endAbove;

  public final List<Tie> ties;

  Radial(Wiring wiring, SectionData data, Complaints complaints) {
    model = wiring.model;
    this.wiring = wiring;
    this.data = data;
    devices = new Grouping(wiring.nodeOfEnd.length, wiring.endOfDevice);
    devices.sortEachBy(d -> model.devices().get(d).id());
    Tracing tracing = new Tracing(wiring, devices, complaints);
    vertices = tracing.order.size();
    vertexOfNode = filled(wiring.nodeIds.size());
    vertexOfSection = filled(model.sections().size());
    vertexOfSource = filled(model.sources().size());
    sectionAt = filled(vertices);
    parent = filled(vertices);
    endAbove = new int[vertices];
    sourceAt = new int[vertices];
    end = new int[vertices];
    for (int v = 0; v < vertices; v++) {
      add(v, tracing);
    }
    for (int v = vertices - 1; v >= 0; v--) {
      end[v] = Math.max(end[v], v + 1);
      if (parent[v] != NONE) {
        end[parent[v]] = Math.max(end[parent[v]], end[v]);
      }
    }
    int[] vertexOfLoad = new int[wiring.nodeOfLoad.length];
    Arrays.setAll(vertexOfLoad, this::vertexOfLoad);
    loads = new Grouping(vertices, vertexOfLoad);
    loads.sortEachBy(l -> model.loads().get(l).id());
    feederAt = new int[vertices];
    feederIds = new ArrayList<>();
    namedFeeders = new BitSet();
    nameFeeders();
    ties = Tie.all(this, complaints);
  }

  /** The same trees, under a wiring that only adds closed devices away from the sources' nodes. */
  Radial(Radial base, Wiring wiring) {
    model = wiring.model;
    this.wiring = wiring;
    devices = new Grouping(wiring.nodeOfEnd.length, wiring.endOfDevice);
    devices.sortEachBy(d -> model.devices().get(d).id());
    data = base.data;
    vertices = base.vertices;
    sectionAt = base.sectionAt;
    parent = base.parent;
    end = base.end;
    sourceAt = base.sourceAt;
    feederAt = base.feederAt;
    feederIds = base.feederIds;
    namedFeeders = base.namedFeeders;
    vertexOfNode = base.vertexOfNode;
    vertexOfSection = base.vertexOfSection;
    vertexOfSource = base.vertexOfSource;
    loads = base.loads;
    endAbove = base.endAbove;
    ties = base.ties;
  }

  /** {@link Wiring#NONE} for a load that no source reaches. */
  public int vertexOfLoad(int load) {
    return wiring.nodeOfLoad[load] == NONE ? NONE : vertexOfNode[wiring.nodeOfLoad[load]];
  }

  /** Whether a feeder begins with this vertex. */
  public boolean startsFeeder(int v) {
    return parent[v] != NONE && (parent[parent[v]] == NONE || feederAt[v] != feederAt[parent[v]]);
  }

  /** The name of an energised load's feeder. */
  public String feederOfLoad(int load) {
    return feederIds.get(feederAt[vertexOfLoad(load)]);
  }

  /** The name of the node at a vertex that is no section. */
  public String nodeId(int v) {
    return wiring.nodeIds.get(nodeAt(v));
  }

  int nodeAt(int v) {
    return parent[v] == NONE ? wiring.nodeOfSource[sourceAt[v]] : wiring.nodeOfEnd[endAbove[v]];
  }

  private void add(int v, Tracing tracing) {
    int element = tracing.order.get(v);
    int above = tracing.endAbove[element];
    endAbove[v] = above;
    if (element >= vertexOfNode.length) {
      sectionAt[v] = element - vertexOfNode.length;
      vertexOfSection[sectionAt[v]] = v;
      parent[v] = vertexOfNode[wiring.nodeOfEnd[above]];
    } else {
      vertexOfNode[element] = v;
      parent[v] = above == NONE ? NONE : vertexOfSection[above / 2];
    }
    if (parent[v] == NONE) {
      sourceAt[v] = tracing.sourceOfNode[element];
      vertexOfSource[sourceAt[v]] = v;
    } else {
      sourceAt[v] = sourceAt[parent[v]];
    }
  }

  /** An unnamed feeder takes the id of its head breaker, or else of its first section. */
  private void nameFeeders() {
    Map<String, Integer> numbers = new HashMap<>();
    for (int v = 0; v < vertices; v++) {
      String name = sectionAt[v] == NONE ? null : model.sections().get(sectionAt[v]).feeder();
      String key = name;
      if (parent[v] == NONE) {
        name = model.sources().get(sourceAt[v]).id();
        key = "\0" + v;
      } else if (name == null && parent[parent[v]] == NONE) {
        int first = devices.first[endAbove[v]];
        name =
            first < devices.first[endAbove[v] + 1]
                ? model.devices().get(devices.members[first]).id()
                : model.sections().get(sectionAt[v]).id();
        key = "\0" + v;
      }
      if (name == null) {
        feederAt[v] = feederAt[parent[v]];
      } else {
        feederAt[v] = numbers.computeIfAbsent(key, k -> feederIds.size());
        if (feederAt[v] == feederIds.size()) {
          feederIds.add(name);
          namedFeeders.set(feederAt[v], name.equals(key));
        }
      }
    }
  }

  static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
