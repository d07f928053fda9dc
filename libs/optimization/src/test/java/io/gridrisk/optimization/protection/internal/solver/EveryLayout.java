package io.gridrisk.optimization.protection.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The slow twin of stage 1: tries every layout, and follows each fault customer by customer. */
final class EveryLayout {
  private final LayoutProblem problem;
  private final List<Span> spans;

  EveryLayout(LayoutProblem problem) {
    this.problem = problem;
    spans = problem.spans();
  }

  /** A section and all above it, nearest first. */
  static List<Integer> path(List<Span> spans, int section) {
    List<Integer> path = new ArrayList<>();
    for (int i = section; i >= 0; i = spans.get(i).parent()) {
      path.add(i);
    }
    return path;
  }

  /** Those that keep every rule but the budget. */
  List<Map<Integer, Kind>> lawful() {
    List<Map<Integer, Kind>> layouts = List.of(Map.of());
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Kind forced = span.parent() < 0 ? Kind.RECLOSER : span.fixed() ? span.existing() : null;
      List<Map<Integer, Kind>> longer = new ArrayList<>(forced == null ? layouts : List.of());
      for (Kind kind : Kind.values()) {
        if (forced == null ? span.allowed().contains(kind) : kind == forced) {
          for (Map<Integer, Kind> layout : layouts) {
            Map<Integer, Kind> next = new HashMap<>(layout);
            next.put(i, kind);
            longer.add(next);
          }
        }
      }
      layouts = longer;
    }
    return layouts.stream().filter(l -> withinCounts(l) && isSelective(l)).toList();
  }

  private IntStream line() {
    return IntStream.range(0, spans.size()).filter(i -> spans.get(i).parent() >= 0);
  }

  private boolean withinCounts(Map<Integer, Kind> layout) {
    return problem.stocks().entrySet().stream()
        .allMatch(
            stock -> {
              long count = line().filter(i -> layout.get(i) == stock.getKey()).count();
              return count >= stock.getValue().least() && count <= stock.getValue().most();
            });
  }

  double cost(Map<Integer, Kind> layout) {
    double cost = 0;
    for (Kind kind : Kind.values()) {
      Stock stock = problem.stock(kind);
      long inStore = stock.spare();
      for (int i : line().toArray()) {
        if (spans.get(i).existing() == kind && layout.get(i) != kind) {
          cost += stock.relocation();
          inStore++;
        }
      }
      for (int i : line().filter(k -> layout.get(k) == kind).toArray()) {
        cost += stock.operation();
        if (spans.get(i).existing() != kind && inStore-- <= 0) {
          cost += stock.purchase();
        }
      }
    }
    return cost;
  }

  double saidiHours(Map<Integer, Kind> layout) {
    double customerHours = 0;
    for (int fault = 0; fault < spans.size(); fault++) {
      for (int load = 0; load < spans.size(); load++) {
        customerHours +=
            spans.get(fault).permanentFaultsPerYear()
                * spans.get(load).customers()
                * hoursOff(layout, fault, load);
      }
    }
    return customerHours / spans.stream().mapToDouble(Span::customers).sum();
  }

  private double hoursOff(Map<Integer, Kind> layout, int fault, int load) {
    Span span = spans.get(fault);
    List<Integer> supply = path(spans, load);
    if (!supply.contains(protector(layout, fault))) {
      return 0;
    }
    int isolator =
        path(spans, fault).stream().filter(layout::containsKey).findFirst().orElseThrow();
    if (!supply.contains(isolator)) {
      return Math.min(span.switchingHours(), span.repairHours());
    }
    List<Integer> below = supply.subList(0, supply.indexOf(isolator));
    boolean transferred =
        problem.transfers().stream()
            .filter(t -> below.contains(t.section()) && opens(layout.get(t.section())))
            .anyMatch(
                t ->
                    t.splits().stream()
                        .allMatch(split -> split.stream().anyMatch(s -> opens(layout.get(s)))));
    return transferred ? Math.min(span.transferHours(), span.repairHours()) : span.repairHours();
  }

  private static boolean opens(@Nullable Kind kind) {
    return kind != null && kind != Kind.FUSE;
  }

  private int protector(Map<Integer, Kind> layout, int fault) {
    return path(spans, fault).stream()
        .filter(i -> layout.getOrDefault(i, Kind.SWITCH) != Kind.SWITCH)
        .findFirst()
        .orElseThrow();
  }

  private boolean isSelective(Map<Integer, Kind> layout) {
    Selectivity rules = problem.selectivity();
    if (rules == null) {
      return true;
    }
    for (int i = 0; i < spans.size(); i++) {
      int at = protector(layout, i);
      if (!rules.curves().senses(Objects.requireNonNull(layout.get(at)), at, i)) {
        return false;
      }
    }
    return lowestDials(layout, Unit.PHASE) != null && lowestDials(layout, Unit.GROUND) != null;
  }

  /** Turns a dial up by one step while its recloser is too quick; null if that ends badly. */
  @Nullable Map<Integer, Double> lowestDials(Map<Integer, Kind> layout, Unit unit) {
    Selectivity rules = Objects.requireNonNull(problem.selectivity());
    SlowCurves curves = rules.curves();
    Map<Integer, Double> dials = new HashMap<>();
    layout.keySet().stream()
        .filter(i -> layout.get(i) == Kind.RECLOSER)
        .forEach(i -> dials.put(i, 0.0));
    for (boolean turned = true; turned; ) {
      turned = false;
      for (var dial : dials.entrySet()) {
        if (dial.getValue() > curves.mostDial(unit, dial.getKey())) {
          return null;
        }
        if (dial.getValue() < curves.leastDial(unit, dial.getKey())
            || isTooQuick(layout, unit, dials, dial.getKey())) {
          dial.setValue(dial.getValue() + rules.dialStep());
          turned = true;
        }
      }
    }
    return layout.keySet().stream().anyMatch(i -> isTooQuick(layout, unit, dials, i))
        ? null
        : dials;
  }

  private boolean isTooQuick(
      Map<Integer, Kind> layout, Unit unit, Map<Integer, Double> dials, int upper) {
    Selectivity rules = Objects.requireNonNull(problem.selectivity());
    SlowCurves curves = rules.curves();
    for (int lower : layout.keySet()) {
      if (lower == upper
          || layout.get(lower) == Kind.SWITCH
          || !path(spans, lower).contains(upper)) {
        continue;
      }
      boolean fuse = layout.get(lower) == Kind.FUSE;
      double clears =
          fuse
              ? curves.clearingSeconds(unit, lower)
              : dials.getOrDefault(lower, 0.0) * curves.secondsPerDial(unit, lower, lower);
      double margin = fuse ? rules.fuseMarginSeconds() : rules.recloserMarginSeconds();
      Double dial = dials.get(upper);
      if (dial != null
          ? dial * curves.secondsPerDial(unit, upper, lower) < clears + margin
          : layout.get(upper) == Kind.FUSE
              && clears >= rules.meltingShare() * curves.meltingSeconds(unit, upper, lower)) {
        return true;
      }
    }
    return false;
  }
}
