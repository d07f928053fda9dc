package io.gridrisk.importers.internal.opendss;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Walks out from the sources, for what depends on which end of a branch is fed. */
final class Tracing {
  private final Remarks remarks;
  private final Map<String, List<Branch>> branchesAt = new HashMap<>();
  private final Map<String, Double> kvAt = new HashMap<>();
  private final Set<String> meteredBuses = new HashSet<>();
  private final Set<Branch> reached = new HashSet<>();
  private final List<Branch> unmetered = new ArrayList<>();
  private final Deque<String> queue = new ArrayDeque<>();

  /** For each bus, the first bus after the nearest device above it. */
  private final Map<String, String> blockAt = new HashMap<>();

  /** The branches that close a loop through a device, each with the end that does so. */
  private final Map<Branch, Integer> closing = new LinkedHashMap<>();

  Tracing(List<Source> sources, List<Branch> branches, Remarks remarks) {
    this.remarks = remarks;
    for (Branch branch : branches) {
      for (String bus : branch.buses) {
        branchesAt.computeIfAbsent(bus, key -> new ArrayList<>()).add(branch);
      }
    }
    for (Source source : sources) {
      kvAt.put(source.node(), requireNonNullElse(source.nominalKv(), 0.0));
      blockAt.put(source.node(), source.node());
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
    if (!closing.isEmpty() && !hasRealLoop(sources, branches)) {
      closing.forEach((branch, end) -> detach(branch, end, Topic.SPLIT_PHASES));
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
    boolean plain = branch.devices[0] == null && branch.devices[1] == null;
    if (!kvAt.containsKey(next)) {
      blockAt.put(next, plain ? requireNonNull(blockAt.get(bus)) : next);
      boolean transforms =
          branch.ratedKv[far] > 0 && branch.ratedKv[far] != branch.ratedKv[1 - far];
      kvAt.put(next, transforms ? branch.ratedKv[far] : kv);
      queue.add(next);
      if (metered) {
        meteredBuses.add(next);
      }
    } else if (plain && Objects.equals(blockAt.get(bus), blockAt.get(next))) {
      detach(branch, far, Topic.PLAIN_LOOPS);
    } else {
      closing.put(branch, far);
    }
  }

  private void detach(Branch branch, int end, Topic topic) {
    branch.buses[end] += " (" + branch.id + ")";
    branch.conductors.clear();
    Device device = branch.devices[end];
    if (device != null) {
      branch.place(end, device.id(), device.type(), false);
    }
    remarks.add(topic, branch.id);
  }

  /** RelCalc studies what lies below an energy meter, and takes the supply to it for perfect. */
  void keepToMeters(Collection<DssObject> loads) {
    if (meteredBuses.isEmpty()) {
      return;
    }
    List<DssObject> outside =
        loads.stream()
            .filter(load -> kvAt.containsKey(load.bus(1)) && !meteredBuses.contains(load.bus(1)))
            .toList();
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
      for (List<String> conductor :
          branch.isClosed() ? branch.conductors : Set.<List<String>>of()) {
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
