package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the elements that join buses into branches, with their lengths and ratings. */
final class Branches {
  private static final List<DssClass> SERIES =
      List.of(
          DssClass.LINE,
          DssClass.TRANSFORMER,
          DssClass.AUTO_TRANS,
          DssClass.REACTOR,
          DssClass.CAPACITOR);

  private final Circuit circuit;
  private final Remarks remarks;
  private final List<Branch> branches = new ArrayList<>();
  private final Map<List<Object>, Optional<Impedance>> geometries = new HashMap<>();

  private Branches(Circuit circuit, Remarks remarks) {
    this.circuit = circuit;
    this.remarks = remarks;
  }

  static List<Branch> of(Circuit circuit, Remarks remarks, Findings findings) {
    Branches maker = new Branches(circuit, remarks);
    Set<DssObject> ties = ties(circuit);
    for (DssClass type : SERIES) {
      for (DssObject element : circuit.all(type)) {
        try {
          if (element.enabled || ties.contains(element)) {
            maker.add(element);
          } else {
            remarks.add(Topic.DISABLED, element.id());
          }
        } catch (Mistake mistake) {
          mistake.report(element.origin, findings);
        }
      }
    }
    return maker.branches;
  }

  /** The disabled switches between buses in service, some by way of one disabled line. */
  private static Set<DssObject> ties(Circuit circuit) {
    Set<String> inService = new HashSet<>();
    Map<String, List<DssObject>> disabledAt = new HashMap<>();
    for (DssClass type : DssClass.values()) {
      for (DssObject element : circuit.all(type)) {
        for (int terminal = 1; terminal <= element.terminals(); terminal++) {
          if (element.enabled) {
            inService.add(element.bus(terminal));
          } else if (type == DssClass.LINE) {
            disabledAt
                .computeIfAbsent(element.bus(terminal), bus -> new ArrayList<>())
                .add(element);
          }
        }
      }
    }
    inService.remove("");
    Set<DssObject> ties = new HashSet<>();
    for (DssObject line : circuit.all(DssClass.LINE)) {
      if (line.enabled || !line.isSwitch) {
        continue;
      }
      Set<DssObject> path = new HashSet<>(Set.of(line));
      int reached = 0;
      for (String bus : List.of(line.bus(1), line.bus(2))) {
        List<DssObject> there = disabledAt.getOrDefault(bus, List.of());
        if (inService.contains(bus)) {
          reached++;
        } else if (there.size() == 2) {
          DssObject next = there.get(there.get(0).equals(line) ? 1 : 0);
          path.add(next);
          reached += inService.contains(next.bus(next.bus(1).equals(bus) ? 2 : 1)) ? 1 : 0;
        }
      }
      if (reached == 2) {
        ties.addAll(path);
      }
    }
    return ties;
  }

  private void add(DssObject element) {
    boolean mayBeShunt = element.type == DssClass.REACTOR || element.type == DssClass.CAPACITOR;
    Map<String, Integer> terminalAt = new LinkedHashMap<>();
    for (int terminal = 1; terminal <= element.terminals(); terminal++) {
      if (!element.bus(terminal).isEmpty()) {
        terminalAt.putIfAbsent(element.bus(terminal), terminal);
      } else if (!mayBeShunt) {
        throw new Mistake(
            element.id() + " has no bus at terminal " + terminal + ".",
            "Name each of its buses; like= does not copy them.");
      }
    }
    List<Integer> ends = List.copyOf(terminalAt.values());
    if (ends.size() < 2) {
      remarks.add(Topic.SHUNTS, element.id());
      return;
    }
    // Three or more buses meet at a star point, and the first winding carries the whole's data.
    boolean star = ends.size() > 2;
    String far = star ? element.id() : element.bus(ends.get(1));
    Branch branch =
        new Branch(element, element.id(), element.bus(1), 1, far, star ? 0 : ends.get(1));
    branches.add(branch);
    if (branch.isTransformer()) {
      transformer(branch);
    } else if (element.type == DssClass.LINE) {
      line(branch);
    } else {
      branch.lengthKm = 0.0;
      branch.ampacityA = element.numbers.get("normamps");
      branch.impedance = ownImpedance(element);
    }
    for (int terminal : star ? ends.subList(1, ends.size()) : List.<Integer>of()) {
      Branch limb =
          new Branch(
              element, element.id() + "." + terminal, far, 0, element.bus(terminal), terminal);
      limb.ratedKv[1] = ratedKv(element, terminal);
      limb.impedance = new Impedance(0, 0);
      branches.add(limb);
    }
  }

  private static @Nullable Impedance ownImpedance(DssObject element) {
    return element.has("r1") || element.has("x1")
        ? new Impedance(element.number("r1", 0), element.number("x1", 0))
        : null;
  }

  /** A length with no unit is in that of the line's impedances. */
  private void line(Branch branch) {
    DssObject line = branch.element;
    double length = line.number("length", 1);
    double perMetres = line.number("perMetres", 0);
    double metres = line.number("metres", 0) > 0 ? line.number("metres", 0) : perMetres;
    if (metres > 0 || line.isSwitch) {
      branch.lengthKm = length * metres / 1_000;
    } else {
      remarks.add(Topic.NO_UNITS, line.id());
    }
    branch.ampacityA = line.numbers.get("normamps");
    DssObject code = line.code;
    Impedance own = ownImpedance(line);
    if (code != null && code.type != DssClass.LINE_CODE) {
      Optional<Impedance> perMetre =
          geometries.computeIfAbsent(
              List.of(code, line.wires),
              key ->
                  Optional.ofNullable(Impedance.perMetre(code, line.wires, circuit.frequencyHz)));
      if (perMetre.isPresent() && metres > 0) {
        branch.impedance = perMetre.get().times(length * metres);
      } else {
        remarks.add(Topic.NO_IMPEDANCE, code.id());
      }
      DssObject wire = line.wires.get(1);
      if (branch.ampacityA == null && wire != null) {
        branch.ampacityA = wire.numbers.get("normamps");
      }
    } else if (own != null) {
      branch.impedance = own.times(perMetres > 0 ? length * metres / perMetres : length);
    }
    if (line.phases() < 3) {
      remarks.add(Topic.FEWER_PHASES, line.id());
    }
  }

  /** As a three-phase unit of the same kVA, seen from its first winding. */
  private static void transformer(Branch branch) {
    DssObject unit = branch.element;
    double kv = ratedKv(unit, 1);
    double kva = unit.number("kva1", 0);
    branch.ratedKv[0] = kv;
    branch.ratedKv[1] = ratedKv(unit, Math.max(1, branch.terminals[1]));
    if (kv > 0 && kva > 0) {
      branch.kv = kv;
      branch.ampacityA = unit.number("normhkva", 1.1 * kva) / (Math.sqrt(3) * kv);
      branch.impedance =
          new Impedance(unit.number("%r1", 0.2) + unit.number("%r2", 0.2), unit.number("xhl", 7))
              .times(10 * kv * kv / kva);
    }
  }

  /** A single-phase winding is rated for the voltage across it, which may be to neutral. */
  private static double ratedKv(DssObject unit, int winding) {
    boolean betweenPhases =
        unit.phases() > 1
            || unit.texts.getOrDefault("conn" + winding, "").matches("d.*|ll")
            || unit.texts.getOrDefault("bus" + winding, "").matches("[^.]*\\.[1-3]\\.[1-3]");
    return unit.number("kv" + winding, 0) * (betweenPhases ? 1 : Math.sqrt(3));
  }
}
