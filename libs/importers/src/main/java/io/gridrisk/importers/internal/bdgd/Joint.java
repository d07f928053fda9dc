package io.gridrisk.importers.internal.bdgd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An electrical node, which BDGD calls a PAC. */
final class Joint {
  final String id;
  final List<Link> links = new ArrayList<>(2);
  double[] point = Shapes.NONE;

  /** The feeder that reaches it; null while it is dead. */
  @Nullable String supply;

  /** The links from the source. */
  int depth = Integer.MAX_VALUE;

  private Joint leader = this;

  Joint(String id) {
    this.id = id;
  }

  boolean isLive() {
    return supply != null;
  }

  /** Whether links of several feeders meet here. */
  boolean isBorder() {
    return links.stream().filter(link -> !link.open).map(link -> link.feeder).distinct().count()
        > 1;
  }

  /** Merges the two nodes' groups, and says whether they were apart. */
  boolean unite(Joint other) {
    Joint mine = root();
    Joint theirs = other.root();
    theirs.leader = mine;
    return !mine.equals(theirs);
  }

  private Joint root() {
    Joint at = this;
    while (!at.leader.equals(at)) {
      at.leader = at.leader.leader;
      at = at.leader;
    }
    return at;
  }
}
