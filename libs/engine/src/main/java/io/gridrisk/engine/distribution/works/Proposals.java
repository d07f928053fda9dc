package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.internal.Blocks;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks promising works by the blocks' contributions, as Aschidamini (2022) does. Each is then
 * studied in full.
 */
final class Proposals {
  private final Site site;
  private final Radial radial;
  private final Blocks blocks;
  private final int count;

  /** Largest contribution to SAIDI first. */
  private final List<Integer> worstBlocks;

  Proposals(Site site, int count) {
    this.site = site;
    this.count = count;
    radial = site.radial;
    blocks = site.network.blocks;
    Effects effects = new Effects(site.network.impacts());
    double[] customerHours = new double[blocks.count];
    for (int fault = 0; fault < effects.table.firstOutage; fault++) {
      customerHours[effects.table.block(fault)] +=
          effects.table.perYear(fault) * effects.customerHours[fault];
    }
    worstBlocks = bestFirst(customerHours);
  }

  /** The positions of the positive scores, highest first. */
  static List<Integer> bestFirst(double[] scores) {
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .toList();
  }

  Stream<Work> automation() {
    return worstBlocks.stream()
        .map(blocks::devicesOf)
        .filter(
            devices ->
                !devices.isEmpty()
                    && devices.stream()
                        .allMatch(d -> d.type() == Device.Type.SWITCH && !d.remote()))
        .limit(count)
        .map(
            devices ->
                new Work(
                    "automate-" + devices.get(0).id(),
                    Work.Type.AUTOMATION,
                    devices.get(0).id(),
                    null,
                    null,
                    null,
                    null,
                    false,
                    null,
                    null));
  }

  Stream<Work> reconductoring() {
    return worstBlocks.stream()
        .flatMap(
            block ->
                Arrays.stream(blocks.sectionsOf(block))
                    .filter(site::isLine)
                    .limit(1)
                    .mapToObj(
                        s ->
                            new Work(
                                "reconductor-" + blocks.id(block),
                                Work.Type.RECONDUCTORING,
                                null,
                                radial.model.sections().get(s).id(),
                                null,
                                null,
                                null,
                                false,
                                null,
                                null)))
        .limit(count);
  }

  /** In each block, where the repair hours below times the customers spared them is greatest. */
  Stream<Work> switches() {
    double[] hoursBelow = new double[radial.vertices];
    long[] customersBelow = new long[radial.vertices];
    for (int row : radial.loads.members) {
      customersBelow[radial.vertexOfLoad(row)] += radial.model.loads().get(row).customers();
    }
    for (int v = radial.vertices - 1; v >= 0; v--) {
      int s = radial.sectionAt[v];
      hoursBelow[v] += s == NONE ? 0 : radial.data.permanentPerYear[s] * radial.data.repairHours[s];
      if (radial.parent[v] != NONE) {
        customersBelow[radial.parent[v]] += customersBelow[v];
        hoursBelow[radial.parent[v]] += blocks.head[blocks.blockAt[v]] == v ? 0 : hoursBelow[v];
      }
    }
    double[] scores = new double[blocks.count];
    int[] places = new int[blocks.count];
    for (int v = 0; v < radial.vertices; v++) {
      int block = blocks.blockAt[v];
      double score =
          hoursBelow[v] * (double) (customersBelow[blocks.head[block]] - customersBelow[v]);
      if (radial.sectionAt[v] != NONE
          && site.isLine(radial.sectionAt[v])
          && score > scores[block]) {
        scores[block] = score;
        places[block] = v;
      }
    }
    return bestFirst(scores).stream()
        .limit(count)
        .map(
            block -> {
              String section = radial.model.sections().get(radial.sectionAt[places[block]]).id();
              return new Work(
                  "switch-" + section,
                  Work.Type.SWITCH,
                  null,
                  section,
                  radial.nodeId(radial.parent[places[block]]),
                  null,
                  null,
                  false,
                  null,
                  null);
            });
  }
}
