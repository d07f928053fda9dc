package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Section;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A section in the making: one element between two buses, or several side by side. */
final class Branch {
  final DssObject element;
  final String id;

  /** The buses at its two ends. */
  final String[] buses;

  /** The element's terminal at each end, or 0 at the star point of a transformer. */
  final int[] terminals;

  /** A transformer's rated voltage at each end, line to line, or 0. */
  final double[] ratedKv = new double[2];

  /** The device at each end. */
  final @Nullable Device[] devices = new Device[2];

  /** The pairs of nodes, such as {@code 650.1}, that its phases join. */
  final Set<List<String>> conductors = new LinkedHashSet<>();

  double failuresPerYear;
  double repairHours;
  @Nullable Double lengthKm;
  @Nullable Impedance impedance;
  @Nullable Double ampacityA;
  @Nullable Double kv;

  /** The energy meter on it. */
  @Nullable String meter;

  Branch(DssObject element, String id, String from, int fromTerminal, String to, int toTerminal) {
    this.element = element;
    this.id = id;
    buses = new String[] {from, to};
    terminals = new int[] {fromTerminal, toTerminal};
    for (int phase = 1; phase <= Math.min(3, element.phases()); phase++) {
      conductors.add(
          Stream.of(
                  from + "." + element.node(fromTerminal, phase),
                  to + "." + element.node(toTerminal, phase))
              .sorted()
              .toList());
    }
  }

  boolean isTransformer() {
    return element.type.hasWindings();
  }

  boolean isOpen(int end) {
    Device device = devices[end];
    return device != null && device.normallyOpen();
  }

  boolean isClosed() {
    return !isOpen(0) && !isOpen(1);
  }

  /** Which end is at this bus. */
  int endAt(String bus) {
    return buses[0].equals(bus) ? 0 : 1;
  }

  void place(int end, String deviceId, Device.Type type, boolean open) {
    Device device = Device.of(deviceId, type, id, buses[end]);
    devices[end] = open ? device.open() : device;
  }

  Section section() {
    return new Section(
        id,
        buses[0],
        buses[1],
        isTransformer() ? Section.Type.TRANSFORMER : null,
        meter,
        null,
        lengthKm,
        failuresPerYear,
        null,
        failuresPerYear > 0 || repairHours > 0 ? repairHours : null,
        null,
        impedance == null ? null : Math.max(0, impedance.resistanceOhm()),
        impedance == null ? null : Math.max(0, impedance.reactanceOhm()),
        ampacityA == null || ampacityA <= 0 ? null : ampacityA,
        kv == null || kv < 0.1 ? null : kv,
        null);
  }
}
