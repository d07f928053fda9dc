package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.ObjectIntHashMap;
import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * A model's names turned into numbers. Section s has the ends 2s (from) and 2s + 1 (to). A name
 * that leads nowhere is reported, and becomes {@link #NONE}.
 */
public final class Wiring {
  /** No such row, node, end or place. */
  public static final int NONE = -1;

  public final Distribution model;
  public final List<String> nodeIds;
  public final int[] nodeOfEnd;
  public final int[] endOfDevice;
  public final int[] nodeOfLoad;
  public final int[] nodeOfSource;

  /** By end: whether a device there is normally open. */
  public final boolean[] isOpen;

  /** Node n has the ends from {@code firstEnd[n]} to before {@code firstEnd[n + 1]}. */
  final int[] firstEnd;

  /** Node by node, in order of section id, so that the order of the rows changes nothing. */
  final int[] ends;

  private final ObjectIntHashMap<String> nodes;
  private boolean complete = true;

  Wiring(Distribution model, Complaints complaints) {
    this.model = model;
    nodeIds = new ArrayList<>();
    List<Section> sections = model.sections();
    ObjectIntHashMap<String> sectionRows =
        rows("sections", "Section", sections, Section::id, complaints);
    rows("sources", "Source", model.sources(), Source::id, complaints);
    rows("devices", "Device", model.devices(), Device::id, complaints);
    rows("loads", "Load", model.loads(), Load::id, complaints);
    rows("conductors", "Conductor", model.conductors(), Conductor::id, complaints);
    rows("damageCosts", "Damage cost", model.damageCosts(), DamageCost::id, complaints);
    rows("nodes", "Node", model.nodes(), Node::id, complaints);
    rows("feeders", "Feeder", model.feeders(), Feeder::id, complaints);
    rows("sets", "Set", model.sets(), CustomerSet::id, complaints);
    rows("works", "Work", model.works(), Work::id, complaints);
    rows("remarks", "Remark", model.remarks(), Remark::id, complaints);
    nodes = new ObjectIntHashMap<>(sections.size() + 1);
    nodeOfEnd = new int[2 * sections.size()];
    for (int s = 0; s < sections.size(); s++) {
      Section section = sections.get(s);
      nodeOfEnd[2 * s] = number(section.from());
      nodeOfEnd[2 * s + 1] = number(section.to());
      if (section.from().equals(section.to())) {
        complete = false;
        complaints.error(
            "sections that join a node to itself",
            "sections",
            s,
            () -> "Section " + section.id() + " joins node " + section.to() + " to itself.",
            "Correct one of its ends, or remove it.");
      }
    }
    firstEnd = new int[nodeIds.size() + 1];
    ends = endsByNode();
    isOpen = new boolean[nodeOfEnd.length];
    endOfDevice = new int[model.devices().size()];
    Arrays.setAll(endOfDevice, d -> place(d, sectionRows, complaints));
    nodeOfLoad = new int[model.loads().size()];
    Arrays.setAll(
        nodeOfLoad,
        l -> find("Load", l, model.loads().get(l).id(), model.loads().get(l).node(), complaints));
    nodeOfSource = new int[model.sources().size()];
    Arrays.setAll(
        nodeOfSource,
        s ->
            find(
                "Source",
                s,
                model.sources().get(s).id(),
                model.sources().get(s).node(),
                complaints));
    complete &=
        Arrays.stream(nodeOfSource).allMatch(node -> node != NONE) && nodeOfSource.length > 0;
    checkEquipment(sectionRows, complaints);
  }

  /** With more closed devices, at these ends. Their rows follow the others. */
  Wiring(Wiring base, List<Device> added, int[] addedEnds) {
    List<Device> devices = new ArrayList<>(base.model.devices());
    devices.addAll(added);
    model = base.model.withDevices(devices);
    endOfDevice = Arrays.copyOf(base.endOfDevice, devices.size());
    System.arraycopy(addedEnds, 0, endOfDevice, base.endOfDevice.length, added.size());
    nodeIds = base.nodeIds;
    nodeOfEnd = base.nodeOfEnd;
    nodeOfLoad = base.nodeOfLoad;
    nodeOfSource = base.nodeOfSource;
    isOpen = base.isOpen;
    firstEnd = base.firstEnd;
    ends = base.ends;
    nodes = base.nodes;
  }

  /** Whether the network can be traced. A misplaced load does not stop that. */
  boolean isComplete() {
    return complete;
  }

  /** The number of the node with this name, or {@link #NONE}. */
  public int node(String id) {
    return nodes.getOrDefault(id, NONE);
  }

  String sectionId(int end) {
    return model.sections().get(end / 2).id();
  }

  private void checkEquipment(ObjectIntHashMap<String> sectionRows, Complaints complaints) {
    rows("generators", "Generator", model.generators(), Generator::id, complaints);
    rows("capacitors", "Capacitor", model.capacitors(), Capacitor::id, complaints);
    rows("regulators", "Regulator", model.regulators(), Regulator::id, complaints);
    for (int row = 0; row < model.generators().size(); row++) {
      Generator generator = model.generators().get(row);
      find("Generator", row, generator.id(), generator.node(), complaints);
    }
    for (int row = 0; row < model.capacitors().size(); row++) {
      Capacitor bank = model.capacitors().get(row);
      find("Capacitor", row, bank.id(), bank.node(), complaints);
    }
    Set<String> regulated = new HashSet<>();
    for (int row = 0; row < model.regulators().size(); row++) {
      Regulator regulator = model.regulators().get(row);
      String place = "Regulator " + regulator.id() + " is on section " + regulator.section();
      if (!sectionRows.containsKey(regulator.section())) {
        complaints.error(
            "regulators on unknown sections",
            "regulators",
            row,
            () -> place + ", which does not exist.",
            "Correct its section, or add that section.");
      } else if (!regulated.add(regulator.section())) {
        complaints.error(
            "regulators that share a section",
            "regulators",
            row,
            () -> place + ", which already has one.",
            "Keep one row for the three phases.");
      }
    }
  }

  private int number(String node) {
    int slot = nodes.indexOf(node);
    if (nodes.indexExists(slot)) {
      return nodes.indexGet(slot);
    }
    nodes.indexInsert(slot, node, nodeIds.size());
    nodeIds.add(node);
    return nodeIds.size() - 1;
  }

  private int[] endsByNode() {
    Grouping byNode = new Grouping(nodeIds.size(), nodeOfEnd);
    byNode.sortEachBy(this::sectionId);
    System.arraycopy(byNode.first, 0, firstEnd, 0, firstEnd.length);
    return byNode.members;
  }

  private int place(int row, ObjectIntHashMap<String> sectionRows, Complaints complaints) {
    Device device = model.devices().get(row);
    int s = sectionRows.getOrDefault(device.section(), NONE);
    if (s == NONE) {
      complete &= !device.normallyOpen();
      complaints.error(
          "devices on unknown sections",
          "devices",
          row,
          () ->
              "Device "
                  + device.id()
                  + " is on section "
                  + device.section()
                  + ", which does not exist.",
          "Correct its section, or add that section.");
      return NONE;
    }
    Section section = model.sections().get(s);
    if (!section.from().equals(device.node()) && !section.to().equals(device.node())) {
      complete &= !device.normallyOpen();
      complaints.error(
          "devices off their sections",
          "devices",
          row,
          () ->
              "Device "
                  + device.id()
                  + " is at node "
                  + device.node()
                  + ", but its section "
                  + section.id()
                  + " joins "
                  + section.from()
                  + " and "
                  + section.to()
                  + ".",
          "Put it at one of those two nodes.");
      return NONE;
    }
    int end = 2 * s + (section.from().equals(device.node()) ? 0 : 1);
    isOpen[end] |= device.normallyOpen();
    return end;
  }

  private int find(String noun, int row, String id, String node, Complaints complaints) {
    int number = node(node);
    if (number == NONE) {
      String table = noun.toLowerCase(Locale.ROOT) + "s";
      complaints.error(
          table + " on unknown nodes",
          table,
          row,
          () -> noun + " " + id + " is on node " + node + ", which no section reaches.",
          "Correct its node (letter case counts), or add the section that leads there.");
    }
    return number;
  }

  private <T> ObjectIntHashMap<String> rows(
      String table, String noun, List<T> rows, Function<T, String> idOf, Complaints complaints) {
    ObjectIntHashMap<String> byId = new ObjectIntHashMap<>(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      String id = idOf.apply(rows.get(row));
      int number = row + 1;
      if (id.isBlank()) {
        complaints.error(
            "blank ids",
            table,
            row,
            () -> noun + " number " + number + " has a blank id.",
            "Give it an id.");
      } else if (!byId.putIfAbsent(id, row)) {
        complete &= !table.equals("sections");
        complaints.error(
            "duplicate ids",
            table,
            row,
            () -> noun + " " + id + " has a duplicate id.",
            "Give it an id of its own, or remove the repeated row.");
      }
    }
    return byId;
  }
}
