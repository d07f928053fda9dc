package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.internal.audit.Criteria;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.audit.Head;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.curves.Damage;
import io.gridrisk.optimization.protection.internal.solver.FastCurves;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import io.gridrisk.optimization.protection.internal.solver.SlowCurves;
import io.gridrisk.optimization.protection.internal.solver.Unit;
import java.util.Objects;
import java.util.stream.Stream;

/** The times that the programmes need, for a device at any place. */
final class SiteCurves {
  private static final double INRUSH_SECONDS = 0.1;

  private final Feeders feeders;
  private final Conditions conditions;
  private final SiteRatings ratings;
  private final Criteria criteria;

  SiteCurves(Feeders feeders, Conditions conditions, SiteRatings ratings, Criteria criteria) {
    this.feeders = feeders;
    this.conditions = conditions;
    this.ratings = ratings;
    this.criteria = criteria;
  }

  SlowCurves slow() {
    return new Slow();
  }

  FastCurves fast() {
    return new Fast();
  }

  private static FaultType type(Unit unit) {
    return unit == Unit.PHASE ? FaultType.PHASE : FaultType.GROUND;
  }

  private final class Slow implements SlowCurves {
    @Override
    public double secondsPerDial(Unit unit, int recloser, int fault) {
      double currentA =
          conditions.relayA(type(unit), DeviceCurrents.Level.LARGEST, recloser, fault);
      return criteria.curve().secondsPerDial(currentA, ratings.pickupA(type(unit), recloser));
    }

    @Override
    public double clearingSeconds(Unit unit, int fuse) {
      return ratings
          .link(fuse)
          .clearingSeconds(conditions.fuseA(type(unit), DeviceCurrents.Level.LARGEST, fuse, fuse));
    }

    @Override
    public double meltingSeconds(Unit unit, int fuse, int fault) {
      return ratings
          .link(fuse)
          .meltingSeconds(conditions.fuseA(type(unit), DeviceCurrents.Level.LARGEST, fuse, fault));
    }

    /** A fuse is tested on ground faults only, as in (55). */
    @Override
    public boolean senses(Kind kind, int device, int fault) {
      double share = criteria.sensitivityShare();
      if (kind == Kind.FUSE) {
        return ratings.link(device).operatingA()
            <= share
                * conditions.fuseA(FaultType.GROUND, DeviceCurrents.Level.LEAST, device, fault);
      }
      return Stream.of(FaultType.values())
          .allMatch(
              type ->
                  ratings.pickupA(type, device)
                      <= share
                          * conditions.relayA(type, DeviceCurrents.Level.LEAST, device, fault));
    }

    @Override
    public double leastDial(Unit unit, int recloser) {
      Place place = feeders.places.get(recloser);
      Double inrushA = feeders.heads.get(place.feeder()).inrushA();
      if (!place.isHead() || unit != Unit.PHASE || inrushA == null) {
        return criteria.leastSlowDial();
      }
      double perDial =
          criteria.curve().secondsPerDial(inrushA, ratings.pickupA(FaultType.PHASE, recloser));
      return Math.max(criteria.leastSlowDial(), INRUSH_SECONDS / perDial);
    }

    @Override
    public double mostDial(Unit unit, int recloser) {
      Place place = feeders.places.get(recloser);
      double perDial = secondsPerDial(unit, recloser, recloser);
      if (!place.isHead() || Double.isInfinite(perDial)) {
        return criteria.mostDial();
      }
      Head head = feeders.heads.get(place.feeder());
      double currentA =
          conditions.relayA(type(unit), DeviceCurrents.Level.LARGEST, recloser, recloser);
      double seconds = Double.POSITIVE_INFINITY;
      Relay backup = unit == Unit.PHASE ? head.backupPhase() : head.backupGround();
      if (backup != null) {
        seconds =
            Objects.requireNonNull(backup.slowDial())
                    * criteria.curve().secondsPerDial(currentA, backup.pickupA())
                - criteria.recloserMarginSeconds();
      }
      Double kcmil = head.conductorKcmil();
      if (unit == Unit.PHASE && kcmil != null) {
        seconds = Math.min(seconds, Damage.seconds(kcmil, currentA));
      }
      return Math.min(criteria.mostDial(), seconds / perDial);
    }
  }

  private final class Fast implements FastCurves {
    @Override
    public double meltingSeconds(Unit unit, int fuse, int fault) {
      return ratings
          .link(fuse)
          .meltingSeconds(conditions.fuseA(type(unit), DeviceCurrents.Level.SAVING, fuse, fault));
    }

    /** A breaker does not reclose, so it cannot save a fuse. */
    @Override
    public boolean picksUp(Unit unit, int recloser, int fault) {
      return !feeders.places.get(recloser).holds(Device.Type.BREAKER)
          && conditions.relayA(type(unit), DeviceCurrents.Level.SAVING, recloser, fault)
              > ratings.pickupA(type(unit), recloser);
    }
  }
}
