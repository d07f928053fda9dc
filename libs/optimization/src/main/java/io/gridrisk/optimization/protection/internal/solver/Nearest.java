package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.optimization.protection.internal.solver.Sites.Site;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * For each site, which site at or above it holds the nearest device of some kinds. The variables
 * are continuous, yet 0 or 1 whenever the devices are: a site's own device is its nearest, and
 * another can be only if it is its parent's.
 */
final class Nearest {
  private final Map<Site, Map<Site, Sum>> bySite = new HashMap<>();

  Nearest(Sites sites, Programme programme, Kind... kinds) {
    for (Site site : sites.all) {
      Sum own = site.holds(kinds);
      if (own.isEmpty() && site.parent != null) {
        bySite.put(site, of(site.parent));
        continue;
      }
      Map<Site, Sum> nearest = new LinkedHashMap<>();
      nearest.put(site, own);
      if (site.parent != null) {
        Sum one = new Sum().plus(1, own);
        for (var upper : of(site.parent).entrySet()) {
          MPVariable inherited = programme.upTo(1);
          programme.atMost(Sum.of(inherited), upper.getValue());
          one.plus(1, inherited);
          nearest.put(upper.getKey(), Sum.of(inherited));
        }
        programme.between(1, one, 1);
      }
      bySite.put(site, nearest);
    }
  }

  /** Nearest first. */
  Map<Site, Sum> of(Site site) {
    return Objects.requireNonNull(bySite.get(site));
  }
}
