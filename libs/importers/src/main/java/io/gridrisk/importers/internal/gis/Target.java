package io.gridrisk.importers.internal.gis;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * The model that a feed changes.
 *
 * @param kind null if it is not stored
 * @param crs its coordinate reference system, if it names one
 */
public record Target(String id, @Nullable String kind, @Nullable String crs) {
  /** That of a stored model. */
  public static Target of(Model model) {
    return new Target(
        model.id(), model.kind(), model instanceof Distribution network ? network.crs() : null);
  }
}
