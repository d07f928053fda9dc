package io.gridrisk.engine.distribution.internal;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import java.util.BitSet;
import java.util.List;

/**
 * A source's tree as its neighbours see it when transfers have no limits: the paths from the source
 * to its ties, with their feeders' names and times but no figures. Most edits leave it as it was.
 */
final class Skeleton {
  private Skeleton() {}

  /** {@code gates} are the tree's nodes at which any section is open. */
  static Distribution of(Distribution tree, List<String> gates) {
    NetworkRows rows = new NetworkRows();
    rows.sources.add(NetworkRows.neverFailing(tree.sources().get(0)));
    if (tree.sections().isEmpty()) {
      return rows.piece(null, List.of(), tree.feeders());
    }
    Radial radial = requireNonNull(Inspection.ofPiece(tree).radial());
    BitSet kept = new BitSet();
    gates.forEach(node -> keepPath(radial, radial.vertexOfNode[radial.wiring.node(node)], kept));
    for (int end = 0; end < radial.wiring.isOpen.length; end++) {
      if (radial.wiring.isOpen[end]) {
        keepPath(radial, radial.vertexOfSection[end / 2], kept);
      }
    }
    kept.stream()
        .map(v -> radial.sectionAt[v])
        .filter(row -> row != Wiring.NONE)
        .forEach(row -> rows.sections.add(bare(tree.sections().get(row))));
    for (int row = 0; row < tree.devices().size(); row++) {
      Device device = tree.devices().get(row);
      boolean namesFeeder = device.node().equals(rows.sources.get(0).node());
      if ((device.normallyOpen() || namesFeeder)
          && kept.get(radial.vertexOfSection[radial.wiring.endOfDevice[row] / 2])) {
        rows.devices.add(device);
      }
    }
    return rows.piece(null, List.of(), tree.feeders());
  }

  private static void keepPath(Radial radial, int vertex, BitSet kept) {
    for (int v = vertex; v != Wiring.NONE && !kept.get(v); v = radial.parent[v]) {
      kept.set(v);
    }
  }

  private static Section bare(Section section) {
    return new Section(
        section.id(),
        section.from(),
        section.to(),
        null,
        section.feeder(),
        null,
        null,
        0.0,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
