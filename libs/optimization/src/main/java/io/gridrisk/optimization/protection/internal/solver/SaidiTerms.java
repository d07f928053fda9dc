package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.optimization.protection.internal.solver.Sites.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** SAIDI from permanent faults, as a linear function (Ferreira 2013, equations 15 to 27). */
final class SaidiTerms {
  private static final Kind[] OPENERS = {Kind.RECLOSER, Kind.SWITCH};

  private final Tree tree;
  private final Sites sites;
  private final Programme programme;
  private final Nearest isolators;

  /** For each site where a transfer can start: 1 if it has the devices that it needs. */
  private final Map<Site, Sum> usable = new LinkedHashMap<>();

  /** By faulted zone: 1 for each site that is the top of a transfer. */
  private final Map<Site, Map<Site, MPVariable>> transferred = new HashMap<>();

  final Sum hours = new Sum();

  SaidiTerms(
      Tree tree, List<Transfer> transfers, Sites sites, Nearest protectors, Programme programme) {
    this.tree = tree;
    this.sites = sites;
    this.programme = programme;
    isolators = new Nearest(sites, programme, Kind.values());
    for (Site site : sites.all) {
      addUsable(site, transfers.stream().filter(t -> t.section() == site.section).toList());
    }
    List<Site> ends = new ArrayList<>(usable.keySet());
    usable.keySet().forEach(top -> ends.removeAll(top.above()));
    for (Site site : sites.all) {
      Exposure exposure =
          site.zone.stream()
              .map(i -> Exposure.of(tree.spans.get(i)))
              .reduce(new Exposure(0, 0, 0), Exposure::plus);
      protectors.of(site).forEach((at, is) -> hours.plus(exposure.trippedHours() * share(at), is));
      isolators.of(site).forEach((at, is) -> hours.plus(exposure.isolatedHours() * share(at), is));
      Map<Site, MPVariable> tops = addTops(site);
      tops.forEach((top, is) -> hours.plus(-exposure.relievedHours() * share(top), is));
      ends.forEach(end -> addOneTopOnTheWayTo(end, site, tops));
    }
    usable.forEach(this::addNeedOfDevices);
  }

  private double share(Site site) {
    return tree.shareBelow(site.section);
  }

  private void addUsable(Site site, List<Transfer> ways) {
    Sum opens = site.holds(OPENERS);
    if (ways.isEmpty() || opens.isEmpty() || site.parent == null) {
      return;
    }
    if (ways.stream().anyMatch(way -> way.splits().isEmpty())) {
      usable.put(site, opens);
      return;
    }
    Sum any = new Sum();
    for (Transfer way : ways) {
      MPVariable taken = programme.upTo(1);
      for (List<Integer> split : way.splits()) {
        Sum divided = new Sum();
        split.forEach(section -> divided.plus(1, sites.holds(section, OPENERS)));
        programme.atMost(Sum.of(taken), divided);
      }
      any.plus(1, taken);
    }
    programme.atMost(any, opens);
    usable.put(site, any);
  }

  private Map<Site, MPVariable> addTops(Site fault) {
    Map<Site, MPVariable> tops = new LinkedHashMap<>();
    int head = tree.head(fault.section);
    for (Site top : usable.keySet()) {
      if (tree.isAtOrAbove(head, top.section) && !tree.isAtOrAbove(top.section, fault.section)) {
        tops.put(top, programme.upTo(1));
      }
    }
    transferred.put(fault, tops);
    return tops;
  }

  /** None at all if a device stands between the fault and the point where the two paths part. */
  private void addOneTopOnTheWayTo(Site end, Site fault, Map<Site, MPVariable> tops) {
    Sum onTheWay = new Sum();
    Sum isolatedAbove = new Sum();
    for (Site site = end; site != null; site = site.parent) {
      MPVariable top = tops.get(site);
      if (top != null) {
        onTheWay.plus(1, top);
      }
      isolatedAbove.plus(1, isolators.of(fault).getOrDefault(site, new Sum()));
    }
    if (!onTheWay.isEmpty()) {
      programme.atMost(onTheWay, isolatedAbove);
    }
  }

  /**
   * The top of a transfer for one fault is also the top for every fault on the way to it. Chaining
   * the variables so takes as many rows as bounding each by the device, and is much tighter.
   */
  private void addNeedOfDevices(Site top, Sum hasDevices) {
    Map<Site, Sum> chain = new HashMap<>();
    Sum nearer = hasDevices;
    for (Site fault : top.above()) {
      nearer = addLink(fault, top, nearer);
      chain.put(fault, nearer);
    }
    for (Site fault : sites.all) {
      Sum ofParent = chain.get(fault.parent);
      if (ofParent != null && fault != top && !chain.containsKey(fault)) {
        chain.put(fault, addLink(fault, top, ofParent));
      }
    }
  }

  private Sum addLink(Site fault, Site top, Sum nearer) {
    Sum link = Sum.of(Objects.requireNonNull(transferred.getOrDefault(fault, Map.of()).get(top)));
    programme.atMost(link, nearer);
    return link;
  }
}
