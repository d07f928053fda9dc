package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Policy;
import java.util.function.Predicate;

/** Step 2 of the fault response: how long it takes to find a fault. */
final class Location {
  private Location() {}

  /** By section row. */
  static double[] hours(Blocks blocks, Settings settings, FeederTimes times) {
    Radial radial = blocks.radial;
    double[] hours = new double[radial.vertexOfSection.length];
    if (settings.policy() == Policy.PATROL) {
      patrol(radial, settings, times, hours);
    } else if (settings.policy() == Policy.STAGED) {
      for (int b = 0; b < blocks.count; b++) {
        boolean automated =
            any(
                radial,
                blocks.head[b],
                device -> device.remote() && device.type() == Device.Type.SWITCH);
        for (int i = blocks.sections.first[b]; i < blocks.sections.first[b + 1]; i++) {
          int section = blocks.sections.members[i];
          hours[section] =
              times.locationHours(radial.vertexOfSection[section])
                  * (automated ? settings.remoteLocationFraction() : 1);
        }
      }
    }
    return hours;
  }

  /**
   * Louseiro (2021), eq. 1: the whole zone between devices that show whether the fault is beyond
   * them.
   */
  private static void patrol(Radial radial, Settings settings, FeederTimes times, double[] hours) {
    int[] zoneAt = new int[radial.vertices];
    double[] zoneKm = new double[radial.vertices];
    for (int v = 0; v < radial.vertices; v++) {
      boolean starts =
          radial.parent[v] == NONE
              || any(radial, v, device -> device.remote() || device.type() != Device.Type.SWITCH);
      zoneAt[v] = starts ? v : zoneAt[radial.parent[v]];
      if (radial.sectionAt[v] != NONE) {
        zoneKm[zoneAt[v]] += radial.data.lengthsKm[radial.sectionAt[v]];
      }
    }
    for (int v = 0; v < radial.vertices; v++) {
      if (radial.sectionAt[v] != NONE) {
        hours[radial.sectionAt[v]] =
            times.locationHours(v) + zoneKm[zoneAt[v]] / settings.patrolSpeedKmPerHour();
      }
    }
  }

  /** Whether a device just above a vertex passes the test. */
  private static boolean any(Radial radial, int vertex, Predicate<Device> test) {
    int end = radial.endAbove[vertex];
    for (int i = end == NONE ? 0 : radial.devices.first[end];
        i < radial.devices.first[end + 1];
        i++) {
      if (test.test(radial.model.devices().get(radial.devices.members[i]))) {
        return true;
      }
    }
    return false;
  }
}
