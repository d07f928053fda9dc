package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The four switching rules of docs/nodal-method.md, word for word, sharing no engine code. */
public final class Rules {
  public enum State {
    NORMAL,
    MAINTENANCE,
    FAULT,
    REPAIR,
    STUCK
  }

  /** The groups of joined terminals, and the terminals out of service. */
  public record Outcome(Set<Set<String>> groups, Set<String> lost) {}

  private final Map<String, Element> elements = new HashMap<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();
  private final List<String> terminals = new ArrayList<>();
  private final List<String> normallyOpen = new ArrayList<>();

  /** Ids must be numbers, or share a prefix, so that shorter ones come first. */
  public Rules(Substation substation) {
    for (Element element : substation.elements()) {
      elements.put(element.id(), element);
      neighbours.put(element.id(), new ArrayList<>());
      if (element.type().isTerminal()) {
        terminals.add(element.id());
      }
      if (element.normallyOpen()) {
        normallyOpen.add(element.id());
      }
    }
    normallyOpen.sort(
        Comparator.comparing((String id) -> id.replaceAll("[0-9]", ""))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder()));
    for (Connection connection : substation.connections()) {
      neighbours.get(connection.from()).add(connection.to());
      neighbours.get(connection.to()).add(connection.from());
    }
  }

  /** {@code state} lists the elements that are not normal. */
  public Outcome outcome(Map<String, State> state, Set<String> failingOnDemand) {
    Set<String> sources = withState(state, State.MAINTENANCE);
    sources.addAll(withState(state, State.REPAIR));
    normallyOpen.forEach(sources::remove);
    Set<String> zone =
        spread(
            sources,
            id ->
                !normallyOpen.contains(id)
                    && (!elements.get(id).type().isDevice() || state.get(id) == State.STUCK));
    Set<String> out = withNeighbours(zone);

    List<String> closed = new ArrayList<>();
    for (String id : normallyOpen) {
      if (!out.contains(id) && (!state.containsKey(id) || state.get(id) == State.FAULT)) {
        closed.add(id);
      } else {
        out.add(id);
      }
    }
    for (String id : closed) {
      Set<String> lostWhenClosed = read(out).lost();
      out.add(id);
      if (!lostWhenClosed.containsAll(read(out).lost())) {
        out.remove(id);
      }
    }

    Set<String> faults = withState(state, State.FAULT);
    faults.removeAll(out);
    Set<String> faulted =
        spread(
            faults,
            id ->
                !out.contains(id)
                    && (elements.get(id).type() != ElementType.BREAKER
                        || state.get(id) == State.STUCK
                        || failingOnDemand.contains(id)));
    out.addAll(withNeighbours(faulted));
    return read(out);
  }

  private Outcome read(Set<String> out) {
    Set<Set<String>> groups = new HashSet<>();
    Set<String> lost = new HashSet<>(terminals);
    Set<String> placed = new HashSet<>(out);
    for (String terminal : terminals) {
      if (placed.contains(terminal)) {
        continue;
      }
      Set<String> group = spread(Set.of(terminal), id -> !out.contains(id));
      group.removeIf(id -> !elements.get(id).type().isTerminal());
      placed.addAll(group);
      if (group.size() > 1) {
        groups.add(group);
        if (group.stream().anyMatch(id -> elements.get(id).type() == ElementType.CIRCUIT)) {
          lost.removeAll(group);
        }
      }
    }
    return new Outcome(groups, lost);
  }

  private Set<String> spread(Set<String> sources, Predicate<String> passes) {
    Set<String> reached = new HashSet<>(sources);
    Deque<String> open = new ArrayDeque<>(sources);
    while (!open.isEmpty()) {
      for (String next : neighbours.get(open.pop())) {
        if (passes.test(next) && reached.add(next)) {
          open.push(next);
        }
      }
    }
    return reached;
  }

  private Set<String> withNeighbours(Set<String> ids) {
    Set<String> all = new HashSet<>(ids);
    ids.forEach(id -> all.addAll(neighbours.get(id)));
    return all;
  }

  private static Set<String> withState(Map<String, State> state, State wanted) {
    Set<String> ids = new HashSet<>(state.keySet());
    ids.removeIf(id -> state.get(id) != wanted);
    return ids;
  }
}
