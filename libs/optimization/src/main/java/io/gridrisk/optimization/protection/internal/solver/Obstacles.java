package io.gridrisk.optimization.protection.internal.solver;

import io.gridrisk.engine.internal.Listing;
import io.gridrisk.optimization.protection.internal.solver.LayoutProgramme.Aim;
import io.gridrisk.optimization.protection.internal.solver.Programme.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says why stage 1 has no answer. */
final class Obstacles {
  private static final int MOST_NAMED = 10;

  /** The solver takes about 12 kB for each, outside the Java heap. */
  private static final int MOST_PAIRS = 80_000;

  private final LayoutProblem problem;
  private final Tree tree;

  Obstacles(LayoutProblem problem, Tree tree) {
    this.problem = problem;
    this.tree = tree;
  }

  /** The programme has variables for each site with each site above it, and with each transfer. */
  void checkSize() throws NoLayoutException {
    Map<Integer, Span> sites = new TreeMap<>();
    for (int i = 0; i < tree.size(); i++) {
      Span span = tree.spans.get(i);
      if (span.required() != null || !span.allowed().isEmpty()) {
        sites.put(i, span);
      }
    }
    Map<Integer, Long> transfersByHead =
        problem.transfers().stream()
            .map(Transfer::section)
            .distinct()
            .filter(sites::containsKey)
            .collect(Collectors.groupingBy(tree::head, Collectors.counting()));
    long pairs = 0;
    for (int site : sites.keySet()) {
      pairs += tree.above(site, sites).size() + transfersByHead.getOrDefault(tree.head(site), 0L);
    }
    if (pairs > MOST_PAIRS) {
      throw new NoLayoutException(
          "The %s candidate sites make %s pairs that bear on each other, and a plan takes %s at most."
              .formatted(sites.size(), pairs, MOST_PAIRS),
          "Allow fewer sites, above all along the main line, or plan fewer feeders at once.");
    }
  }

  /** Finds what needs no solver: a clash among the devices that must stay, or a blind spot. */
  void checkWhatIsGiven() throws NoLayoutException {
    Selectivity rules = problem.selectivity();
    if (rules == null) {
      return;
    }
    SortedMap<Integer, Kind> required = new TreeMap<>();
    List<Integer> blind = new ArrayList<>();
    for (int i = 0; i < tree.size(); i++) {
      Kind kind = tree.spans.get(i).required();
      if (kind != null) {
        required.put(i, kind);
      }
      if (!canBeSensed(rules.curves(), i)) {
        blind.add(i);
      }
    }
    Grading.Clash clash = new Grading(tree, rules).clash(required);
    if (clash != null) {
      throw explain(clash, required);
    }
    if (!blind.isEmpty()) {
      throw new NoLayoutException(
          "No recloser or fuse at any allowed site is sure to operate on the smallest fault in "
              + sections(blind)
              + ".",
          "Allow a device nearer to the fault, lower the pickup or fuse rating there, or check"
              + " the impedances and the fault resistance.");
    }
  }

  private boolean canBeSensed(SlowCurves curves, int fault) {
    for (int site = fault; site != Span.SOURCE; site = tree.parent(site)) {
      Span span = tree.spans.get(site);
      for (Kind kind : List.of(Kind.RECLOSER, Kind.FUSE)) {
        if (span.admits(kind) && curves.senses(kind, site, fault)) {
          return true;
        }
      }
      if (span.required() == Kind.RECLOSER || span.required() == Kind.FUSE) {
        break;
      }
    }
    return false;
  }

  private NoLayoutException explain(Grading.Clash clash, Map<Integer, Kind> devices) {
    List<String> names = clash.sections().stream().map(i -> device(i, devices)).toList();
    String unit = clash.unit().name().toLowerCase(Locale.ROOT);
    String needed = figure(clash.needed());
    String allowed = figure(clash.allowed());
    if (clash.cause() == Grading.Cause.MELTING) {
      return new NoLayoutException(
          "On %s faults %s clears in %s s, but %s allows only %s s, and both must stay."
              .formatted(unit, names.get(1), needed, names.get(0), allowed),
          "Give the upper fuse a larger rating, or let one of them move.");
    }
    if (names.size() == 1) {
      return new NoLayoutException(
          "The slow %s dial of %s must be at least %s and at most %s."
              .formatted(unit, names.get(0), needed, allowed),
          "Check its pickup and dial range, and for a breaker the inrush, the bus backup relay"
              + " and the conductor.");
    }
    return new NoLayoutException(
        "The slow %s dial of %s can be at most %s, but needs %s to wait for %s, which must stay."
            .formatted(
                unit,
                names.get(0),
                allowed,
                needed,
                String.join(" and ", names.subList(1, names.size()))),
        "Let one of them move, or change a pickup, a rating or the bus backup relay.");
  }

  /** For a budget that the cheapest layout exceeds. */
  NoLayoutException budgetBelow(Map<Integer, Kind> cheapest, boolean proven) {
    Appraisal appraisal = new Appraisal(problem, tree);
    String cost = money(appraisal.cost(cheapest));
    List<Integer> added =
        cheapest.keySet().stream()
            .filter(i -> !tree.spans.get(i).isHead())
            .filter(i -> cheapest.get(i) != tree.spans.get(i).existing())
            .sorted()
            .toList();
    return new NoLayoutException(
        "A budget of %s is too small: the cheapest layout %s costs %s. %s"
            .formatted(
                money(problem.budget()),
                proven ? "that keeps the rules" : "found in the time limit",
                cost,
                added.isEmpty()
                    ? "That is for operating or removing the existing devices."
                    : "It puts new or moved devices on " + sections(added) + "."),
        "Raise the budget to at least " + cost + ".");
  }

  /** For a problem that no budget solves. */
  NoLayoutException beyondAnyBudget(Deadline deadline) {
    Selectivity rules = problem.selectivity();
    try (var programme = new LayoutProgramme(problem, tree, Aim.FEWEST_UNPROTECTED)) {
      Outcome outcome = programme.solve(deadline, 0);
      if (rules != null && outcome.hasAnswer()) {
        return new NoLayoutException(
            "No budget gives selective protection to every section. At best, the smallest fault in "
                + sections(new Grading(tree, rules).unprotected(programme.devices()))
                + " is missed: each device that would sense it cannot be graded with the others"
                + " that are needed, or is one too many.",
            "Change the pickups or fuse ratings on the way there, slow the bus backup relay, or"
                + " allow more sites or devices.");
      }
      return outcome == Outcome.NOTHING_IN_TIME
          ? outOfTime()
          : new NoLayoutException(
              "No layout has the numbers of reclosers, fuses and switches that are asked for.",
              "Widen those limits, allow more sites, or let fixed devices move.");
    }
  }

  static NoLayoutException outOfTime() {
    return new NoLayoutException(
        "The time limit ended before any layout within the rules and the budget was found.",
        "Raise the time limit, or allow fewer sites.");
  }

  private String device(int section, Map<Integer, Kind> devices) {
    String kind = devices.get(section) == Kind.FUSE ? "fuse" : "recloser";
    return "the %s on section %s"
        .formatted(tree.spans.get(section).isHead() ? "breaker" : kind, tree.id(section));
  }

  private String sections(List<Integer> sections) {
    return (sections.size() == 1 ? "section " : "sections ")
        + Listing.first(MOST_NAMED, sections, tree::id);
  }

  private static String figure(double value) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(new MathContext(3)))
        : "infinity";
  }

  /** Rounded up, so that the budget that is advised is enough. */
  private static String money(double value) {
    return plain(BigDecimal.valueOf(value - 1e-7).setScale(2, RoundingMode.CEILING));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
