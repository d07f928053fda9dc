package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.optimization.protection.internal.solver.FuseZones.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Stage 2 for one unit. A fast dial matters only through the fuses that it beats, so each recloser
 * picks one of the bands between those thresholds, or is blocked. A section is then saved exactly
 * when the fast trip would happen, with no big M and no tolerance. Dials are in steps.
 */
final class SavingProgramme {
  private final FuseZones zones;
  private final FastCurves curves;
  private final SavingRules rules;
  private final Unit unit;
  private final Programme programme;
  private final DialSteps steps;
  private final long least;
  private final long most;
  private final long margin;

  /** By recloser, then by the highest dial of a band: whether the dial is in it. */
  private final NavigableMap<Integer, NavigableMap<Long, MPVariable>> bands = new TreeMap<>();

  /** The same for a band and all below it, which keeps the rows short. */
  private final Map<Integer, NavigableMap<Long, MPVariable>> runningSums = new HashMap<>();

  SavingProgramme(SavingProblem problem, FuseZones zones, Unit unit, Programme programme) {
    this.zones = zones;
    this.unit = unit;
    this.programme = programme;
    curves = problem.curves();
    rules = problem.rules();
    steps = new DialSteps(rules.dialStep());
    least = steps.atLeast(rules.leastDial());
    most = steps.atMost(rules.mostDial());
    margin = steps.atLeast(rules.seriesMarginSeconds() / rules.secondsPerDial());
    for (Fault fault : zones.faults) {
      for (int recloser : fault.reclosers()) {
        long highest = highestSavingDial(recloser, fault);
        if (highest >= least) {
          bands
              .computeIfAbsent(recloser, k -> new TreeMap<>())
              .computeIfAbsent(highest, k -> programme.binary());
        }
      }
    }
    bands.forEach(this::addRunningSums);
    if (!rules.ownZoneOnly()) {
      addSeriesMargins();
    }
  }

  private long highestSavingDial(int recloser, Fault fault) {
    if (!curves.picksUp(unit, recloser, fault.section())) {
      return Long.MIN_VALUE;
    }
    double meltingSeconds = curves.meltingSeconds(unit, fault.fuse(), fault.section());
    return Math.min(
        most, steps.atMost(meltingSeconds / (rules.heatingFactor() * rules.secondsPerDial())));
  }

  private void addRunningSums(int recloser, NavigableMap<Long, MPVariable> own) {
    NavigableMap<Long, MPVariable> sums = new TreeMap<>();
    runningSums.put(recloser, sums);
    own.forEach(
        (highest, band) -> {
          MPVariable sum = programme.upTo(1);
          programme.between(0, dialUpTo(recloser, highest).plus(1, band).plus(-1, sum), 0);
          sums.put(highest, sum);
        });
  }

  /** 1 if the unit is enabled, in a band that ends at or below a dial. */
  private Sum dialUpTo(int recloser, long dial) {
    var sum = runningSums.getOrDefault(recloser, new TreeMap<>()).floorEntry(dial);
    return sum == null ? new Sum() : Sum.of(sum.getValue());
  }

  private long lowest(NavigableMap<Long, MPVariable> ofRecloser, long highest) {
    Long below = ofRecloser.lowerKey(highest);
    return below == null ? least : below + 1;
  }

  private void addSeriesMargins() {
    double bigM = (double) (most + margin);
    Map<Integer, MPVariable> dials = new HashMap<>();
    bands.forEach(
        (recloser, own) -> {
          MPVariable dial = programme.upTo((double) most);
          Sum from = new Sum();
          Sum to = new Sum();
          own.forEach(
              (highest, band) -> {
                from.plus((double) lowest(own, highest), band);
                to.plus((double) highest, band);
              });
          programme.atMost(from, Sum.of(dial));
          programme.atMost(Sum.of(dial), to);
          for (int upper : zones.tree.above(recloser, dials)) {
            programme.atMost(
                Sum.of(dial)
                    .plus((double) margin, dialUpTo(recloser, most))
                    .plus(bigM, dialUpTo(upper, most))
                    .plus(-1, Objects.requireNonNull(dials.get(upper))),
                bigM);
          }
          dials.put(recloser, dial);
        });
  }

  /** What saving adds to the goal of saving nothing, at these prices of the two indices. */
  Sum goal(double perSaifi, double perMaifi) {
    Sum goal = new Sum();
    for (Fault fault : zones.faults) {
      Sum savedSoFar = new Sum();
      for (int recloser : fault.reclosers()) {
        Sum saves = dialUpTo(recloser, highestSavingDial(recloser, fault));
        if (!saves.isEmpty()) {
          MPVariable nearest = programme.upTo(1);
          savedSoFar.plus(1, nearest);
          programme.atMost(Sum.of(nearest), saves);
          programme.atMost(saves, savedSoFar);
          goal.plus(
              perMaifi * zones.maifiIfSaved(fault, recloser) - perSaifi * zones.saifiIfBlown(fault),
              nearest);
        }
      }
      programme.atMost(savedSoFar, 1);
    }
    return goal;
  }

  /** The lowest dials in the chosen bands that keep the series margins. */
  SortedMap<Integer, Long> chosen() {
    SortedMap<Integer, Long> dials = new TreeMap<>();
    Map<Integer, Long> needed = new HashMap<>();
    for (var recloser : bands.descendingMap().entrySet()) {
      for (var band : recloser.getValue().entrySet()) {
        if (programme.isChosen(band.getValue())) {
          long dial =
              Math.max(
                  lowest(recloser.getValue(), band.getKey()),
                  needed.getOrDefault(recloser.getKey(), least));
          dials.put(recloser.getKey(), dial);
          if (!rules.ownZoneOnly()) {
            zones
                .tree
                .above(recloser.getKey(), bands)
                .forEach(upper -> needed.merge(upper, dial + margin, Math::max));
          }
        }
      }
    }
    return dials;
  }

  /** The nearest recloser that saves a fuse at these dials. */
  OptionalInt saver(Fault fault, Map<Integer, Long> dials) {
    return fault.reclosers().stream()
        .filter(k -> dials.getOrDefault(k, Long.MAX_VALUE) <= highestSavingDial(k, fault))
        .mapToInt(k -> k)
        .findFirst();
  }
}
