package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import io.gridrisk.optimization.protection.internal.solver.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which devices may stand where, and which must stay. */
final class Siting {
  /** On a longer feeder, the sites are by default the branches. */
  private static final int SHORT_FEEDER_SECTIONS = 200;

  private static final int MAX_SITES = 2_000;

  private final Feeders feeders;
  private final Set<String> movable;
  private final boolean[] sites;

  Siting(Feeders feeders, ProtectionOptions options) {
    this.feeders = feeders;
    Set<String> devices =
        feeders.existing().values().stream().map(Device::id).collect(Collectors.toSet());
    boolean plans = options.mode() == ProtectionOptions.Mode.PLAN;
    movable = plans ? OptionReader.ids("movable", options.movable(), "Device", devices) : Set.of();
    sites = plans ? sites(options.sites()) : new boolean[feeders.places.size()];
    if (count() > MAX_SITES) {
      throw new InvalidInputException(
          "There are " + count() + " candidate sites, and a plan takes " + MAX_SITES + " at most.",
          "Name fewer feeders, or list the sections in the option sites.");
    }
  }

  long count() {
    return IntStream.range(0, sites.length).filter(at -> sites[at]).count();
  }

  /** Only reclosers, fuses and switches that stand alone can move. */
  boolean isFixed(Place place) {
    Device device = place.existing();
    return device != null
        && (!movable.contains(device.id())
            || device.type() != Place.type(Place.kind(device))
            || feeders.devicesAt(place.section(), place.node()).size() > 1);
  }

  /** The places as the programmes take them. */
  List<Span> spans(Conditions conditions, SiteRatings ratings) {
    List<Span> spans = new ArrayList<>();
    for (Place place : feeders.places) {
      Device existing = place.isHead() ? null : place.existing();
      spans.add(
          new Span(
              place.id(),
              place.parent(),
              place.customers(),
              place.permanentPerYear(),
              place.temporaryPerYear(),
              place.repairHours(),
              place.switchingHours(),
              place.transferHours(),
              allowed(spans.size(), conditions, ratings),
              existing == null ? null : Place.kind(existing),
              existing != null && isFixed(place)));
    }
    return spans;
  }

  /** A fuse may carry neither a transfer nor a generator's current. */
  private Set<Kind> allowed(int at, Conditions conditions, SiteRatings ratings) {
    Place place = feeders.places.get(at);
    Set<Kind> allowed = EnumSet.noneOf(Kind.class);
    boolean fusible = !place.trunk() && !conditions.hasGeneratorBelow(place);
    if (sites[at]) {
      allowed.add(Kind.RECLOSER);
      if (fusible && ratings.hasLink(at)) {
        allowed.add(Kind.FUSE);
      }
      if (place.trunk() || conditions.canIsland(place)) {
        allowed.add(Kind.SWITCH);
      }
    }
    Device existing = place.existing();
    if (existing != null && (fusible || existing.type() != Device.Type.FUSE)) {
      allowed.add(Place.kind(existing));
    }
    return allowed;
  }

  private boolean[] sites(String text) {
    List<Place> places = feeders.places;
    boolean auto = text.equalsIgnoreCase("auto");
    boolean branches = auto || text.equalsIgnoreCase("branches");
    Set<String> named =
        branches
            ? Set.of()
            : OptionReader.ids(
                "sites",
                text,
                "Section",
                places.stream().map(Place::id).collect(Collectors.toSet()));
    int[] children = new int[places.size()];
    places.stream().filter(place -> !place.isHead()).forEach(place -> children[place.parent()]++);
    boolean[] found = new boolean[places.size()];
    for (int at = 0; at < found.length; at++) {
      Place place = places.get(at);
      if (!place.isHead()) {
        found[at] =
            named.contains(place.id())
                || (branches && (children[place.parent()] > 1 || place.existing() != null))
                || (auto && feeders.circuits.get(place.feeder()).size <= SHORT_FEEDER_SECTIONS);
      }
    }
    return found;
  }
}
