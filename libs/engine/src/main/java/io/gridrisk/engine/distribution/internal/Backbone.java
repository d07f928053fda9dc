package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import java.util.stream.IntStream;

/**
 * The network reduced to the points that a power flow needs: sources and their first sections,
 * loads, the ends of ties, and the junctions between these. One current runs along the chain from a
 * point to the next, so its impedances add and its least ampacity binds. What is left out carries
 * none. Points are numbered depth first, like vertices.
 */
final class Backbone {
  final int points;

  /** By vertex; {@link Wiring#NONE} for one that is left out. */
  final int[] pointAt;

  /** By point. */
  final int[] vertex;

  final int[] parent;
  final int[] end;
  final boolean[] endsTie;

  /** By point: resistance, reactance and the most current strictly between it and its parent. */
  final double[] chainPu;

  /** {@code seriesPu} is by vertex, like {@link #chainPu}. */
  Backbone(Radial radial, double[] activePu, double[] seriesPu) {
    boolean[] tieEnds = new boolean[radial.vertices];
    for (Tie tie : radial.ties) {
      tieEnds[tie.sides[0]] = true;
      tieEnds[tie.sides[1]] = true;
    }
    boolean[] kept = kept(radial, activePu, tieEnds);
    vertex = IntStream.range(0, radial.vertices).filter(v -> kept[v]).toArray();
    points = vertex.length;
    pointAt = Radial.filled(radial.vertices);
    parent = new int[points];
    end = new int[points];
    endsTie = new boolean[points];
    chainPu = new double[3 * points];
    for (int point = 0; point < points; point++) {
      pointAt[vertex[point]] = point;
      endsTie[point] = tieEnds[vertex[point]];
      chainPu[3 * point + 2] = Double.POSITIVE_INFINITY;
      int above = radial.parent[vertex[point]];
      for (; above != NONE && !kept[above]; above = radial.parent[above]) {
        if (radial.sectionAt[above] != NONE) {
          chainPu[3 * point] += seriesPu[3 * above];
          chainPu[3 * point + 1] += seriesPu[3 * above + 1];
          chainPu[3 * point + 2] = Math.min(chainPu[3 * point + 2], seriesPu[3 * above + 2]);
        }
      }
      parent[point] = above == NONE ? NONE : pointAt[above];
    }
    for (int point = points - 1; point >= 0; point--) {
      end[point] = Math.max(end[point], point + 1);
      if (parent[point] != NONE) {
        end[parent[point]] = Math.max(end[parent[point]], end[point]);
      }
    }
  }

  private static boolean[] kept(Radial radial, double[] activePu, boolean[] tieEnds) {
    boolean[] kept = new boolean[radial.vertices];
    int[] branches = new int[radial.vertices];
    for (int v = radial.vertices - 1; v >= 0; v--) {
      int above = radial.parent[v];
      kept[v] =
          above == NONE
              || radial.parent[above] == NONE
              || activePu[v] > 0
              || tieEnds[v]
              || branches[v] > 1;
      if (above != NONE && (kept[v] || branches[v] > 0)) {
        branches[above]++;
      }
    }
    return kept;
  }
}
