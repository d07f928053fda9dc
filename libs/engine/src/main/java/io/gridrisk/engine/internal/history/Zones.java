package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a section on which to enter the faults that a device cleared. */
final class Zones {
  private static final int SWITCHED = 1;
  private static final int PROTECTED = 2;

  private final Radial radial;
  private final Map<String, Integer> rows = new HashMap<>();

  /** By section end: 0, or the strongest kind of device there. */
  private final int[] barrier;

  Zones(Radial radial) {
    this.radial = radial;
    barrier = new int[radial.wiring.nodeOfEnd.length];
    List<Device> devices = radial.model.devices();
    for (int row = 0; row < devices.size(); row++) {
      Device device = devices.get(row);
      rows.put(device.id(), row);
      int end = radial.wiring.endOfDevice[row];
      if (device.type() != Device.Type.FAULT_INDICATOR) {
        barrier[end] = Math.max(barrier[end], device.type().protects() ? PROTECTED : SWITCHED);
      }
    }
  }

  /** The first section past the device, in its block if that has one, and in its zone anyway. */
  @Nullable String sectionBelow(String device) {
    Integer row = rows.get(device);
    if (row == null || radial.wiring.isOpen[radial.wiring.endOfDevice[row]]) {
      return null;
    }
    int end = radial.wiring.endOfDevice[row];
    int own = radial.vertexOfSection[end / 2];
    int node = radial.wiring.nodeOfEnd[end];
    int vertex = radial.vertexOfNode[node];
    if (own == Wiring.NONE) {
      return null;
    }
    if (radial.parent[own] == vertex) {
      return radial.model.sections().get(end / 2).id();
    }
    String best = null;
    int least = PROTECTED;
    for (int child = vertex + 1; child < radial.end[vertex]; child = radial.end[child]) {
      int section = radial.sectionAt[child];
      int head = radial.wiring.nodeOfEnd[2 * section] == node ? 2 * section : 2 * section + 1;
      if (barrier[head] < least) {
        least = barrier[head];
        best = radial.model.sections().get(section).id();
      }
    }
    return best;
  }
}
