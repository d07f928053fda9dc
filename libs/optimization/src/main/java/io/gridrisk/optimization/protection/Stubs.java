package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The method has devices only at the starts of sections. So each far end that holds one is cut off
 * as a stub: a section of no length, named {@code section@node}.
 */
final class Stubs {
  final Distribution model;

  /** By stub: the section that it was cut from. */
  final Map<String, String> origins = new HashMap<>();

  Stubs(Distribution whole, List<Circuit> circuits) {
    Map<String, String> farNodes = new HashMap<>();
    for (Circuit circuit : circuits) {
      for (int i = 0; i < circuit.size; i++) {
        farNodes.put(circuit.sectionIds[i], circuit.endNodes[i]);
      }
    }
    whole.devices().stream()
        .filter(Device::normallyOpen)
        .forEach(tie -> farNodes.remove(tie.section()));
    Set<String> cut =
        whole.devices().stream()
            .filter(device -> device.type() != Device.Type.FAULT_INDICATOR)
            .filter(device -> device.node().equals(farNodes.get(device.section())))
            .map(Device::section)
            .collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    whole.sections().forEach(row -> taken.addAll(List.of(row.id(), row.from(), row.to())));
    List<Section> sections = new ArrayList<>();
    for (Section row : whole.sections()) {
      if (cut.contains(row.id())) {
        String far = Objects.requireNonNull(farNodes.get(row.id()));
        String stub = row.id() + "@" + far;
        while (!taken.add(stub)) {
          stub += "'";
        }
        origins.put(stub, row.id());
        sections.add(endingAt(row, far, stub));
        sections.add(Section.of(stub, stub, far, 0, 0, 0));
      } else {
        sections.add(row);
      }
    }
    // Places hold the model's own rows. The circuits need only the ties, and the feeders' names.
    model =
        whole
            .withSections(sections)
            .withDevices(
                whole.devices().stream()
                    .filter(
                        row ->
                            !cut.contains(row.section())
                                || !row.node().equals(farNodes.get(row.section())))
                    .toList());
  }

  private static Section endingAt(Section row, String far, String node) {
    return new Section(
        row.id(),
        row.from().equals(far) ? node : row.from(),
        row.to().equals(far) ? node : row.to(),
        row.type(),
        row.feeder(),
        row.conductor(),
        row.lengthKm(),
        row.failuresPerYear(),
        row.temporaryFailuresPerYear(),
        row.repairHours(),
        row.locatedFaultsPerYear(),
        row.resistanceOhm(),
        row.reactanceOhm(),
        row.ampacityA(),
        row.kv(),
        row.geometry());
  }
}
