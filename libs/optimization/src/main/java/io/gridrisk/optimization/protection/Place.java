package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A section of a feeder, with room for one device at its start.
 *
 * @param feeder its circuit's position, and {@code local} its own in that circuit
 * @param parent its position among all places; -1 at a feeder's head
 * @param section where a device here stands in the model, with {@code node}
 * @param trunk whether it is on the way to a tie or, on a feeder with none, to the most customers
 * @param loadA at peak, with no generator in service
 */
record Place(
    String id,
    int feeder,
    int local,
    int parent,
    String section,
    String node,
    boolean trunk,
    int customers,
    double permanentPerYear,
    double temporaryPerYear,
    double repairHours,
    double switchingHours,
    double transferHours,
    double loadA,
    @Nullable Device existing) {

  boolean isHead() {
    return parent < 0;
  }

  boolean holds(Device.Type type) {
    return existing != null && existing.type() == type;
  }

  /** What the programmes take a device for. */
  static Kind kind(Device device) {
    return switch (device.type()) {
      case BREAKER, RECLOSER -> Kind.RECLOSER;
      case FUSE -> Kind.FUSE;
      case SECTIONALISER, SWITCH, FAULT_INDICATOR -> Kind.SWITCH;
    };
  }

  static Device.Type type(Kind kind) {
    return switch (kind) {
      case RECLOSER -> Device.Type.RECLOSER;
      case FUSE -> Device.Type.FUSE;
      case SWITCH -> Device.Type.SWITCH;
    };
  }
}
