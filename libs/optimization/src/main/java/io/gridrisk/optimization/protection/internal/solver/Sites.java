package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The feeders reduced to the sections that can hold a device, with a binary for each choice. Any
 * other section joins the zone of the site above it, whose devices answer its faults alike.
 */
final class Sites {
  static final class Site {
    final int section;
    final @Nullable Site parent;
    final Map<Kind, MPVariable> choices = new EnumMap<>(Kind.class);
    final List<Integer> zone = new ArrayList<>();

    Site(int section, @Nullable Site parent) {
      this.section = section;
      this.parent = parent;
    }

    /** 1 if one of these kinds stands here. */
    Sum holds(Kind... kinds) {
      Sum sum = new Sum();
      for (Kind kind : kinds) {
        MPVariable choice = choices.get(kind);
        if (choice != null) {
          sum.plus(1, choice);
        }
      }
      return sum;
    }

    /** The sites strictly above, nearest first. */
    List<Site> above() {
      List<Site> above = new ArrayList<>();
      for (Site upper = parent; upper != null; upper = upper.parent) {
        above.add(upper);
      }
      return above;
    }
  }

  /** Parents first. */
  final List<Site> all = new ArrayList<>();

  private final Site[] zoneOf;

  /**
   * @param workable rules out devices that are admitted but could be part of no layout
   */
  Sites(Tree tree, Programme programme, BiPredicate<Integer, Kind> workable) {
    zoneOf = new Site[tree.size()];
    for (int i = 0; i < tree.size(); i++) {
      Span span = tree.spans.get(i);
      Site site = new Site(i, span.isHead() ? null : zoneOf[span.parent()]);
      for (Kind kind : Kind.values()) {
        if (kind == span.required() || (span.admits(kind) && workable.test(i, kind))) {
          site.choices.put(kind, programme.binary());
        }
      }
      if (site.choices.isEmpty()) {
        zoneOf[i] = zoneOf[span.parent()];
      } else {
        programme.between(span.required() == null ? 0 : 1, site.holds(Kind.values()), 1);
        all.add(site);
        zoneOf[i] = site;
      }
      zoneOf[i].zone.add(i);
    }
  }

  /** 1 if one of these kinds stands at a section, which need not be a site. */
  Sum holds(int section, Kind... kinds) {
    return zoneOf[section].section == section ? zoneOf[section].holds(kinds) : new Sum();
  }

  SortedMap<Integer, Kind> chosen(Programme programme) {
    SortedMap<Integer, Kind> devices = new TreeMap<>();
    for (Site site : all) {
      site.choices.forEach(
          (kind, choice) -> {
            if (programme.isChosen(choice)) {
              devices.put(site.section, kind);
            }
          });
    }
    return devices;
  }
}
