package io.gridrisk.engine.substation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays out the buses and bays of an {@link Arrangement}, drawn as in Arentz's appendix D. */
final class Switchyard {
  private final Equipment equipment;
  private final List<Element> terminals = new ArrayList<>();
  private final List<String> terminalIds = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final List<Connection> connections = new ArrayList<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  Switchyard(List<Element> terminals, Equipment equipment) {
    this.equipment = equipment;
    for (Element terminal : terminals) {
      this.terminals.add(
          terminal.failureModel() == null
              ? terminal.withFailureModel(equipment.terminal().id())
              : terminal);
      terminalIds.add(terminal.id());
    }
  }

  void singleBus() {
    String bus = bus();
    for (String terminal : terminalIds) {
      join(bay(bus, false), terminal);
    }
  }

  void sectionalisedBus() {
    List<String> sections = coupledBuses(false);
    for (int i = 0; i < terminalIds.size(); i++) {
      join(bay(sections.get(i % 2), false), terminalIds.get(i));
    }
  }

  void mainAndTransfer() {
    List<String> buses = coupledBuses(true);
    for (String terminal : terminalIds) {
      join(bay(buses.get(0), false), terminal);
      join(disconnector(buses.get(1), true), terminal);
    }
  }

  void doubleBus() {
    List<String> buses = coupledBuses(false);
    for (int i = 0; i < terminalIds.size(); i++) {
      String first = disconnector(buses.get(0), i % 2 == 1);
      String second = disconnector(buses.get(1), i % 2 == 0);
      String breaker = breaker(first, false);
      join(second, breaker);
      join(first, second);
      join(disconnector(breaker, false), terminalIds.get(i));
    }
  }

  void ring() {
    List<String> corners = new ArrayList<>();
    terminalIds.forEach(terminal -> corners.add(bus()));
    for (int i = 0; i < corners.size(); i++) {
      join(bay(corners.get(i), false), corners.get((i + 1) % corners.size()));
      join(disconnector(corners.get(i), false), terminalIds.get(i));
    }
  }

  /** A tap is a junction of three disconnectors, each connected to the other two. */
  void diameters(int terminalsEach) {
    String firstBus = bus();
    String secondBus = bus();
    for (int first = 0; first < terminalIds.size(); first += terminalsEach) {
      String end = bay(firstBus, false);
      for (int i = first; i < Math.min(first + terminalsEach, terminalIds.size()); i++) {
        String tap = disconnector(end, false);
        join(tap, terminalIds.get(i));
        String next = disconnector(end, false);
        join(tap, next);
        end = disconnector(breaker(next, false), false);
      }
      join(end, secondBus);
    }
  }

  Substation build(String id) {
    List<FailureModel> models =
        Stream.of(
                equipment.bus(),
                equipment.disconnector(),
                equipment.breaker(),
                equipment.terminal())
            .distinct()
            .toList();
    List<Element> all = Stream.concat(elements.stream(), terminals.stream()).toList();
    return new Substation(id, null, null, models, all, connections);
  }

  private List<String> coupledBuses(boolean open) {
    List<String> buses = List.of(bus(), bus());
    join(bay(buses.get(0), open), buses.get(1));
    return buses;
  }

  /** Adds a disconnector, a breaker and a disconnector in series, and gives the free end. */
  private String bay(String from, boolean open) {
    return disconnector(breaker(disconnector(from, open), open), open);
  }

  private String bus() {
    return add("BB", ElementType.BUS, equipment.bus(), false);
  }

  private String breaker(String from, boolean open) {
    return join(from, add("CB", ElementType.BREAKER, equipment.breaker(), open));
  }

  private String disconnector(String from, boolean open) {
    return join(from, add("DS", ElementType.DISCONNECTOR, equipment.disconnector(), open));
  }

  private String add(String prefix, ElementType type, FailureModel model, boolean open) {
    String id;
    do {
      id = prefix + lastNumbers.merge(prefix, 1, Integer::sum);
    } while (terminalIds.contains(id));
    Element element = Element.of(id, type, model.id());
    elements.add(open ? element.open() : element);
    return id;
  }

  private String join(String from, String to) {
    connections.add(Connection.between(from, to));
    return to;
  }
}
