package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Node;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Distances between nearby nodes. Coordinates are degrees in the geographic systems listed, and
 * else metres.
 */
final class Geography {
  /** WGS 84, SIRGAS 2000, SAD69, NAD83 and ETRS89. */
  private static final Set<String> IN_DEGREES =
      Set.of("EPSG:4326", "OGC:CRS84", "EPSG:4674", "EPSG:4618", "EPSG:4269", "EPSG:4258");

  /** The UTM zones on WGS 84, SIRGAS 2000 and ETRS89. */
  private static final Pattern IN_METRES =
      Pattern.compile("EPSG:(32[67]\\d\\d|319[6-8]\\d|258[23]\\d)|METRES");

  private static final double KM_PER_DEGREE = 111.195;

  private final Map<String, Node> nodes = new HashMap<>();
  private final boolean inDegrees;

  Geography(Distribution model) {
    String crs = Objects.requireNonNullElse(model.crs(), "").strip().toUpperCase(Locale.ROOT);
    inDegrees = IN_DEGREES.contains(crs);
    if (inDegrees || IN_METRES.matcher(crs).matches()) {
      model.nodes().forEach(node -> nodes.put(node.id(), node));
    }
  }

  boolean isKnown() {
    return !nodes.isEmpty();
  }

  /** NaN for a node with no coordinates. */
  double northKm(String id) {
    Node node = nodes.get(id);
    return node == null ? Double.NaN : node.y() * (inDegrees ? KM_PER_DEGREE : 1e-3);
  }

  /** NaN if either has no coordinates. */
  double distanceKm(String oneId, String otherId) {
    Node one = nodes.get(oneId);
    Node other = nodes.get(otherId);
    if (one == null || other == null) {
      return Double.NaN;
    }
    double east =
        (one.x() - other.x())
            * (inDegrees
                ? KM_PER_DEGREE * StrictMath.cos(Math.toRadians((one.y() + other.y()) / 2))
                : 1e-3);
    return StrictMath.hypot(east, northKm(oneId) - northKm(otherId));
  }
}
