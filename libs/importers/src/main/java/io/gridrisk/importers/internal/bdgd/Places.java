package io.gridrisk.importers.internal.bdgd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Where the nodes are, and which of them are at a point. */
final class Places {
  /** Two things this close are on one pole. */
  private static final double NEAR_METRES = 2;

  /** Of the links at a node, this many are asked where it is. */
  private static final int WITNESSES = 4;

  private final STRtree index = new STRtree();

  /** Locates the nodes. */
  Places(Network network) {
    network.links.stream().filter(link -> link.course.length > 2).forEach(Places::orient);
    for (Link link : network.links) {
      if (link.course.length > 0) {
        locate(link.from, Shapes.first(link.course));
        locate(link.to, Shapes.last(link.course));
      }
    }
  }

  /** Spans are drawn from either end, so each is turned to meet its neighbours. */
  private static void orient(Link span) {
    double[] first = Shapes.first(span.course);
    double[] last = Shapes.last(span.course);
    if (gap(span, span.from, last) + gap(span, span.to, first)
        < gap(span, span.from, first) + gap(span, span.to, last)) {
      span.course = Shapes.reversed(span.course);
    }
  }

  /** From a point to the nearest end of another link at a node; 0 if there is none. */
  private static double gap(Link span, Joint at, double[] point) {
    double least = Double.POSITIVE_INFINITY;
    for (Link other : at.links.subList(0, Math.min(WITNESSES, at.links.size()))) {
      if (!other.equals(span) && other.course.length > 0) {
        least = Math.min(least, Shapes.metres(point, Shapes.first(other.course)));
        least = Math.min(least, Shapes.metres(point, Shapes.last(other.course)));
      }
    }
    return Double.isInfinite(least) ? 0 : least;
  }

  /** The spans come first among the links, so their ends win. */
  private void locate(Joint joint, double[] point) {
    if (joint.point.length == 0) {
      joint.point = point;
      index.insert(new Envelope(point[0], point[0], point[1], point[1]), joint);
    }
  }

  /** The nodes at a point, the nearest first. */
  List<Joint> near(double[] point) {
    List<Joint> found = new ArrayList<>();
    if (point.length > 0) {
      Envelope around = new Envelope(point[0], point[0], point[1], point[1]);
      // Degrees of longitude are shorter, by less than this up to 70 degrees of latitude.
      around.expandBy(3 * NEAR_METRES / Shapes.metresPerUnit(point));
      index.query(around, joint -> found.add((Joint) joint));
      found.removeIf(
          joint -> joint.links.isEmpty() || Shapes.metres(point, joint.point) > NEAR_METRES);
      found.sort(
          Comparator.comparingDouble((Joint joint) -> Shapes.metres(point, joint.point))
              .thenComparing(joint -> joint.id));
    }
    return found;
  }
}
