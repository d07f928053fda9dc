package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.internal.Blocks;
import io.gridrisk.engine.distribution.internal.Demand;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Short ties for the areas that have none and would gain most from one. Neither end is behind a
 * fuse or a transformer, and both are at one voltage.
 */
final class TieProposals {
  /** How many areas are searched for each tie that is asked for. */
  private static final int AREAS_PER_TIE = 10;

  private final Radial radial;
  private final Blocks blocks;
  private final Demand demand;
  private final Voltages voltages;
  private final Geography geography;
  private final double maxKm;
  private final boolean[] isMainLine;

  /** The main line's nodes that have coordinates, from south to north. */
  private final int[] vertices;

  private final double[] northKm;

  TieProposals(Site site, Geography geography, double maxKm) {
    blocks = site.network.blocks;
    radial = blocks.radial;
    demand = site.network.demand;
    voltages = site.voltages;
    this.geography = geography;
    this.maxKm = maxKm;
    isMainLine = new boolean[radial.vertices];
    for (int v = 0; v < radial.vertices; v++) {
      int block = blocks.blockAt[v];
      boolean isFused =
          blocks.head[block] == v
              && blocks.devicesOf(block).stream().anyMatch(d -> d.type() == Device.Type.FUSE);
      boolean stepsDown =
          radial.sectionAt[v] != NONE
              && blocks.parent[block] != NONE
              && radial.model.sections().get(radial.sectionAt[v]).type()
                  == Section.Type.TRANSFORMER;
      isMainLine[v] =
          radial.parent[v] == NONE || (isMainLine[radial.parent[v]] && !isFused && !stepsDown);
    }
    vertices =
        IntStream.range(0, radial.vertices)
            .filter(v -> isCandidate(v) && blocks.parent[blocks.blockAt[v]] != NONE)
            .boxed()
            .sorted(Comparator.comparingDouble(v -> geography.northKm(radial.nodeId(v))))
            .mapToInt(v -> v)
            .toArray();
    northKm =
        Arrays.stream(vertices).mapToDouble(v -> geography.northKm(radial.nodeId(v))).toArray();
  }

  /**
   * An area's promise is its customers times the repair hours above it that a tie could spare them.
   */
  Stream<Work> best(int count) {
    double[] hoursAbove = new double[blocks.count];
    double[] scores = new double[blocks.count];
    for (int block = 0; block < blocks.count; block++) {
      int above = blocks.parent[block];
      if (above != NONE && !blocks.hasWayOut[block] && isMainLine[blocks.head[block]]) {
        hoursAbove[block] =
            hoursAbove[above]
                + Arrays.stream(blocks.sectionsOf(above))
                    .mapToDouble(s -> radial.data.permanentPerYear[s] * radial.data.repairHours[s])
                    .sum();
        scores[block] = hoursAbove[block] * (double) demand.customers(block, blocks.end[block]);
      }
    }
    return Proposals.bestFirst(scores).stream()
        .limit((long) AREAS_PER_TIE * count)
        .flatMap(
            block ->
                Stream.of(true, false)
                    .flatMap(otherFeeder -> shortest(block, otherFeeder).stream())
                    .limit(1))
        .distinct()
        .limit(count);
  }

  private boolean isCandidate(int v) {
    return radial.sectionAt[v] == NONE
        && isMainLine[v]
        && !Double.isNaN(geography.northKm(radial.nodeId(v)));
  }

  /** From the area to another feeder, or else to its own above the block that feeds it. */
  private Optional<Work> shortest(int block, boolean otherFeeder) {
    int above = blocks.head[blocks.parent[block]];
    Work best = null;
    double bestKm = maxKm;
    for (int near = blocks.head[block]; near < radial.end[blocks.head[block]]; near++) {
      if (!isCandidate(near)) {
        continue;
      }
      String from = radial.nodeId(near);
      double north = geography.northKm(from);
      int found = Arrays.binarySearch(northKm, Math.nextDown(north - bestKm));
      for (int i = found < 0 ? -found - 1 : found;
          i < vertices.length && northKm[i] <= north + bestKm;
          i++) {
        int far = vertices[i];
        if ((far >= above && far < radial.end[above])
            || voltages.differ(near, far)
            || otherFeeder == (radial.feederAt[far] == radial.feederAt[near])) {
          continue;
        }
        double km = geography.distanceKm(from, radial.nodeId(far));
        if (km < bestKm) {
          bestKm = km;
          best =
              new Work(
                  "tie-" + from + "-" + radial.nodeId(far),
                  Work.Type.TIE,
                  null,
                  null,
                  from,
                  radial.nodeId(far),
                  km,
                  false,
                  null,
                  null);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
