package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents;
import io.gridrisk.engine.distribution.protection.internal.curves.FuseLink;
import io.gridrisk.engine.distribution.protection.internal.curves.Sizing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The link and the pickups that a device has at each place: the user's, or else sized with no
 * generator in service.
 */
final class SiteRatings {
  private static final Pattern ITEM =
      Pattern.compile("(.+)=(?:(\\d{1,3})[Kk]|(\\d{1,5}(?:\\.\\d+)?)/(\\d{1,5}(?:\\.\\d+)?))");

  /** A pickup is not lowered below these multiples of the load, for cold load and unbalance. */
  private static final double LEAST_PHASE_PER_LOAD = 1.25;

  private static final double LEAST_GROUND_PER_LOAD = 0.25;

  private final Feeders feeders;
  private final List<Sizing.Given> given;
  private final List<Sizing.Ratings> sized;
  private final List<Sizing.Site> sites;

  SiteRatings(Feeders feeders, ProtectionOptions options, Siting siting) {
    this.feeders = feeders;
    Map<String, Sizing.Given> typed = typed(feeders, options.siteRatings());
    List<FaultCurrents> faults =
        feeders.circuits.stream()
            .map(
                circuit ->
                    FaultCurrents.of(
                        circuit, FaultCurrents.Period.TRANSIENT, options.groundFaultOhm()))
            .toList();
    given = new ArrayList<>();
    sites = new ArrayList<>();
    for (Place place : feeders.places) {
      Sizing.Given own = options.resizes() ? Sizing.Given.NOTHING : of(place.existing());
      given.add(merged(own, typed.getOrDefault(place.id(), Sizing.Given.NOTHING)));
      FaultCurrents currents = faults.get(place.feeder());
      sites.add(
          new Sizing.Site(
              place.parent(),
              !place.trunk() || (place.holds(Device.Type.FUSE) && siting.isFixed(place)),
              place.loadA(),
              currents.totalA(FaultCurrents.Fault.MIN_PHASE, place.local()),
              currents.totalA(FaultCurrents.Fault.MIN_GROUND, place.local()),
              given.get(sites.size())));
    }
    sized =
        Sizing.of(sites, options.remedy() == ProtectionOptions.Remedy.NONE ? null : FuseLink.K65);
  }

  private SiteRatings(SiteRatings base, List<Sizing.Ratings> sized) {
    feeders = base.feeders;
    given = base.given;
    sites = base.sites;
    this.sized = sized;
  }

  /**
   * With each sized pickup lowered as far as it must be to sense the faults that it sensed with no
   * generator. A generator feeds part of a fault, and so the relay above it sees less.
   *
   * @param answers whether a relay at one place must sense the faults at another
   */
  SiteRatings keepingReach(
      Conditions conditions, double sensitivityShare, BiPredicate<Integer, Integer> answers) {
    return new SiteRatings(
        this,
        IntStream.range(0, sized.size())
            .mapToObj(
                at ->
                    new Sizing.Ratings(
                        sized.get(at).link(),
                        loweredA(FaultType.PHASE, at, conditions, sensitivityShare, answers),
                        loweredA(FaultType.GROUND, at, conditions, sensitivityShare, answers)))
            .toList());
  }

  private double loweredA(
      FaultType type,
      int at,
      Conditions conditions,
      double share,
      BiPredicate<Integer, Integer> answers) {
    Place place = feeders.places.get(at);
    boolean phase = type == FaultType.PHASE;
    double pickupA = pickupA(type, at);
    double reachingA = pickupA;
    int end = at - place.local() + feeders.circuits.get(place.feeder()).end[place.local()];
    for (int fault = at; fault < end; fault++) {
      Sizing.Site site = sites.get(fault);
      if (answers.test(at, fault)
          && pickupA <= share * (phase ? site.leastPhaseFaultA() : site.leastGroundFaultA())) {
        double seenA = conditions.relayA(type, DeviceCurrents.Level.LEAST, at, fault);
        reachingA = Math.min(reachingA, Math.floor(share * seenA));
      }
    }
    double leastA = place.loadA() * (phase ? LEAST_PHASE_PER_LOAD : LEAST_GROUND_PER_LOAD);
    return Math.min(pickupA, Math.max(reachingA, Math.max(1, leastA)));
  }

  /** The sections in siteRatings where no such device stands, or in a plan can be put. */
  static List<String> unused(Feeders feeders, ProtectionOptions options) {
    Map<String, Sizing.Given> typed = typed(feeders, options.siteRatings());
    boolean plans = options.mode() == ProtectionOptions.Mode.PLAN;
    List<String> unused = new ArrayList<>();
    for (Place place : feeders.places) {
      Sizing.Given own = typed.getOrDefault(place.id(), Sizing.Given.NOTHING);
      boolean fuse = place.holds(Device.Type.FUSE) || (plans && !place.trunk());
      boolean relay =
          place.holds(Device.Type.RECLOSER) || place.holds(Device.Type.BREAKER) || plans;
      if ((own.link() != null && !fuse) || (own.phasePickupA() != null && !relay)) {
        unused.add(place.id());
      }
    }
    return unused;
  }

  /** Whether a link could be sized or was given. */
  boolean hasLink(int at) {
    return sized.get(at).link() != null;
  }

  /** For a fuse that stands where none was sized, the first link above two and a half loads. */
  FuseLink link(int at) {
    FuseLink link = sized.get(at).link();
    return link != null
        ? link
        : Stream.of(FuseLink.values())
            .filter(next -> next.ratingA() > 2.5 * feeders.places.get(at).loadA())
            .findFirst()
            .orElse(FuseLink.K200);
  }

  /** A sized one is in whole amperes. */
  double pickupA(FaultType type, int at) {
    boolean phase = type == FaultType.PHASE;
    Double own = phase ? given.get(at).phasePickupA() : given.get(at).groundPickupA();
    return own != null
        ? own
        : Math.ceil(phase ? sized.get(at).phasePickupA() : sized.get(at).groundPickupA());
  }

  /** A device with the ratings of its place. */
  Device rated(Device device, int at) {
    return switch (Place.kind(device)) {
      case FUSE -> device.withRating((double) link(at).ratingA());
      case RECLOSER ->
          device.withPickups(pickupA(FaultType.PHASE, at), pickupA(FaultType.GROUND, at));
      case SWITCH -> device;
    };
  }

  private static Sizing.Given of(@Nullable Device device) {
    if (device == null) {
      return Sizing.Given.NOTHING;
    }
    Double ratingA = device.ratingA();
    return new Sizing.Given(
        ratingA == null ? null : link(ratingA, "Fuse " + device.id()),
        device.phasePickupA(),
        device.groundPickupA());
  }

  private static FuseLink link(double ratingA, String owner) {
    return FuseLink.rated(ratingA)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    owner
                        + " has a link of "
                        + Complaints.number(ratingA)
                        + " A, for which there is no curve.",
                    "Give one of "
                        + Stream.of(FuseLink.values())
                            .map(FuseLink::label)
                            .collect(Collectors.joining(", "))
                        + ", or set ratings=size."));
  }

  private static Sizing.Given merged(Sizing.Given under, Sizing.Given over) {
    Sizing.Given pickups = over.phasePickupA() == null ? under : over;
    return new Sizing.Given(
        over.link() == null ? under.link() : over.link(),
        pickups.phasePickupA(),
        pickups.groundPickupA());
  }

  private static Map<String, Sizing.Given> typed(Feeders feeders, String text) {
    Map<String, Sizing.Given> typed = new HashMap<>();
    Set<String> ids = feeders.places.stream().map(Place::id).collect(Collectors.toSet());
    for (String item :
        text.equalsIgnoreCase("none") ? List.<String>of() : OptionReader.items(text, Set.of())) {
      Matcher match = ITEM.matcher(item);
      if (!match.matches() || !ids.contains(match.group(1))) {
        throw unreadable(item);
      }
      Sizing.Given read =
          match.group(2) != null
              ? new Sizing.Given(
                  link(Double.parseDouble(match.group(2)), "Section " + match.group(1)), null, null)
              : new Sizing.Given(
                  null, pickupA(match.group(3), item), pickupA(match.group(4), item));
      typed.merge(match.group(1), read, SiteRatings::merged);
    }
    return typed;
  }

  private static double pickupA(String text, String item) {
    double amperes = Double.parseDouble(text);
    if (amperes < 1) {
      throw unreadable(item);
    }
    return amperes;
  }

  private static InvalidInputException unreadable(String item) {
    return new InvalidInputException(
        "Option siteRatings cannot hold \"" + item + "\".",
        "Give a section of the feeders studied with a link, as in 65=40K, or with phase and ground pickups from 1 A, as in 42=150/110.");
  }
}
