package io.gridrisk.optimization.placement;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.internal.Headroom;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Some faults, with the sites that can change what they do. Each range ends before its second
 * number. An empty range of vertices stands for the sources' outages.
 */
record Region(int fromVertex, int toVertex, int fromSite, int toSite) {

  /**
   * Divides all faults. Those of a feeder stay behind its breaker, and a neighbour that takes its
   * load does so whatever switches it has. Where any feeder of a source lacks a breaker that always
   * trips, that source is one region.
   */
  static List<Region> all(PreparedNetwork network, List<Site> sites) {
    Radial radial = network.blocks.radial;
    List<Region> regions = new ArrayList<>();
    for (int root = 0; root < radial.vertices; root = radial.end[root]) {
      List<Integer> heads = new ArrayList<>();
      for (int head = root + 1; head < radial.end[root]; head = radial.end[head]) {
        heads.add(head);
      }
      boolean apart = heads.stream().allMatch(head -> isSurelyCleared(network, head));
      for (int top : apart && !heads.isEmpty() ? heads : List.of(root)) {
        regions.add(
            new Region(top, radial.end[top], before(sites, top), before(sites, radial.end[top])));
      }
    }
    if (network.hasOutages()) {
      regions.add(new Region(0, 0, 0, sites.size()));
    }
    return regions;
  }

  private static boolean isSurelyCleared(PreparedNetwork network, int vertex) {
    int block = network.blocks.blockAt[vertex];
    List<Device> devices = network.blocks.devicesOf(block);
    return network.blocks.head[block] == vertex
        && devices.stream()
            .anyMatch(d -> d.type() == Device.Type.BREAKER || d.type() == Device.Type.RECLOSER)
        && devices.stream()
            .allMatch(d -> Objects.requireNonNullElse(d.failureProbability(), 0.0) == 0);
  }

  private static int before(List<Site> sites, int vertex) {
    return (int) sites.stream().filter(site -> site.vertex() < vertex).count();
  }

  ImpactTable impacts(PreparedNetwork network, Headroom headroom) {
    return fromVertex == toVertex
        ? network.impactsOfOutages(headroom)
        : network.impactsWithin(fromVertex, toVertex, headroom);
  }
}
