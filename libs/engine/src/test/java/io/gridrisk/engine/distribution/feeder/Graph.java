package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model as plain names: "n:" for a node and "s:" for a section, joined at section ends. */
final class Graph {
  record End(String section, String node, List<Device> devices) {
    boolean isOpen() {
      return devices.stream().anyMatch(Device::normallyOpen);
    }

    String other(String element) {
      return element.equals(section) ? node : section;
    }
  }

  interface Passage {
    boolean allows(String from, End end);
  }

  final Map<String, List<End>> ends = new HashMap<>();

  /** For each energised element but a source's node, the end that feeds it. */
  final Map<String, End> above = new HashMap<>();

  final Set<String> sources = new LinkedHashSet<>();
  final Set<String> live;

  Graph(Distribution model) {
    for (Section section : model.sections()) {
      for (String node : List.of(section.from(), section.to())) {
        End end =
            new End(
                "s:" + section.id(),
                "n:" + node,
                model.devices().stream()
                    .filter(d -> d.section().equals(section.id()) && d.node().equals(node))
                    .toList());
        ends.computeIfAbsent(end.section(), k -> new ArrayList<>()).add(end);
        ends.computeIfAbsent(end.node(), k -> new ArrayList<>()).add(end);
      }
    }
    model.sources().forEach(source -> sources.add("n:" + source.node()));
    live =
        flood(
            sources,
            (from, end) -> !end.isOpen() && above.putIfAbsent(end.other(from), end) == null);
  }

  /** The passage is asked only about ends that lead somewhere new. */
  Set<String> flood(Collection<String> starts, Passage passage) {
    Set<String> reached = new HashSet<>(starts);
    Deque<String> queue = new ArrayDeque<>(starts);
    while (!queue.isEmpty()) {
      String element = queue.remove();
      for (End end : ends.get(element)) {
        if (!reached.contains(end.other(element)) && passage.allows(element, end)) {
          reached.add(end.other(element));
          queue.add(end.other(element));
        }
      }
    }
    return reached;
  }

  /** From the element up to its source's node. */
  List<String> pathUp(String element) {
    List<String> path = new ArrayList<>(List.of(element));
    for (String at = element; above.containsKey(at); at = path.get(path.size() - 1)) {
      path.add(above.get(at).other(at));
    }
    return path;
  }

  Set<String> below(String element) {
    return flood(List.of(element), (from, end) -> end.equals(above.get(end.other(from))));
  }
}
