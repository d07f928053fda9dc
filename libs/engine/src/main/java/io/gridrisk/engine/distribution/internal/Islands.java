package io.gridrisk.engine.distribution.internal;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Section;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A valid network's islands, found by their nodes and sections. */
final class Islands {
  private final Set<Island> all = new LinkedHashSet<>();
  private final Map<String, Island> byNode = new HashMap<>();
  private final Map<String, Island> bySection = new HashMap<>();
  private final Map<String, List<Device>> openByNode = new HashMap<>();

  Collection<Island> all() {
    return all;
  }

  @Nullable Island ofNode(String id) {
    return byNode.get(id);
  }

  @Nullable Island ofSection(String id) {
    return bySection.get(id);
  }

  /** The islands of the sections that are open at a node, once for each device. */
  List<Island> openAt(String node) {
    return openByNode.getOrDefault(node, List.of()).stream()
        .map(device -> requireNonNull(bySection.get(device.section())))
        .toList();
  }

  /** What lies beyond each of an island's open ends, which may be itself. */
  List<Island> beyond(Island island) {
    List<Island> others = new ArrayList<>();
    island.openDevices.forEach(device -> others.add(requireNonNull(byNode.get(device.node()))));
    island.gates().forEach(node -> others.addAll(openAt(node)));
    return others;
  }

  /**
   * The starts and all that a tie from them can reach: their neighbours, directly or through dead
   * islands.
   */
  Set<Island> around(Collection<Island> starts) {
    Set<Island> found = new LinkedHashSet<>(starts);
    Deque<Island> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      for (Island next : beyond(open.remove())) {
        if (found.add(next) && !next.isLive()) {
          open.add(next);
        }
      }
    }
    return found;
  }

  /** The islands of some valid rows that are to take the place of others. Changes nothing yet. */
  List<Island> cut(
      NetworkRows rows,
      Set<Island> replaced,
      Map<String, Conductor> conductors,
      Map<String, Feeder> feeders) {
    int count = rows.sections.size();
    Map<String, Integer> sectionRows = new HashMap<>(2 * count);
    rows.sections.forEach(section -> sectionRows.put(section.id(), sectionRows.size()));
    boolean[] isOpen = new boolean[2 * count];
    for (Device device : rows.devices) {
      int row = requireNonNull(sectionRows.get(device.section()));
      isOpen[2 * row + (rows.sections.get(row).from().equals(device.node()) ? 0 : 1)] |=
          device.normallyOpen();
    }
    // Union-find over the sections, followed by the nodes.
    int[] leaders = IntStream.range(0, 3 * count).toArray();
    Map<String, Integer> nodes = new LinkedHashMap<>(2 * count);
    for (int end = 0; end < isOpen.length; end++) {
      Section section = rows.sections.get(end / 2);
      String node = end % 2 == 0 ? section.from() : section.to();
      Island owner = isOpen[end] ? byNode.get(node) : null;
      if (owner == null || replaced.contains(owner)) {
        int number = nodes.computeIfAbsent(node, id -> count + nodes.size());
        if (!isOpen[end]) {
          leaders[leader(leaders, number)] = leader(leaders, end / 2);
        }
      }
    }
    Map<Integer, Gathered> groups = new LinkedHashMap<>();
    Function<@Nullable Integer, Gathered> groupOf =
        number ->
            groups.computeIfAbsent(
                leader(leaders, requireNonNull(number)),
                leader -> new Gathered(new NetworkRows(), new ArrayList<>()));
    nodes.forEach((id, number) -> groupOf.apply(number).nodes().add(id));
    for (int row = 0; row < count; row++) {
      groupOf.apply(row).rows().sections.add(rows.sections.get(row));
    }
    rows.devices.forEach(
        row -> groupOf.apply(sectionRows.get(row.section())).rows().devices.add(row));
    rows.sources.forEach(row -> groupOf.apply(nodes.get(row.node())).rows().sources.add(row));
    rows.loads.forEach(row -> groupOf.apply(nodes.get(row.node())).rows().loads.add(row));
    return groups.values().stream()
        .map(
            group ->
                new Island(
                    group.rows(), group.nodes(), conductors, feeders, openByNode::containsKey))
        .toList();
  }

  void replace(Collection<Island> gone, Collection<Island> added) {
    for (Island island : gone) {
      all.remove(island);
      for (Device device : island.openDevices) {
        List<Device> open = requireNonNull(openByNode.get(device.node()));
        open.remove(device);
        if (open.isEmpty()) {
          openByNode.remove(device.node());
        }
      }
      island.nodes.forEach(byNode::remove);
      island.piece().sections().forEach(section -> bySection.remove(section.id()));
    }
    for (Island island : added) {
      all.add(island);
      island.openDevices.forEach(
          device ->
              openByNode.computeIfAbsent(device.node(), node -> new ArrayList<>()).add(device));
      island.nodes.forEach(node -> byNode.put(node, island));
      island.piece().sections().forEach(section -> bySection.put(section.id(), island));
    }
  }

  private record Gathered(NetworkRows rows, List<String> nodes) {}

  private static int leader(int[] leaders, int member) {
    int at = member;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
