package io.gridrisk.importers.internal.powsybl;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VoltageLevel;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One voltage level, turned from switches between nodes into elements and their connections. */
final class Yard {
  /** The CIM classes that stand for the grid beyond. PowSyBl makes a generator or load of them. */
  static final Set<String> INFEEDS = Set.of("ExternalNetworkInjection", "EnergySource");

  /** The terminals that are out of service in the network's state. */
  final List<String> cutOff = new ArrayList<>();

  private final VoltageLevel.NodeBreakerView view;
  private final boolean goesByName;
  private final Map<String, Long> nameUses;
  private final Set<String> ids = new HashSet<>();
  private final List<Element> elements = new ArrayList<>();

  /** Nodes that internal connections join, and those that closed switches join too. */
  private final Joins points = new Joins();

  private final Joins islands = new Joins();
  private final Map<Integer, List<Element>> elementsAt = new TreeMap<>();

  /** Sets of nodes, each known by one of them. */
  private static final class Joins {
    private final Map<Integer, Integer> parents = new HashMap<>();

    int of(int node) {
      int root = node;
      while (parents.containsKey(root)) {
        root = parents.get(root);
      }
      return root;
    }

    void join(int one, int other) {
      if (of(one) != of(other)) {
        parents.put(Math.max(of(one), of(other)), Math.min(of(one), of(other)));
      }
    }
  }

  /** With {@code goesByName}, an element's id is its name wherever no other has that name. */
  Yard(
      VoltageLevel level,
      List<Switch> switches,
      boolean goesByName,
      Function<Switch, ElementType> switchTypes) {
    this.goesByName = goesByName;
    view = level.getNodeBreakerView();
    nameUses =
        Stream.<Identifiable<?>>concat(
                switches.stream(), level.getConnectableStream().map(each -> (Identifiable<?>) each))
            .collect(Collectors.groupingBy(Identifiable::getNameOrId, Collectors.counting()));
    for (var connection : view.getInternalConnections()) {
      points.join(connection.getNode1(), connection.getNode2());
      islands.join(connection.getNode1(), connection.getNode2());
    }
    for (Switch device : switches) {
      int one = view.getNode1(device.getId());
      int other = view.getNode2(device.getId());
      Element element = element(device, switchTypes.apply(device), device.isOpen(), null);
      Stream.of(one, other).map(points::of).distinct().forEach(point -> at(point).add(element));
      if (!device.isOpen()) {
        islands.join(one, other);
      }
    }
    addBusbarsAndTerminals();
  }

  boolean isLive() {
    return elements.stream().anyMatch(element -> element.type().isTerminal());
  }

  private void addBusbarsAndTerminals() {
    Map<Integer, List<Terminal>> terminalsByIsland = new TreeMap<>();
    for (int node : view.getNodes()) {
      Terminal terminal = view.getOptionalTerminal(node).orElse(null);
      ElementType type = terminal == null ? null : typeOf(terminal);
      if (terminal != null && type == ElementType.BUS) {
        at(points.of(node)).add(element(terminal.getConnectable(), ElementType.BUS, false, null));
      } else if (terminal != null && type != null) {
        terminalsByIsland.computeIfAbsent(islands.of(node), key -> new ArrayList<>()).add(terminal);
      }
    }
    for (List<Terminal> island : terminalsByIsland.values()) {
      boolean live =
          island.size() > 1
              && island.stream().anyMatch(terminal -> typeOf(terminal) == ElementType.CIRCUIT);
      for (Terminal terminal : island) {
        Connectable<?> equipment = terminal.getConnectable();
        if (live) {
          at(points.of(terminal.getNodeBreakerView().getNode()))
              .add(element(equipment, requireNonNull(typeOf(terminal)), false, farLevel(terminal)));
        } else {
          cutOff.add(goesByName ? equipment.getNameOrId() : equipment.getId());
        }
      }
    }
  }

  /** Null for an earth. */
  private static @Nullable ElementType typeOf(Terminal terminal) {
    if (INFEEDS.contains(terminal.getConnectable().getProperty("CGMES.originalClass", ""))) {
      return ElementType.CIRCUIT;
    }
    return switch (terminal.getConnectable().getType()) {
      case BUSBAR_SECTION -> ElementType.BUS;
      case GENERATOR, BATTERY -> ElementType.GENERATOR;
      case LOAD -> ElementType.LOAD;
      case SHUNT_COMPENSATOR, STATIC_VAR_COMPENSATOR -> ElementType.SHUNT;
      case GROUND -> null;
      default -> ElementType.CIRCUIT;
    };
  }

  private @Nullable String farLevel(Terminal terminal) {
    Connectable<?> equipment = terminal.getConnectable();
    List<? extends Terminal> ends = equipment.getTerminals();
    if (ends.size() != 2) {
      return null;
    }
    VoltageLevel far = ends.get(ends.get(0).equals(terminal) ? 1 : 0).getVoltageLevel();
    return goesByName ? far.getNameOrId() : far.getId();
  }

  private List<Element> at(int point) {
    return elementsAt.computeIfAbsent(point, key -> new ArrayList<>());
  }

  private Element element(
      Identifiable<?> item, ElementType type, boolean open, @Nullable String toBus) {
    String name =
        item.getOptionalName().map(String::strip).filter(text -> !text.isEmpty()).orElse(null);
    boolean byName =
        goesByName && name != null && nameUses.getOrDefault(item.getNameOrId(), 0L) == 1;
    String failureModel =
        !type.isTerminal() && item.isFictitious()
            ? null
            : typicalId(type.isTerminal() ? "terminal" : Words.camelCase(type));
    Element element =
        new Element(
            unique(name != null && byName ? name : item.getId()),
            type,
            byName ? item.getId() : name,
            failureModel,
            open,
            null,
            toBus,
            null,
            null,
            null,
            null,
            null,
            null);
    elements.add(element);
    return element;
  }

  /** Both ends of a line or a phase shifter can be in one level. */
  private String unique(String wanted) {
    String id = wanted;
    for (int number = 2; !ids.add(id); number++) {
      id = wanted + " (" + number + ")";
    }
    return id;
  }

  Substation model(String id, String name) {
    List<Element> all = new ArrayList<>(elements);
    List<Connection> connections = new ArrayList<>();
    elementsAt.forEach(
        (point, there) -> {
          Element hub =
              there.stream()
                  .filter(element -> element.type() == ElementType.BUS)
                  .findFirst()
                  .orElse(null);
          if (hub == null && there.size() > 2) {
            hub = Element.of(unique("node " + point), ElementType.BUS, null);
            all.add(hub);
          } else if (hub == null) {
            hub = there.get(0);
          }
          for (Element element : there) {
            if (!element.equals(hub)) {
              connections.add(
                  new Connection("c" + (connections.size() + 1), hub.id(), element.id()));
            }
          }
        });
    Equipment typical = Equipment.typical();
    return new Substation(
        id,
        name,
        null,
        Stream.of(typical.bus(), typical.disconnector(), typical.breaker(), typical.terminal())
            .map(Yard::labelled)
            .toList(),
        all,
        connections);
  }

  private static String typicalId(String kind) {
    return "typical-" + kind;
  }

  private static FailureModel labelled(FailureModel model) {
    return new FailureModel(
        typicalId(model.id()),
        "Typical " + model.id() + " (Arentz, 2001, table VI.1)",
        model.maintenancePerYear(),
        model.maintenanceHours(),
        model.activeFailuresPerYear(),
        model.switchingHours(),
        model.passiveFailuresPerYear(),
        model.repairHours(),
        model.stuckPerYear(),
        model.stuckHours(),
        model.stuckProbability());
  }
}
