package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts protection, switches and meters on the branches. */
final class Switchgear {
  /** Where two share a place, the earlier class stands for both. */
  static final Map<DssClass, Device.Type> TYPES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  DssClass.RELAY, Device.Type.BREAKER,
                  DssClass.RECLOSER, Device.Type.RECLOSER,
                  DssClass.FUSE, Device.Type.FUSE,
                  DssClass.SWT_CONTROL, Device.Type.SWITCH)));

  private final Circuit circuit;
  private final Remarks remarks;
  private final Map<DssObject, List<Branch>> branchesOf;

  private Switchgear(Circuit circuit, List<Branch> branches, Remarks remarks) {
    this.circuit = circuit;
    this.remarks = remarks;
    branchesOf = branches.stream().collect(Collectors.groupingBy(branch -> branch.element));
  }

  static void place(Circuit circuit, List<Branch> branches, Remarks remarks, Findings findings) {
    Switchgear switchgear = new Switchgear(circuit, branches, remarks);
    for (DssClass type :
        Stream.concat(TYPES.keySet().stream(), Stream.of(DssClass.ENERGY_METER)).toList()) {
      for (DssObject control : circuit.all(type)) {
        try {
          switchgear.placeControl(control);
        } catch (Mistake mistake) {
          mistake.report(control.origin, findings);
        }
      }
    }
    branches.forEach(switchgear::placeSwitches);
  }

  private void placeControl(DssObject control) {
    if (!control.enabled) {
      remarks.add(Topic.DISABLED, control.id());
      return;
    }
    String named = control.texts.getOrDefault("element", "");
    int dot = named.indexOf('.');
    if (dot < 0) {
      throw new Mistake(
          control.id() + " is on no element.", "Name one with its class, such as Line.L1.");
    }
    DssClass type = DssClass.named(named.substring(0, dot));
    DssObject element = type == null ? null : circuit.get(type, named.substring(dot + 1));
    int terminal = control.whole("terminal", 1);
    if (element != null && terminal > element.terminals()) {
      throw new Mistake(
          "%s is at terminal %d of %s, which has none such."
              .formatted(control.id(), terminal, element.id()),
          "Give a terminal from 1 to " + element.terminals() + ".");
    }
    for (Branch branch : branchesOf.getOrDefault(element, List.of())) {
      String bus = branch.element.bus(terminal);
      if (branch.buses[branch.endAt(bus)].equals(bus)) {
        put(control, branch, branch.endAt(bus), terminal);
        return;
      }
    }
    remarks.add(Topic.UNPLACED_DEVICES, control.id());
  }

  private void put(DssObject control, Branch branch, int end, int terminal) {
    Device.Type type = TYPES.get(control.type);
    if (type == null) {
      branch.meter = control.name;
      return;
    }
    boolean open = control.number("normal", control.number("state", 0)) == 1;
    if (control.number("operated", 0) > branch.element.number("operated" + terminal, 0)) {
      branch.element.openConductors.remove(terminal);
    } else {
      open = branch.element.isOpen(terminal);
    }
    Device first = branch.devices[end];
    if (first == null) {
      branch.place(end, control.id(), type, open);
    } else {
      branch.place(end, first.id(), first.type(), open || first.normallyOpen());
      remarks.add(Topic.DOUBLED_DEVICES, control.id());
    }
  }

  /** A line that only carries a fuse or a recloser is no switch besides. */
  private void placeSwitches(Branch branch) {
    DssObject element = branch.element;
    for (int end = 0; end < 2; end++) {
      int terminal = branch.terminals[end];
      if (element.isOpen(terminal)) {
        open(branch, end, branch.devices[1 - end] == null ? branch.id : branch.id + "." + terminal);
      } else if (element
              .openConductors
              .getOrDefault(terminal, new BitSet())
              .previousSetBit(element.phases())
          > 0) {
        remarks.add(Topic.PARTLY_OPEN, element.id());
      }
    }
    if (!element.enabled) {
      remarks.add(Topic.TIES, element.id());
      if (element.isSwitch && branch.isClosed()) {
        open(branch, branch.devices[1] == null ? 0 : 1, branch.id);
      }
    } else if (element.isSwitch && branch.devices[0] == null && branch.devices[1] == null) {
      branch.place(0, branch.id, Device.Type.SWITCH, false);
    }
  }

  private static void open(Branch branch, int end, String id) {
    Device device = branch.devices[end];
    branch.place(
        end,
        device == null ? id : device.id(),
        device == null ? Device.Type.SWITCH : device.type(),
        true);
  }
}
