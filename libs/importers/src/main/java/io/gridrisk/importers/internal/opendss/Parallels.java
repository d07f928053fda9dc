package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one branch of a bank of single-phase units, or of any closed elements side by side. */
final class Parallels {
  private Parallels() {}

  static List<Branch> merge(List<Branch> branches, Remarks remarks) {
    Map<Object, List<Branch>> groups = new LinkedHashMap<>();
    for (Branch branch : branches) {
      Object key = branch.isClosed() ? Stream.of(branch.buses).sorted().toList() : branch;
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(branch);
    }
    return groups.values().stream()
        .map(group -> group.size() == 1 ? group.get(0) : one(group, remarks))
        .toList();
  }

  /** A transformer leads, since the jumper of an open-delta regulator is a line. */
  private static Branch one(List<Branch> group, Remarks remarks) {
    Branch lead = group.stream().filter(Branch::isTransformer).findFirst().orElse(group.get(0));
    remarks.add(
        Topic.PARALLELS,
        group.stream().limit(4).map(branch -> branch.id).collect(Collectors.joining(" + "))
            + (group.size() > 4 ? " + ..." : ""));
    double perYear = group.stream().mapToDouble(branch -> branch.failuresPerYear).sum();
    if (perYear > 0) {
      lead.repairHours =
          group.stream().mapToDouble(branch -> branch.failuresPerYear * branch.repairHours).sum()
              / perYear;
    }
    lead.failuresPerYear = perYear;
    ratings(
        lead,
        group.stream().filter(branch -> branch.isTransformer() == lead.isTransformer()).toList());
    devices(lead, group, remarks);
    for (Branch branch : group) {
      lead.conductors.addAll(List.copyOf(branch.conductors));
      lead.meter = lead.meter == null ? branch.meter : lead.meter;
    }
    return lead;
  }

  /** The members are taken to be alike. Three single-phase lines make one circuit. */
  private static void ratings(Branch lead, List<Branch> members) {
    double circuits =
        lead.isTransformer()
            ? members.size()
            : Math.max(
                1,
                members.stream().mapToInt(branch -> Math.min(3, branch.element.phases())).sum()
                    / 3.0);
    lead.impedance = lead.impedance == null ? null : lead.impedance.times(1 / circuits);
    lead.ampacityA = lead.ampacityA == null ? null : lead.ampacityA * circuits;
  }

  /** The whole can be opened only if every member can, and is protected only if every member is. */
  private static void devices(Branch lead, List<Branch> group, Remarks remarks) {
    boolean allOpenable =
        group.stream().allMatch(branch -> devicesOf(branch).findAny().isPresent());
    boolean allProtected =
        group.stream()
            .allMatch(branch -> devicesOf(branch).anyMatch(device -> device.type().protects()));
    List<Device> all =
        group.stream()
            .flatMap(Parallels::devicesOf)
            .sorted(Comparator.comparing(device -> device.type().protects() != allProtected))
            .toList();
    Arrays.fill(lead.devices, null);
    for (Device device : all) {
      int end = lead.endAt(device.node());
      if (!allOpenable || (device.type().protects() && !allProtected)) {
        remarks.add(Topic.BYPASSED_DEVICES, device.id());
      } else if (lead.devices[end] == null) {
        lead.place(end, device.id(), device.type(), false);
      } else {
        remarks.add(Topic.DOUBLED_DEVICES, device.id());
      }
    }
  }

  private static Stream<Device> devicesOf(Branch branch) {
    return Stream.of(branch.devices).filter(Objects::nonNull);
  }
}
