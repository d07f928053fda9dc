package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sets the lowest selective slow dials of a layout, from the far ends upwards, or finds devices
 * that cannot stand together. More devices never mend a clash.
 */
final class Grading {
  /** Devices in series that no dials make selective, and why. */
  record Clash(List<Integer> sections, Unit unit, Cause cause, double needed, double allowed) {}

  enum Cause {
    /** The first device needs a dial above its highest. */
    DIAL_RANGE,
    /** The first device is a fuse that melts before the second has cleared; in seconds. */
    MELTING
  }

  private final Tree tree;
  private final Selectivity rules;
  private final SlowCurves curves;
  private final DialSteps steps;

  Grading(Tree tree, Selectivity rules) {
    this.tree = tree;
    this.rules = rules;
    curves = rules.curves();
    steps = new DialSteps(rules.dialStep());
  }

  @Nullable Clash clash(SortedMap<Integer, Kind> devices) {
    for (Unit unit : Unit.values()) {
      Clash clash = grade(devices, unit, new TreeMap<>());
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }

  /** For a layout with no clash. */
  Map<Unit, SortedMap<Integer, Double>> dials(SortedMap<Integer, Kind> devices) {
    Map<Unit, SortedMap<Integer, Double>> byUnit = new EnumMap<>(Unit.class);
    for (Unit unit : Unit.values()) {
      SortedMap<Integer, Double> dials = new TreeMap<>();
      grade(devices, unit, dials);
      byUnit.put(unit, dials);
    }
    return byUnit;
  }

  /** The sections whose nearest protection may miss their smallest faults. */
  List<Integer> unprotected(Map<Integer, Kind> devices) {
    int[] protectors = tree.protectors(devices);
    List<Integer> sections = new ArrayList<>();
    for (int i = 0; i < tree.size(); i++) {
      if (!curves.senses(devices.getOrDefault(protectors[i], Kind.RECLOSER), protectors[i], i)) {
        sections.add(i);
      }
    }
    return sections;
  }

  private @Nullable Clash grade(
      SortedMap<Integer, Kind> devices, Unit unit, Map<Integer, Double> dials) {
    Map<Integer, Double> needed = new HashMap<>();
    Map<Integer, Integer> heldUpBy = new HashMap<>();
    for (var device : new TreeMap<>(devices).descendingMap().entrySet()) {
      int lower = device.getKey();
      if (device.getValue() == Kind.SWITCH) {
        continue;
      }
      boolean fuse = device.getValue() == Kind.FUSE;
      double seconds;
      if (fuse) {
        seconds = curves.clearingSeconds(unit, lower);
      } else {
        double least = Math.max(curves.leastDial(unit, lower), needed.getOrDefault(lower, 0.0));
        double most = curves.mostDial(unit, lower);
        if (steps.atLeast(least) > steps.atMost(most)) {
          return new Clash(chain(List.of(), lower, heldUpBy), unit, Cause.DIAL_RANGE, least, most);
        }
        double dial = steps.dial(steps.atLeast(least));
        dials.put(lower, dial);
        seconds = dial * curves.secondsPerDial(unit, lower, lower);
      }
      double margin = fuse ? rules.fuseMarginSeconds() : rules.recloserMarginSeconds();
      for (int upper : tree.above(lower, devices)) {
        if (devices.get(upper) == Kind.FUSE) {
          double allowed = rules.meltingShare() * curves.meltingSeconds(unit, upper, lower);
          if (Double.isFinite(allowed) && seconds >= allowed) {
            return new Clash(
                chain(List.of(upper), lower, heldUpBy), unit, Cause.MELTING, seconds, allowed);
          }
        } else if (devices.get(upper) == Kind.RECLOSER) {
          double perDial = curves.secondsPerDial(unit, upper, lower);
          double dial = Double.isFinite(perDial) ? (seconds + margin) / perDial : 0;
          if (dial > needed.getOrDefault(upper, curves.leastDial(unit, upper))) {
            needed.put(upper, dial);
            heldUpBy.put(upper, lower);
          }
        }
      }
    }
    return null;
  }

  private static List<Integer> chain(
      List<Integer> start, int next, Map<Integer, Integer> heldUpBy) {
    List<Integer> chain = new ArrayList<>(start);
    for (Integer section = next; section != null; section = heldUpBy.get(section)) {
      chain.add(section);
    }
    return chain;
  }
}
