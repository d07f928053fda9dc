package io.gridrisk.optimization.placement;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the candidate sites, or checks the listed ones. */
final class Sites {
  /** Depth first. */
  final List<Site> all;

  /** The devices that are taken out before planning. */
  final List<Device> removed = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();

  private final Radial radial;
  private final Wiring wiring;
  private final Map<Integer, Device> movableAt = new HashMap<>();

  /** The ends whose devices stay and leave nothing to gain: open, protective or automatic. */
  private final BitSet taken = new BitSet();

  Sites(Radial radial, PlacementOptions options) {
    this.radial = radial;
    wiring = radial.wiring;
    sortDevices(options);
    boolean everywhere = options.sites().equalsIgnoreCase("all");
    boolean automatic = everywhere || options.sites().equalsIgnoreCase("trunk");
    BitSet ends =
        automatic ? thinned(found(everywhere), options.maxSites()) : listed(options.sites());
    movableAt.keySet().forEach(ends::set);
    if (ends.isEmpty() && automatic) {
      ends = thinned(free(), options.maxSites());
      warnings.add(
          "No site is found under sites="
              + options.sites()
              + ", so every free end of a section is searched, dead ends included.");
    }
    if (ends.isEmpty()) {
      throw new InvalidInputException(
          "Model "
              + radial.model.id()
              + " has no candidate site under sites="
              + options.sites()
              + ".",
          automatic
              ? "Add sections: each end is now at a source or has an open, protective or automatic device."
              : "Give trunk, all, or a list of section or section@node.");
    }
    if (ends.cardinality() > PlacementOptions.MAX_SITES) {
      throw new InvalidInputException(
          "There are "
              + ends.cardinality()
              + " candidate sites, and at most 5,000 can be searched.",
          "List fewer sites or movable devices, or plan one substation at a time.");
    }
    all = ends.stream().mapToObj(this::site).sorted(Comparator.comparingInt(Site::vertex)).toList();
  }

  private Site site(int end) {
    String section = radial.model.sections().get(end / 2).id();
    return new Site(section, nodeId(end), movableAt.get(end), end, below(end));
  }

  private String nodeId(int end) {
    return wiring.nodeIds.get(wiring.nodeOfEnd[end]);
  }

  private int below(int end) {
    return Math.max(radial.vertexOfSection[end / 2], radial.vertexOfNode[wiring.nodeOfEnd[end]]);
  }

  /** Whether an end is closed, energised and away from the source's own node. */
  private boolean isInLine(int end) {
    return !wiring.isOpen[end]
        && radial.vertexOfSection[end / 2] != NONE
        && radial.parent[radial.vertexOfNode[wiring.nodeOfEnd[end]]] != NONE;
  }

  private void sortDevices(PlacementOptions options) {
    BitSet gone = named("remove", options.remove());
    BitSet movable = named("movable", options.movable());
    for (int row = 0; row < wiring.endOfDevice.length; row++) {
      Device device = radial.model.devices().get(row);
      int end = wiring.endOfDevice[row];
      if (gone.get(row)) {
        removed.add(device);
      } else if (movable.get(row) && !movableAt.containsKey(end)) {
        movableAt.put(end, device);
      } else if (movable.get(row)) {
        warnings.add(
            "Device " + device.id() + " shares its site with another movable device, so it stays.");
      } else if (device.type().protects() || Equipment.of(device) == Equipment.AUTOMATIC_SWITCH) {
        taken.set(end);
      }
    }
  }

  /** The rows of the devices that an option names. */
  private BitSet named(String option, String text) {
    List<Device> devices = radial.model.devices();
    BitSet rows = new BitSet();
    if (text.equalsIgnoreCase("none")) {
      return rows;
    }
    Map<String, Integer> loose = new HashMap<>();
    for (int row = 0; row < devices.size(); row++) {
      if (!devices.get(row).type().protects() && isInLine(wiring.endOfDevice[row])) {
        loose.put(devices.get(row).id(), row);
      }
    }
    List<String> ids =
        text.equalsIgnoreCase("all") ? List.copyOf(loose.keySet()) : names(text, loose.keySet());
    refuse(
        option,
        ids,
        id -> !loose.containsKey(id),
        "Give all, none, or the ids of closed switches and fault indicators that are energised and not at a source's node.");
    ids.stream().map(loose::get).forEach(rows::set);
    return rows;
  }

  private BitSet listed(String text) {
    Map<String, List<Integer>> free = new HashMap<>();
    for (int end = 0; end < wiring.nodeOfEnd.length; end++) {
      if (isInLine(end) && !taken.get(end)) {
        String section = radial.model.sections().get(end / 2).id();
        free.computeIfAbsent(section, id -> new ArrayList<>()).add(end);
        free.computeIfAbsent(section + "@" + nodeId(end), id -> new ArrayList<>()).add(end);
      }
    }
    List<String> names = names(text, free.keySet());
    refuse(
        "sites",
        names,
        name -> !free.containsKey(name),
        "Give trunk, all, or a list of section or section@node. A site is an energised end of a section, not at a source's node, with no open, protective or automatic device.");
    BitSet ends = new BitSet();
    names.stream().map(free::get).flatMap(List::stream).forEach(ends::set);
    return ends;
  }

  /**
   * Between commas, semicolons or spaces, perhaps as a JSON array. A known name may hold spaces.
   */
  private static List<String> names(String text, Set<String> known) {
    return Arrays.stream(text.replaceAll("^\\[|]$|\"", "").split("[,;\\n]", -1))
        .map(String::strip)
        .flatMap(name -> known.contains(name) ? Stream.of(name) : Stream.of(name.split("\\s+", -1)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static void refuse(
      String option, List<String> names, Predicate<String> bad, String remedy) {
    List<String> wrong = names.stream().filter(bad).toList();
    if (!wrong.isEmpty()) {
      throw new InvalidInputException(
          "Option " + option + " cannot name " + Complaints.list(wrong) + ".", remedy);
    }
  }

  private BitSet free() {
    BitSet ends = new BitSet();
    for (int end = 0; end < wiring.nodeOfEnd.length; end++) {
      ends.set(end, isInLine(end) && !taken.get(end));
    }
    return ends;
  }

  /** The ends of the lines that can fail, dead ends aside. The trunk is what no fuse protects. */
  private BitSet found(boolean everywhere) {
    BitSet fused = new BitSet();
    for (int row = 0; row < wiring.endOfDevice.length && !everywhere; row++) {
      int end = wiring.endOfDevice[row];
      if (radial.model.devices().get(row).type() == Device.Type.FUSE && isInLine(end)) {
        fused.set(below(end), radial.end[below(end)]);
      }
    }
    int[] sectionsAtNode = new int[wiring.nodeIds.size()];
    Arrays.stream(wiring.nodeOfEnd).forEach(node -> sectionsAtNode[node]++);
    BitSet ends = new BitSet();
    for (int end = 0; end < wiring.nodeOfEnd.length; end++) {
      ends.set(
          end,
          isInLine(end)
              && !taken.get(end)
              && !movableAt.containsKey(end)
              && !fused.get(below(end))
              && sectionsAtNode[wiring.nodeOfEnd[end]] > 1
              && radial.data.permanentPerYear[end / 2] > 0
              && radial.model.sections().get(end / 2).type() != Section.Type.TRANSFORMER);
    }
    return ends;
  }

  /** Keeps the sites that cut the network into pieces of about equal failures and customers. */
  private BitSet thinned(BitSet ends, int most) {
    if (ends.cardinality() <= most) {
      return ends;
    }
    double[] weights = weights();
    int[] endAt = new int[radial.vertices];
    Arrays.fill(endAt, NONE);
    ends.stream().forEach(end -> endAt[below(end)] = end);
    double small = 0;
    double large = 4;
    for (int step = 0; step < 40; step++) {
      double middle = (small + large) / 2;
      if (cuts(endAt, weights, middle).cardinality() > most) {
        small = middle;
      } else {
        large = middle;
      }
    }
    BitSet kept = cuts(endAt, weights, large);
    warnings.add(
        "Of "
            + ends.cardinality()
            + " possible sites, "
            + kept.cardinality()
            + " spread evenly by failures and customers are searched. For others, raise maxSites or list the sites.");
    return kept;
  }

  /** By vertex: its share of the failures plus its share of the customers. */
  private double[] weights() {
    double failures = Arrays.stream(radial.data.permanentPerYear).sum();
    double customers = radial.model.loads().stream().mapToDouble(load -> load.customers()).sum();
    double[] weights = new double[radial.vertices];
    Arrays.setAll(
        weights,
        v ->
            radial.sectionAt[v] == NONE
                ? 0
                : radial.data.permanentPerYear[radial.sectionAt[v]] / failures);
    for (int row : radial.loads.members) {
      weights[radial.vertexOfLoad(row)] +=
          radial.model.loads().get(row).customers() / Math.max(1, customers);
    }
    return weights;
  }

  /** From the leaves up, cuts wherever a piece has reached this weight. */
  private BitSet cuts(int[] endAt, double[] weights, double piece) {
    double[] gathered = weights.clone();
    BitSet cuts = new BitSet();
    for (int v = radial.vertices - 1; v >= 0; v--) {
      if (endAt[v] != NONE && gathered[v] >= piece) {
        cuts.set(endAt[v]);
      } else if (radial.parent[v] != NONE) {
        gathered[radial.parent[v]] += gathered[v];
      }
    }
    return cuts;
  }
}
