package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.IntArrayList;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds islands, and devices that cannot do their job where they are. */
final class ShapeCheck {
  static final double MAX_TOTAL_KW = 4e9;

  private ShapeCheck() {}

  static void check(Radial radial, Complaints complaints) {
    islands(radial, complaints);
    protections(radial, complaints);
    groups(radial, complaints);
    namesakes(radial, complaints);
    List<Load> loads = radial.model.loads();
    long fed = Arrays.stream(radial.loads.members).mapToLong(l -> loads.get(l).customers()).sum();
    if (fed == 0 && complaints.isOfWholeModel() && !complaints.hasErrors()) {
      complaints.add(
          Problem.error(
              "Model " + radial.model.id() + " has no customer that a source reaches.",
              "Give the loads their customers, and check the sources' nodes and the normally open devices."));
    }
    if (loads.stream()
            .mapToDouble(load -> Math.max(Demand.averageKw(load), Demand.peakKw(load)))
            .sum()
        > MAX_TOTAL_KW) {
      complaints.add(
          Problem.error(
              "Model " + radial.model.id() + " has more than 4,000 GW of load.",
              "Check that demand is in kW."));
    }
  }

  /** A misspelt id would lose the row's times and limits. */
  private static void groups(Radial radial, Complaints complaints) {
    Distribution model = radial.model;
    Set<String> feeders = new HashSet<>(radial.feederIds);
    for (int row = 0; row < model.feeders().size(); row++) {
      String id = model.feeders().get(row).id();
      if (!feeders.contains(id)) {
        complaints.warning(
            "unknown feeders",
            "feeders",
            row,
            () -> "Feeder " + id + " is not among the energised feeders, so its row is not used.",
            "Name it in the feeder column of its first section, or correct its id.");
      }
    }
    Set<@Nullable String> sets = new HashSet<>();
    if (!model.sets().isEmpty()) {
      model.loads().forEach(load -> sets.add(load.set()));
    }
    for (int row = 0; row < model.sets().size(); row++) {
      String id = model.sets().get(row).id();
      if (!sets.contains(id)) {
        complaints.warning(
            "empty sets",
            "sets",
            row,
            () -> "Set " + id + " has no load, so its row is not used.",
            "Name it in the set column of its loads, or correct its id.");
      }
    }
  }

  /** An unnamed feeder borrows a device's or a section's id, which another feeder may have too. */
  private static void namesakes(Radial radial, Complaints complaints) {
    Set<String> ids = new HashSet<>();
    boolean[] seen = new boolean[radial.feederIds.size()];
    for (int v = 0; v < radial.vertices; v++) {
      if (radial.startsFeeder(v) && !seen[radial.feederAt[v]]) {
        seen[radial.feederAt[v]] = true;
        String id = radial.feederIds.get(radial.feederAt[v]);
        int row = radial.sectionAt[v];
        if (!ids.add(id)) {
          complaints.warning(
              "feeders of one name",
              "sections",
              row,
              () ->
                  "The feeder that begins with section "
                      + radial.model.sections().get(row).id()
                      + " is called "
                      + id
                      + ", as another is, so they share that name's times and records.",
              "Give each a name of its own in the feeder column of its first section.");
        }
      }
    }
  }

  /** What is cut off together. */
  private static final class Island {
    final List<String> sections = new ArrayList<>();
    final List<String> loads = new ArrayList<>();
    final List<String> openDevices = new ArrayList<>();
    int firstSection = NONE;
    int firstLoad = NONE;
    long customers;
  }

  private static void islands(Radial radial, Complaints complaints) {
    Wiring wiring = radial.wiring;
    Island[] islandOfNode = new Island[radial.vertexOfNode.length];
    boolean[] listed = new boolean[radial.vertexOfSection.length];
    List<Island> islands = new ArrayList<>();
    for (int node = 0; node < islandOfNode.length; node++) {
      if (radial.vertexOfNode[node] == NONE && islandOfNode[node] == null) {
        islands.add(explore(radial, node, islandOfNode, listed));
      }
    }
    for (int l = 0; l < wiring.nodeOfLoad.length; l++) {
      if (wiring.nodeOfLoad[l] != NONE && radial.vertexOfLoad(l) == NONE) {
        Island island = islandOfNode[wiring.nodeOfLoad[l]];
        island.firstLoad = island.loads.isEmpty() ? l : island.firstLoad;
        island.loads.add(radial.model.loads().get(l).id());
        island.customers += radial.model.loads().get(l).customers();
      }
    }
    for (Island island : islands) {
      String remedy =
          island.openDevices.isEmpty()
              ? "Join it to a source; a node's name may be misspelt."
              : "Close "
                  + Complaints.named("device", island.openDevices)
                  + " if that is its supply, or join it to a source.";
      if (!island.loads.isEmpty()) {
        complaints.warning(
            "islands with loads",
            "loads",
            island.firstLoad,
            () ->
                Complaints.named("Load", island.loads)
                    + ": on an island that no source reaches"
                    + (island.sections.isEmpty()
                        ? ""
                        : ", with " + Complaints.named("section", island.sections))
                    + ". Its "
                    + island.customers
                    + " customers are left out of the indices.",
            remedy);
      } else if (!island.sections.isEmpty() && island.openDevices.size() < 2) {
        complaints.warning(
            "islands without loads",
            "sections",
            island.firstSection,
            () ->
                Complaints.named("Section", island.sections)
                    + ": on an island that no source reaches, so no fault is counted there.",
            remedy);
      }
    }
  }

  private static Island explore(Radial radial, int start, Island[] islandOfNode, boolean[] listed) {
    Wiring wiring = radial.wiring;
    Island island = new Island();
    islandOfNode[start] = island;
    IntArrayList stack = IntArrayList.from(start);
    while (!stack.isEmpty()) {
      int node = stack.removeLast();
      for (int i = wiring.firstEnd[node]; i < wiring.firstEnd[node + 1]; i++) {
        int end = wiring.ends[i];
        if (wiring.isOpen[end]) {
          island.openDevices.add(openDevice(radial, end));
        } else if (!listed[end / 2]) {
          listed[end / 2] = true;
          island.firstSection = island.sections.isEmpty() ? end / 2 : island.firstSection;
          island.sections.add(wiring.sectionId(end));
          int far = wiring.nodeOfEnd[end ^ 1];
          if (wiring.isOpen[end ^ 1]) {
            island.openDevices.add(openDevice(radial, end ^ 1));
          } else if (islandOfNode[far] == null) {
            islandOfNode[far] = island;
            stack.add(far);
          }
        }
      }
    }
    return island;
  }

  private static String openDevice(Radial radial, int end) {
    return IntStream.range(radial.devices.first[end], radial.devices.first[end + 1])
        .mapToObj(i -> radial.model.devices().get(radial.devices.members[i]))
        .filter(Device::normallyOpen)
        .findFirst()
        .orElseThrow()
        .id();
  }

  private static void protections(Radial radial, Complaints complaints) {
    List<Device> devices = radial.model.devices();
    // By vertex: the nearest breaker, recloser or fuse above it.
    int[] above = new int[radial.vertices];
    for (int v = 0; v < radial.vertices; v++) {
      if (radial.parent[v] == NONE) {
        above[v] = NONE;
        continue;
      }
      above[v] = above[radial.parent[v]];
      int found = NONE;
      for (int i = radial.devices.first[radial.endAbove[v]];
          i < radial.devices.first[radial.endAbove[v] + 1];
          i++) {
        int row = radial.devices.members[i];
        Device device = devices.get(row);
        if (device.type().protects() && found != NONE) {
          Device first = devices.get(found);
          complaints.error(
              "doubled protective devices",
              "devices",
              row,
              () ->
                  "Devices "
                      + first.id()
                      + " and "
                      + device.id()
                      + " both protect section "
                      + device.section()
                      + " at node "
                      + device.node()
                      + ".",
              "Keep one of them, or make the other a switch.");
        } else if (device.type().protects()) {
          found = row;
        }
      }
      if (found != NONE && devices.get(found).type() != Device.Type.SECTIONALISER) {
        above[v] = found;
      } else if (found != NONE
          && (above[v] == NONE || devices.get(above[v]).type() != Device.Type.RECLOSER)) {
        String id = devices.get(found).id();
        complaints.warning(
            "sectionalisers with no recloser",
            "devices",
            found,
            () ->
                "Sectionaliser "
                    + id
                    + " has no recloser as the next protection above it, so it counts as a switch.",
            "If the breaker above it recloses, make that a recloser.");
      }
    }
  }
}
