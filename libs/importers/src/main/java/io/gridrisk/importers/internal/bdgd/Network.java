package io.gridrisk.importers.internal.bdgd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The medium-voltage network while it is being repaired. Its order never depends on the files'. */
final class Network {
  final Remarks remarks = new Remarks();
  final List<Link> links = new ArrayList<>();

  /** The node at which each feeder is fed. */
  final Map<String, Joint> heads = new TreeMap<>();

  private final Map<String, Joint> joints = new LinkedHashMap<>();
  private boolean numberedByFeeder;

  /** Makes a PAC mean one node within its feeder only. */
  void numberByFeeder() {
    numberedByFeeder = true;
  }

  String nodeId(String feeder, String pac) {
    return numberedByFeeder ? feeder + ":" + pac : pac;
  }

  Joint joint(String feeder, String pac) {
    return joints.computeIfAbsent(nodeId(feeder, pac), Joint::new);
  }

  /** The node, if something is connected to it. */
  @Nullable Joint find(String feeder, String pac) {
    Joint joint = joints.get(nodeId(feeder, pac));
    return joint == null || joint.links.isEmpty() ? null : joint;
  }

  /** A node that the files do not have. */
  Joint newJoint(String wanted) {
    Joint joint = new Joint(unused(wanted, joints.keySet()));
    joints.put(joint.id, joint);
    return joint;
  }

  List<Joint> joints() {
    return joints.values().stream().filter(joint -> !joint.links.isEmpty()).toList();
  }

  Link link(String id, String feeder, Joint from, Joint to) {
    Link link = new Link(id, feeder, from, to);
    links.add(link);
    return link;
  }

  void remove(Predicate<Link> which) {
    Set<Link> gone = links.stream().filter(which).collect(Collectors.toSet());
    links.removeAll(gone);
    for (Link link : gone) {
      link.from.links.remove(link);
      link.to.links.remove(link);
    }
  }

  /** Marks what a feeder reaches from a node through closed links, and lists it. */
  static List<Joint> energise(Joint start, String feeder) {
    List<Joint> reached = new ArrayList<>(List.of(start));
    start.supply = feeder;
    for (int i = 0; i < reached.size(); i++) {
      Joint at = reached.get(i);
      for (Link link : at.links) {
        Joint next = link.other(at);
        if (!link.open && !next.isLive()) {
          next.supply = feeder;
          reached.add(next);
        }
      }
    }
    return reached;
  }

  /** The id itself, or with a number after it if it is taken. */
  static String unused(String wanted, Set<String> taken) {
    String id = wanted;
    // The steps grow, so that many equal ids cost little.
    for (int n = 2; taken.contains(id); n = n < 10 ? n + 1 : Math.max(n + 1, taken.size())) {
      id = wanted + "#" + n;
    }
    return id;
  }
}
