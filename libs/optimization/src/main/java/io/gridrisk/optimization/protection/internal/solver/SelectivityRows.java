package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.optimization.protection.internal.solver.Sites.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The rows of stage 1 that keep protection selective (Ferreira 2013, equations 44 to 59). */
final class SelectivityRows {
  private static final List<Kind> PROTECTORS = List.of(Kind.RECLOSER, Kind.FUSE);

  /** A recloser's slow dial, which is 0 where there is no recloser. */
  private record Dial(MPVariable value, double most) {}

  private final Tree tree;
  private final Selectivity rules;
  private final SlowCurves curves;
  private final Grading grading;
  private final Sites sites;
  private final Programme programme;

  SelectivityRows(Tree tree, Selectivity rules, Sites sites, Programme programme) {
    this.tree = tree;
    this.rules = rules;
    this.sites = sites;
    this.programme = programme;
    curves = rules.curves();
    grading = new Grading(tree, rules);
  }

  /** Whether a device senses its own section, and can be graded with its breaker. */
  static boolean workable(Tree tree, Selectivity rules, int section, Kind kind) {
    if (kind == Kind.SWITCH) {
      return true;
    }
    SortedMap<Integer, Kind> pair =
        new TreeMap<>(Map.of(tree.head(section), Kind.RECLOSER, section, kind));
    return rules.curves().senses(kind, section, section)
        && new Grading(tree, rules).clash(pair) == null;
  }

  /**
   * The nearest protection must sense every fault of a zone.
   *
   * @param waivable whether a zone may go unprotected
   * @return the number of sections in zones that do
   */
  Sum addSensitivity(Nearest protectors, boolean waivable) {
    Sum waived = new Sum();
    for (Site site : sites.all) {
      MPVariable waiver = programme.upTo(waivable ? 1 : 0);
      waived.plus(site.zone.size(), waiver);
      for (var nearest : protectors.of(site).entrySet()) {
        Site at = nearest.getKey();
        Kind[] sensing =
            PROTECTORS.stream()
                .filter(at.choices::containsKey)
                .filter(
                    kind -> site.zone.stream().allMatch(i -> curves.senses(kind, at.section, i)))
                .toArray(Kind[]::new);
        if (sensing.length < PROTECTORS.stream().filter(at.choices::containsKey).count()) {
          programme.atMost(nearest.getValue(), at.holds(sensing).plus(1, waiver));
        }
      }
    }
    return waived;
  }

  void addGrading() {
    sites.all.forEach(lower -> lower.above().forEach(upper -> addClashes(upper, lower)));
    for (Unit unit : Unit.values()) {
      Map<Site, Dial> dials = new HashMap<>();
      for (Site lower : sites.all) {
        if (lower.choices.containsKey(Kind.RECLOSER)) {
          dials.put(lower, addDial(unit, lower));
        }
        Dial lowerDial = dials.get(lower);
        for (Site upper : lower.above()) {
          Dial upperDial = dials.get(upper);
          if (upperDial != null && lower.choices.containsKey(Kind.FUSE)) {
            addRecloserOverFuse(unit, upper, upperDial, lower);
          }
          if (upperDial != null && lowerDial != null) {
            addRecloserOverRecloser(unit, upper, upperDial, lower, lowerDial);
          }
          if (lowerDial != null && upper.choices.containsKey(Kind.FUSE)) {
            addFuseOverRecloser(unit, upper, lower, lowerDial);
          }
        }
      }
    }
  }

  /** Pairs that no dials can grade exclude each other outright, which the dial rows do weakly. */
  private void addClashes(Site upper, Site lower) {
    for (Kind upperKind : PROTECTORS) {
      if (upper.parent == null || !upper.choices.containsKey(upperKind)) {
        continue;
      }
      Sum clashing = new Sum();
      for (Kind lowerKind : PROTECTORS) {
        if (lower.choices.containsKey(lowerKind)) {
          SortedMap<Integer, Kind> devices = new TreeMap<>();
          devices.put(tree.head(upper.section), Kind.RECLOSER);
          devices.put(upper.section, upperKind);
          devices.put(lower.section, lowerKind);
          if (grading.clash(devices) != null) {
            clashing.plus(1, lower.holds(lowerKind));
          }
        }
      }
      if (!clashing.isEmpty()) {
        programme.atMost(clashing.plus(1, upper.holds(upperKind)), 1);
      }
    }
  }

  /** The breaker is always there, so it bounds every dial below it, and with that each big M. */
  private Dial addDial(Unit unit, Site site) {
    double most = curves.mostDial(unit, site.section);
    int head = tree.head(site.section);
    double breakerPerDial = curves.secondsPerDial(unit, head, site.section);
    if (site.parent != null && Double.isFinite(breakerPerDial)) {
      double seconds = breakerPerDial * curves.mostDial(unit, head) - rules.recloserMarginSeconds();
      most = Math.min(most, seconds / curves.secondsPerDial(unit, site.section, site.section));
    }
    double least = curves.leastDial(unit, site.section);
    most = Math.max(least, most);
    MPVariable dial = programme.upTo(most);
    programme.lazilyAtMost(Sum.of(dial).plus(-most, site.holds(Kind.RECLOSER)), 0);
    programme.lazilyAtMost(new Sum().plus(least, site.holds(Kind.RECLOSER)).plus(-1, dial), 0);
    return new Dial(dial, most);
  }

  private void addRecloserOverFuse(Unit unit, Site upper, Dial dial, Site fuse) {
    double needed =
        (curves.clearingSeconds(unit, fuse.section) + rules.fuseMarginSeconds())
            / curves.secondsPerDial(unit, upper.section, fuse.section);
    double least = curves.leastDial(unit, upper.section);
    if (needed > least && Double.isFinite(needed)) {
      programme.lazilyAtMost(
          new Sum()
              .plus(needed, upper.holds(Kind.RECLOSER))
              .plus(needed - least, fuse.holds(Kind.FUSE))
              .plus(-1, dial.value()),
          needed - least);
    }
  }

  private void addRecloserOverRecloser(
      Unit unit, Site upper, Dial upperDial, Site lower, Dial lowerDial) {
    double perDial = curves.secondsPerDial(unit, upper.section, lower.section);
    double ratio = curves.secondsPerDial(unit, lower.section, lower.section) / perDial;
    double margin = rules.recloserMarginSeconds() / perDial;
    double bigM = ratio * lowerDial.most() + margin;
    if (Double.isFinite(bigM) && bigM > curves.leastDial(unit, upper.section)) {
      programme.lazilyAtMost(
          new Sum()
              .plus(ratio, lowerDial.value())
              .plus(margin, lower.holds(Kind.RECLOSER))
              .plus(bigM, upper.holds(Kind.RECLOSER))
              .plus(-1, upperDial.value()),
          bigM);
    }
  }

  private void addFuseOverRecloser(Unit unit, Site fuse, Site lower, Dial dial) {
    double allowed =
        rules.meltingShare()
            * curves.meltingSeconds(unit, fuse.section, lower.section)
            / curves.secondsPerDial(unit, lower.section, lower.section);
    if (allowed < dial.most()) {
      programme.lazilyAtMost(
          Sum.of(dial.value()).plus(dial.most() - allowed, fuse.holds(Kind.FUSE)), dial.most());
    }
  }
}
