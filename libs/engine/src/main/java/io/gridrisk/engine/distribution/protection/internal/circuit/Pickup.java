package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Generator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether neighbours can carry zones of a circuit, first without its generators and then with. */
final class Pickup {
  final List<Neighbour> neighbours;
  private final Circuit circuit;
  private final TransferLimits limits;

  /** Of the sections before each. */
  private final double[] kwBefore;

  private final Map<Zone, Set<Integer>> known = new HashMap<>();

  Pickup(Circuit circuit, TransferLimits limits, List<Neighbour> neighbours) {
    this.circuit = circuit;
    this.limits = limits;
    this.neighbours = neighbours;
    kwBefore = new double[circuit.size + 1];
    for (int i = 0; i < circuit.size; i++) {
      kwBefore[i + 1] = kwBefore[i] + circuit.layout.loadKw[i];
    }
  }

  /** Whether each zone that the open sections leave can have a supplier of its own. */
  boolean carries(int top, Set<Integer> open) {
    List<Integer> tops = new ArrayList<>(new TreeSet<>(open));
    tops.add(0, top);
    List<Set<Integer>> choices = new ArrayList<>();
    for (int first : tops) {
      List<Integer> bounds = new ArrayList<>();
      int next = first + 1;
      for (int cut : tops) {
        if (cut >= next && cut < circuit.end[first]) {
          bounds.add(cut);
          next = circuit.end[cut];
        }
      }
      Set<Integer> suppliers = suppliers(new Zone(first, bounds));
      if (suppliers.isEmpty()) {
        return false;
      }
      choices.add(suppliers);
    }
    Map<Integer, Integer> zoneOf = new HashMap<>();
    return IntStream.range(0, choices.size())
        .allMatch(zone -> match(zone, choices, zoneOf, new HashSet<>()));
  }

  /** An augmenting path of a bipartite matching. */
  private static boolean match(
      int zone, List<Set<Integer>> choices, Map<Integer, Integer> zoneOf, Set<Integer> seen) {
    for (int supplier : choices.get(zone)) {
      Integer holder = zoneOf.get(supplier);
      if (seen.add(supplier) && (holder == null || match(holder, choices, zoneOf, seen))) {
        zoneOf.put(supplier, zone);
        return true;
      }
    }
    return false;
  }

  private Set<Integer> suppliers(Zone zone) {
    // At the lowest voltage allowed, an impedance still draws this much.
    double leastKw =
        (kw(zone.top()) - zone.open().stream().mapToDouble(this::kw).sum())
            * limits.emergencyMinPu()
            * limits.emergencyMinPu();
    List<Neighbour> near =
        neighbours.stream()
            .filter(tie -> leastKw <= tie.emergencyKva() && zone.contains(circuit, tie.section()))
            .toList();
    return near.isEmpty()
        ? Set.of()
        : known.computeIfAbsent(
            zone,
            unused ->
                near.stream()
                    .filter(tie -> feeds(tie, zone))
                    .map(Neighbour::supplier)
                    .collect(Collectors.toSet()));
  }

  private double kw(int top) {
    return kwBefore[circuit.end[top]] - kwBefore[top];
  }

  private boolean feeds(Neighbour tie, Zone zone) {
    Ladder ladder = ladder(tie, zone);
    int[] buses = zone.feed(circuit, ladder, tie.section(), tie.line());
    if (!hasCapacity(ladder, tie.emergencyKva())
        || !hasVoltage(ladder, tie, limits.emergencyMinPu())) {
      return false;
    }
    addGenerators(ladder, zone, buses, false);
    if (!hasCapacity(ladder, tie.continuousKva())) {
      return false;
    }
    if (hasVoltage(ladder, tie, limits.continuousMinPu())) {
      return true;
    }
    Ladder controlled = ladder(tie, zone);
    addGenerators(
        controlled, zone, zone.feed(circuit, controlled, tie.section(), tie.line()), true);
    return hasCapacity(controlled, tie.continuousKva())
        && hasVoltage(controlled, tie, limits.continuousMinPu());
  }

  private Ladder ladder(Neighbour tie, Zone zone) {
    return new Ladder(circuit.end[zone.top()] - zone.top(), circuit.kv, tie.voltagePu());
  }

  private void addGenerators(Ladder ladder, Zone zone, int[] buses, boolean allControl) {
    for (int g = 0; g < circuit.generatorAt.length; g++) {
      Generator generator = circuit.generators.get(g);
      if (zone.contains(circuit, circuit.generatorAt[g])) {
        ladder.addGenerator(
            buses[circuit.generatorAt[g] - zone.top()],
            generator,
            allControl || generator.holdsVoltage());
      }
    }
  }

  private static boolean hasCapacity(Ladder ladder, double kva) {
    return ladder.solve() && ladder.suppliedKva().norm() <= kva && ladder.withinAmpacities();
  }

  private boolean hasVoltage(Ladder ladder, Neighbour tie, double minPu) {
    return ladder.lowestPu() >= minPu
        && ladder.meanVoltagePu(0) - tie.sagPu() >= minPu
        && ladder.highestPu() <= limits.maxPu();
  }
}
