package io.gridrisk.engine.distribution.protection.internal.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The link and the pickups that a fuse or a recloser would have at each section, by section 3.3.3.1
 * of Ferreira (2013). They are fixed before any device is placed.
 */
public final class Sizing {
  private static final double LINK_PER_LOAD = 2.5;
  private static final double LINK_PER_FAULT = 0.25;
  private static final double PHASE_PER_LOAD = 2;
  private static final double GROUND_PER_FUSE = 1.05;
  private static final double PHASE_PER_GROUND = 1.25;
  private static final double PICKUP_PER_FAULT = 0.75;

  /** So that a section with no load still has a pickup that a relay can be set to. */
  private static final double LEAST_PICKUP_A = 10;

  private static final List<FuseLink> LINKS = List.of(FuseLink.values());

  /**
   * What sizing needs of a section.
   *
   * @param parent its number, which is less than the section's own; -1 at the head
   * @param fusible whether a fuse may stand here
   * @param loadA with no generator in service
   * @param leastPhaseFaultA phase to phase, at its end
   * @param leastGroundFaultA through the fault resistance, at its end
   * @param given the user's own ratings, which are kept
   */
  public record Site(
      int parent,
      boolean fusible,
      double loadA,
      double leastPhaseFaultA,
      double leastGroundFaultA,
      Given given) {}

  /** The user's ratings at a section. What is absent is sized. */
  public record Given(
      @Nullable FuseLink link, @Nullable Double phasePickupA, @Nullable Double groundPickupA) {
    public static final Given NOTHING = new Given(null, null, null);
  }

  /**
   * The ratings at a section.
   *
   * @param link absent if no fuse may stand here, or none carries the load
   */
  public record Ratings(@Nullable FuseLink link, double phasePickupA, double groundPickupA) {}

  private final List<Site> sites;

  /** The least fault currents in and below each section. */
  private final double[] phaseReachA;

  private final double[] groundReachA;

  private Sizing(List<Site> sites) {
    this.sites = sites;
    phaseReachA = sites.stream().mapToDouble(Site::leastPhaseFaultA).toArray();
    groundReachA = sites.stream().mapToDouble(Site::leastGroundFaultA).toArray();
    for (int i = sites.size() - 1; i >= 0; i--) {
      int parent = sites.get(i).parent();
      if (parent >= 0) {
        phaseReachA[parent] = Math.min(phaseReachA[parent], phaseReachA[i]);
        groundReachA[parent] = Math.min(groundReachA[parent], groundReachA[i]);
      }
    }
  }

  /**
   * The ratings at each site.
   *
   * @param headLink the least link at the head of a lateral: the thesis's first remedy takes 65K
   */
  public static List<Ratings> of(List<Site> sites, @Nullable FuseLink headLink) {
    Sizing sizing = new Sizing(sites);
    return sizing.withPickups(sizing.links(headLink == null ? 0 : LINKS.indexOf(headLink)));
  }

  private List<@Nullable FuseLink> links(int leastHeadStep) {
    List<@Nullable FuseLink> links = new ArrayList<>();
    int[] lift = new int[sites.size()];
    Arrays.fill(lift, -1);
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      int step = countUpTo(LINK_PER_LOAD * site.loadA());
      FuseLink link = site.given().link();
      if (site.fusible() && step < LINKS.size()) {
        int headStep = Math.max(leastHeadStep, countUpTo(LINK_PER_FAULT * groundReachA[i]) - 1);
        boolean isHead = site.parent() < 0 || lift[site.parent()] < 0;
        lift[i] = isHead ? Math.max(0, headStep - step) : lift[site.parent()];
        link = link != null ? link : LINKS.get(Math.min(step + lift[i], LINKS.size() - 1));
      }
      links.add(link);
    }
    return links;
  }

  private static int countUpTo(double currentA) {
    return (int) LINKS.stream().filter(link -> link.ratingA() <= currentA).count();
  }

  /** From the ends upwards, so that a recloser is lifted over the fuses and reclosers below it. */
  private List<Ratings> withPickups(List<@Nullable FuseLink> links) {
    Ratings[] ratings = new Ratings[sites.size()];
    double[] phaseBelowA = new double[sites.size()];
    double[] groundBelowA = new double[sites.size()];
    for (int i = sites.size() - 1; i >= 0; i--) {
      Site site = sites.get(i);
      double groundA = Math.max(LEAST_PICKUP_A, site.loadA());
      double phaseA = PHASE_PER_LOAD * groundA;
      double liftedGroundA = Math.max(groundA, groundBelowA[i]);
      double liftedPhaseA =
          Math.max(Math.max(phaseA, phaseBelowA[i]), PHASE_PER_GROUND * liftedGroundA);
      if (liftedGroundA <= PICKUP_PER_FAULT * groundReachA[i]
          && liftedPhaseA <= PICKUP_PER_FAULT * phaseReachA[i]) {
        groundA = liftedGroundA;
        phaseA = liftedPhaseA;
      }
      Given given = site.given();
      phaseA = given.phasePickupA() == null ? phaseA : given.phasePickupA();
      groundA = given.groundPickupA() == null ? groundA : given.groundPickupA();
      FuseLink link = links.get(i);
      ratings[i] = new Ratings(link, phaseA, groundA);
      int parent = site.parent();
      if (parent >= 0) {
        double overFuseA = link == null ? 0 : GROUND_PER_FUSE * link.operatingA();
        phaseBelowA[parent] = Math.max(phaseBelowA[parent], phaseA);
        groundBelowA[parent] =
            Math.max(Math.max(groundBelowA[parent], groundBelowA[i]), Math.max(groundA, overFuseA));
      }
    }
    return List.of(ratings);
  }
}
