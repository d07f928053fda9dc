package io.gridrisk.importers.opendss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import io.gridrisk.engine.distribution.Device;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import io.gridrisk.engine.distribution.Source;
import static java.util.Objects.requireNonNullElse;

import io.gridrisk.importers.opendss.Remarks.Topic;

/** Walks out from the sources, for what depends on which end of a branch is fed. */
final class Tracing {
  private final Remarks remarks;
  private final Map<String, List<Branch>> branchesAt = new HashMap<>();
  private final Map<String, Double> kvAt = new HashMap<>();
  private final Set<String> meteredBuses = new HashSet<>();
  private final Set<Branch> reached = new HashSet<>();
  private final List<Branch> unmetered = new ArrayList<>();
  private final Deque<String> queue = new ArrayDeque<>();
  private final boolean hasRealLoop;

  Tracing(List<Source> sources, List<Branch> branches, Remarks remarks) {
    this.remarks = remarks;
    hasRealLoop = hasRealLoop(sources, branches);
    for (Branch branch : branches) {
      for (String bus : branch.buses) {
        branchesAt.computeIfAbsent(bus, key -> new ArrayList<>()).add(branch);
      }
    }
    for (Source source : sources) {
      kvAt.put(source.node(), requireNonNullElse(source.nominalKv(), 0.0));
      queue.add(source.node());
    }
    while (!queue.isEmpty()) {
      String bus = queue.remove();
      for (Branch branch : branchesAt.getOrDefault(bus, List.of())) {
        if (!branch.isOpen(branch.endAt(bus)) && reached.add(branch)) {
          cross(branch, bus);
        }
      }
    }
  }

  boolean touches(String bus) {
    return branchesAt.containsKey(bus);
  }

  private void cross(Branch branch, String bus) {
    int far = 1 - branch.endAt(bus);
    double kv = kvAt.getOrDefault(bus, 0.0);
    branch.kv = branch.kv == null ? kv : branch.kv;
    boolean metered = branch.meter != null || meteredBuses.contains(bus);
    if (!metered) {
      unmetered.add(branch);
    }
    if (branch.isOpen(far)) {
      return;
    }
    Device device = branch.devices[far];
    if (device != null && device.type().protects() && branch.failuresPerYear > 0) {
      remarks.add(Topic.FAR_END, device.id());
    }
    String next = branch.buses[far];
    if (!kvAt.containsKey(next)) {
      boolean transforms = branch.ratedKv[far] > 0 && branch.ratedKv[far] != branch.ratedKv[1 - far];
      kvAt.put(next, transforms ? branch.ratedKv[far] : kv);
      queue.add(next);
      if (metered) {
        meteredBuses.add(next);
      }
    } else if (!hasRealLoop) {
      branch.buses[far] = next + " (" + branch.id + ")";
      if (device != null) {
        branch.place(far, device.id(), device.type(), false);
      }
      remarks.add(Topic.SPLIT_PHASES, branch.id);
    }
  }

  /** RelCalc studies what lies below an energy meter, and takes the supply to it for perfect. */
  void keepToMeters(Collection<DssObject> loads) {
    if (meteredBuses.isEmpty()) {
      return;
    }
    List<DssObject> outside = loads.stream()
        .filter(load -> kvAt.containsKey(load.bus(1)) && !meteredBuses.contains(load.bus(1))).toList();
    outside.forEach(load -> remarks.add(Topic.OUTSIDE_METERS, load.id()));
    for (Branch branch : outside.isEmpty() ? unmetered : List.<Branch>of()) {
      if (branch.failuresPerYear > 0) {
        remarks.add(Topic.ABOVE_METERS, branch.id);
        branch.failuresPerYear = 0;
      }
    }
  }

  /** Whether any one phase closes on itself. The model's own check then names the loop. */
  private static boolean hasRealLoop(List<Source> sources, List<Branch> branches) {
    Map<String, String> parents = new HashMap<>();
    for (Source source : sources) {
      for (int phase = 1; phase <= 3; phase++) {
        parents.put(source.node() + "." + phase, "phase " + phase);
      }
    }
    for (Branch branch : branches) {
      for (List<String> conductor : branch.isClosed() ? branch.conductors : Set.<List<String>>of()) {
        if (conductor.get(0).endsWith(".0") || conductor.get(1).endsWith(".0")) {
          continue;
        }
        String one = root(conductor.get(0), parents);
        String other = root(conductor.get(1), parents);
        if (one.equals(other)) {
          return true;
        }
        parents.put(one, other);
      }
    }
    return false;
  }

  private static String root(String start, Map<String, String> parents) {
    String node = start;
    for (String parent = parents.get(node); parent != null; parent = parents.get(node)) {
      String grandparent = parents.getOrDefault(parent, parent);
      parents.put(node, grandparent);
      node = grandparent;
    }
    return node;
  }
}
