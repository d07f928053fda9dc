package io.gridrisk.optimization.placement;

import io.gridrisk.engine.distribution.Device;
import org.jspecify.annotations.Nullable;

/**
 * A section's end at which a plan may put a device.
 *
 * @param existing the movable device that is there now
 * @param end its number in the network's wiring
 * @param vertex the network's vertex just below it
 */
record Site(String section, String node, @Nullable Device existing, int end, int vertex) {
  Equipment present() {
    return existing == null ? Equipment.NONE : Equipment.of(existing);
  }
}
