package io.gridrisk.engine.distribution.protection.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Feeders with their devices, and the questions about position that the checks share. */
final class Scheme {
  final List<Stretch> sections;
  final SortedMap<Integer, Installed> devices;
  final DeviceCurrents currents;
  final Criteria criteria;

  /** In and below each section. */
  final double[] customersBelow;

  final double customers;

  Scheme(
      List<Stretch> sections,
      Map<Integer, Installed> devices,
      DeviceCurrents currents,
      Criteria criteria) {
    this.sections = sections;
    this.devices = new TreeMap<>(devices);
    this.currents = currents;
    this.criteria = criteria;
    customersBelow = new double[sections.size()];
    for (int i = sections.size() - 1; i >= 0; i--) {
      customersBelow[i] += sections.get(i).customers();
      if (parent(i) >= 0) {
        customersBelow[parent(i)] += customersBelow[i];
      }
    }
    customers = sections.stream().mapToDouble(Stretch::customers).sum();
  }

  int parent(int section) {
    return sections.get(section).parent();
  }

  String id(int section) {
    return sections.get(section).id();
  }

  Installed device(int section) {
    return Objects.requireNonNull(devices.get(section));
  }

  /** The sections with a breaker, recloser or fuse, from this one up to the source. */
  List<Integer> protectionFrom(int section) {
    List<Integer> found = new ArrayList<>();
    for (int i = section; i >= 0; i = parent(i)) {
      Installed device = devices.get(i);
      if (device != null && (device.isFuse() || device.hasRelay())) {
        found.add(i);
      }
    }
    return found;
  }

  /** The share of all customers that are in and below a section. */
  double shareBelow(int section) {
    return customers == 0 ? 0 : customersBelow[section] / customers;
  }
}
