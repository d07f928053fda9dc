package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds where each feeder is fed, and sees that a breaker or recloser stands there. */
final class Heads {
  /** A feeder's row of CTMT. */
  record FeederRow(
      @Nullable String name,
      String pac,
      String substation,
      @Nullable Double kv,
      @Nullable Double voltagePu) {}

  private final Network network;
  private final Remarks remarks;
  private final Map<String, double[]> substations = new HashMap<>();

  private Heads(Network network) {
    this.network = network;
    remarks = network.remarks;
  }

  /** Fills the network's heads, and gives the feeders' rows. */
  static Map<String, FeederRow> find(Map<Layer, Table> layers, Network network) {
    Heads heads = new Heads(network);
    Map<String, FeederRow> rows = heads.read(layers);
    Map<String, List<Link>> linksByFeeder =
        network.links.stream()
            .collect(Collectors.groupingBy(link -> link.feeder, TreeMap::new, Collectors.toList()));
    Map<String, Joint> starts = new TreeMap<>();
    rows.forEach(
        (feeder, row) -> {
          Joint start = network.find(feeder, row.pac);
          // Of feeders that share a bus, one with nothing on it must not take another's network.
          if (start != null
              && (linksByFeeder.containsKey(feeder)
                  || start.links.stream().noneMatch(link -> rows.containsKey(link.feeder)))) {
            starts.put(feeder, start);
          } else if (!linksByFeeder.containsKey(feeder)) {
            heads.remarks.add(Sort.FEEDER_EMPTY, feeder);
          }
        });
    Set<Joint> reached = new HashSet<>();
    starts.values().forEach(start -> reached.addAll(part(start, reached, link -> !link.open)));
    linksByFeeder.forEach(
        (feeder, links) -> {
          List<Link> dead =
              links.stream().filter(link -> !link.open && !reached.contains(link.from)).toList();
          if (!starts.containsKey(feeder) && !feeder.isEmpty() && !dead.isEmpty()) {
            starts.put(feeder, heads.guess(feeder, dead, rows.get(feeder)));
          }
        });
    heads.separate(starts);
    starts.forEach((feeder, start) -> network.heads.put(feeder, heads.protect(feeder, start)));
    return rows;
  }

  private Map<String, FeederRow> read(Map<Layer, Table> layers) {
    Map<String, FeederRow> rows = new TreeMap<>();
    Table feeders = layers.get(Layer.FEEDERS);
    if (feeders != null) {
      feeders.read(
          row -> {
            String name = row.text("NOME", "NOM");
            double pu = row.number("TEN_OPE");
            FeederRow feeder =
                new FeederRow(
                    name.isEmpty() ? null : name,
                    row.text("PAC_INI", "PAC"),
                    row.text("SUB"),
                    Codes.kilovolts(row.code("TEN_NOM")),
                    pu >= 0.5 && pu <= 1.5 ? ModelBuilder.rounded(pu) : null);
            FeederRow other =
                row.text("COD_ID").isEmpty() ? null : rows.put(row.text("COD_ID"), feeder);
            if (other != null && !other.equals(feeder)) {
              throw Table.refusal(
                  row.origin(),
                  "Feeder " + row.text("COD_ID") + " has two rows that differ.",
                  "Keep one.");
            }
          },
          "COD_ID");
    }
    Table sites = layers.get(Layer.SUBSTATIONS);
    if (sites != null) {
      sites.read(row -> substations.put(row.text("COD_ID"), Shapes.centre(row.geometry())));
    }
    return rows;
  }

  /** The nodes that some links lead to from a start, short of those that are excluded. */
  private static List<Joint> part(Joint start, Set<Joint> excluded, Predicate<Link> passable) {
    List<Joint> part = new ArrayList<>(List.of(start));
    Set<Joint> seen = new HashSet<>(part);
    for (int i = 0; i < part.size(); i++) {
      for (Link link : part.get(i).links) {
        Joint next = link.other(part.get(i));
        if (passable.test(link) && !excluded.contains(next) && seen.add(next)) {
          part.add(next);
        }
      }
    }
    return part;
  }

  /**
   * In the feeder's largest part: a free end behind a breaker, else behind a recloser, else the
   * node nearest to the substation, else a free end that its link gives as PAC_1.
   */
  private Joint guess(String feeder, List<Link> links, @Nullable FeederRow row) {
    Set<Joint> seen = new HashSet<>();
    List<Joint> largest = List.of();
    for (Link link : links) {
      if (!seen.contains(link.from)) {
        List<Joint> part = part(link.from, seen, next -> !next.open && next.feeder.equals(feeder));
        seen.addAll(part);
        largest = part.size() > largest.size() ? part : largest;
      }
    }
    double[] site =
        row == null ? Shapes.NONE : substations.getOrDefault(row.substation, Shapes.NONE);
    Joint head =
        Collections.min(
            largest,
            Comparator.comparing((Joint joint) -> !isBehind(joint, Device.Type.BREAKER))
                .thenComparing(joint -> !isBehind(joint, Device.Type.RECLOSER))
                .thenComparingDouble(
                    joint ->
                        site.length == 0 || joint.point.length == 0
                            ? Double.MAX_VALUE
                            : Shapes.metres(site, joint.point))
                .thenComparing(
                    joint -> joint.links.stream().anyMatch(link -> link.to.equals(joint)))
                .thenComparing(joint -> joint.links.size())
                .thenComparing(joint -> joint.id));
    remarks.add(Sort.HEAD_GUESSED, feeder + " (at " + head.id + ")");
    return head;
  }

  /** Whether this is a free end from which only switches lead to such a device. */
  private static boolean isBehind(Joint end, Device.Type type) {
    return end.links.size() == 1
        && switchgear(end, end.links.get(0)).stream().anyMatch(link -> link.device == type);
  }

  /** The unbranched run of closed switches that starts with a link. */
  private static List<Link> switchgear(Joint start, Link first) {
    List<Link> run = new ArrayList<>();
    Joint at = start;
    Link link = first;
    while (link.device != null && !link.open) {
      run.add(link);
      at = link.other(at);
      if (at.links.size() != 2 || at.equals(start)) {
        break;
      }
      link = at.links.get(at.links.get(0).equals(link) ? 1 : 0);
    }
    return run;
  }

  /** Feeders that start on one bus each get a node of their own. */
  private void separate(Map<String, Joint> starts) {
    Set<Joint> taken = new HashSet<>();
    for (Map.Entry<String, Joint> start : starts.entrySet()) {
      Joint bus = start.getValue();
      if (!taken.add(bus)) {
        Joint own = network.newJoint(bus.id + ":" + start.getKey());
        List.copyOf(bus.links).stream()
            .filter(link -> link.feeder.equals(start.getKey()))
            .forEach(link -> link.move(bus, own));
        start.setValue(own);
      }
    }
  }

  private Joint protect(String feeder, Joint start) {
    if (start.links.size() == 1 && start.links.get(0).open && isOnlySupply(feeder, start)) {
      start.links.get(0).open = false;
      remarks.add(Sort.HEAD_CLOSED, start.links.get(0).id);
    }
    for (Link link : start.links.size() > 1 ? start.links : List.<Link>of()) {
      List<Link> run = switchgear(start, link);
      Joint end = start;
      for (Link step : run) {
        end = step.other(end);
      }
      if (end.links.size() == 1
          && run.stream().anyMatch(step -> step.trips() && step.feeder.equals(feeder))) {
        remarks.add(Sort.HEAD_MOVED, feeder + " (from " + end.id + ")");
        return end;
      }
    }
    List<Joint> exposed = part(start, Set.of(), link -> !link.open && !link.trips());
    if (!start.links.isEmpty()
        && exposed.stream().flatMap(joint -> joint.links.stream()).noneMatch(Link::isSpan)) {
      return start;
    }
    Joint bus = network.newJoint(feeder + ":source");
    bus.point = start.point;
    network.link(feeder + ":breaker", feeder, bus, start).device = Device.Type.BREAKER;
    remarks.add(Sort.HEAD_BREAKER_ADDED, feeder);
    return bus;
  }

  /** A feeder behind an open breaker may be fed from a neighbour instead. */
  private static boolean isOnlySupply(String feeder, Joint start) {
    return part(start.links.get(0).other(start), Set.of(), link -> !link.open).stream()
        .flatMap(joint -> joint.links.stream())
        .allMatch(link -> link.open || link.feeder.equals(feeder));
  }
}
