package io.gridrisk.optimization.protection.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutSolverTest {
  static final Effort OPTIMUM = new Effort(600, 0);

  @Test
  void equalsBruteForce() throws NoLayoutException {
    Map<String, Integer> seen = new HashMap<>();
    for (long seed = 0; seed < 200; seed++) {
      LayoutProblem problem = SmallFeeders.layoutProblem(seed);
      EveryLayout twin = new EveryLayout(problem);
      List<Map<Integer, Kind>> lawful = twin.lawful();
      OptionalDouble best =
          lawful.stream()
              .filter(layout -> twin.cost(layout) <= problem.budget())
              .mapToDouble(twin::saidiHours)
              .min();
      if (best.isEmpty()) {
        OptionalDouble cheapest = lawful.stream().mapToDouble(twin::cost).min();
        assertThatThrownBy(() -> LayoutSolver.solve(problem, OPTIMUM), "seed " + seed)
            .isInstanceOf(NoLayoutException.class)
            .hasMessageMatching(
                cheapest.isPresent()
                    ? "A budget .* costs " + (long) cheapest.getAsDouble() + "\\. .*"
                    : "(No|On|The slow) .*");
        seen.merge(cheapest.isPresent() ? "too dear" : "impossible", 1, Integer::sum);
        continue;
      }
      Layout layout = LayoutSolver.solve(problem, OPTIMUM);
      Map<Integer, Kind> devices = layout.devices();
      assertThat(layout.saidiHours())
          .as("seed " + seed)
          .isCloseTo(best.getAsDouble(), within(1e-9))
          .isCloseTo(twin.saidiHours(devices), within(1e-12));
      assertThat(lawful).contains(devices);
      assertThat(layout.cost()).isEqualTo(twin.cost(devices)).isLessThanOrEqualTo(problem.budget());
      assertThat(layout.gap()).isZero();
      Map<Integer, Kind> cheapest = Collections.min(lawful, Comparator.comparing(twin::cost));
      Map<Integer, Kind> spent =
          new Touches(problem, new Tree(problem.spans()))
              .withBudgetSpent(new TreeMap<>(cheapest), new Deadline(600));
      assertThat(lawful).contains(spent);
      assertThat(twin.cost(spent)).isLessThanOrEqualTo(problem.budget());
      if (problem.selectivity() != null) {
        for (Unit unit : Unit.values()) {
          assertThat(layout.slowDials().get(unit)).isEqualTo(twin.lowestDials(devices, unit));
        }
        seen.merge("three in series", mostInSeries(problem, devices) > 2 ? 1 : 0, Integer::sum);
      }
      seen.merge("moved", movesADevice(problem, devices) ? 1 : 0, Integer::sum);
    }
    assertThat(seen).hasSize(4).allSatisfy((what, n) -> assertThat(n).as(what).isGreaterThan(5));
  }

  private static long mostInSeries(LayoutProblem problem, Map<Integer, Kind> devices) {
    return devices.keySet().stream()
        .map(i -> EveryLayout.path(problem.spans(), i))
        .mapToLong(path -> path.stream().filter(i -> devices.get(i) == Kind.RECLOSER).count())
        .max()
        .orElseThrow();
  }

  private static boolean movesADevice(LayoutProblem problem, Map<Integer, Kind> devices) {
    List<Span> spans = problem.spans();
    return IntStream.range(0, spans.size())
        .filter(i -> !spans.get(i).isHead())
        .anyMatch(
            i -> spans.get(i).existing() != null && devices.get(i) != spans.get(i).existing());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 CT60 same_counts",
        "5 CT80 switches_only",
        "2 CT60 budget_free_moves",
        "3 CT100 budget_all_moved"
      })
  void reachesTheOptimaThatAnotherSolverProved(String name) throws NoLayoutException {
    Al1Optima.Case known = al1(name);
    Layout layout = LayoutSolver.solve(known.problem(), OPTIMUM);
    assertThat(layout.saidiHours()).isCloseTo(known.saidiHours(), within(1e-5));
    assertThat(layout.gap()).isZero();
    assertThat(layout.timedOut()).isFalse();
  }

  @Test
  void findsThePublishedLayoutEveryTime() throws NoLayoutException {
    LayoutProblem problem = al1("1 CT60 same_counts").problem();
    Layout layout = LayoutSolver.solve(problem, OPTIMUM);
    // Ferreira (2013), table 23.
    assertThat(sections(layout, Kind.RECLOSER)).containsExactly(1, 42);
    assertThat(sections(layout, Kind.SWITCH)).containsExactly(20, 36, 43, 49, 50, 74);
    assertThat(LayoutSolver.solve(problem, OPTIMUM)).isEqualTo(layout);
  }

  @Test
  void withNoTimeGivesALawfulLayoutAndAnHonestGap() throws NoLayoutException {
    LayoutProblem al1 = al1("1 CT60 same_counts").problem();
    Stock cheap = Stock.priced(1, 0, 0);
    Map<Kind, Stock> stocks =
        Map.of(Kind.RECLOSER, Stock.priced(10, 0, 0), Kind.FUSE, cheap, Kind.SWITCH, cheap);
    LayoutProblem problem = new LayoutProblem(al1.spans(), al1.transfers(), stocks, 30, null);
    double bestHours = LayoutSolver.solve(problem, OPTIMUM).saidiHours();
    Layout layout = LayoutSolver.solve(problem, new Effort(0, 0));
    assertThat(layout.timedOut()).isTrue();
    assertThat(layout.cost()).isLessThanOrEqualTo(30);
    assertThat(layout.saidiHours()).isLessThan(1.2 * bestHours);
    assertThat(layout.saidiHours() * (1 - layout.gap())).isLessThanOrEqualTo(bestHours);
  }

  @Test
  void buysNothingThatDoesNothing() throws NoLayoutException {
    Set<Kind> any = Set.of(Kind.values());
    List<Span> spans =
        List.of(
            new Span("head", -1, 10, 1, 0, 4, 1, 1, any, null, false),
            new Span("sound", 0, 10, 0, 0, 4, 1, 1, any, null, false),
            new Span("faulty", 0, 20, 1, 0, 4, 1, 1, Set.of(Kind.FUSE), null, false));
    Stock price = Stock.priced(10, 0, 0);
    Map<Kind, Stock> stocks = Map.of(Kind.RECLOSER, price, Kind.FUSE, price, Kind.SWITCH, price);
    Layout layout =
        LayoutSolver.solve(new LayoutProblem(spans, List.of(), stocks, 1000, null), OPTIMUM);
    assertThat(layout.devices()).isEqualTo(Map.of(0, Kind.RECLOSER, 2, Kind.FUSE));
    // By hand: 4 h for all, and 4 h for half.
    assertThat(layout.saidiHours()).isCloseTo(6, within(1e-12));
  }

  @Test
  void spendsNotOneCentOverTheBudget() throws NoLayoutException {
    Set<Kind> fuse = Set.of(Kind.FUSE);
    List<Span> spans =
        List.of(
            new Span("head", -1, 10, 1, 0, 4, 1, 1, fuse, null, false),
            new Span("left", 0, 10, 2, 0, 4, 1, 1, fuse, null, false),
            new Span("right", 0, 10, 1, 0, 4, 1, 1, fuse, null, false));
    Stock price = Stock.priced(400_000, 0, 100_000);
    Map<Kind, Stock> stocks = Map.of(Kind.RECLOSER, price, Kind.FUSE, price, Kind.SWITCH, price);
    Layout layout =
        LayoutSolver.solve(new LayoutProblem(spans, List.of(), stocks, 999_999.99, null), OPTIMUM);
    assertThat(layout.devices()).containsOnlyKeys(0, 1);
  }

  private static List<Integer> sections(Layout layout, Kind kind) {
    return layout.devices().keySet().stream()
        .filter(i -> layout.devices().get(i) == kind)
        .map(i -> i + 1)
        .toList();
  }

  private static Al1Optima.Case al1(String name) {
    Path folder = Path.of("../../../shared/data/ferreira-2013");
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "../shared/data/ferreira-2013 is missing");
    return new Al1Optima(folder)
        .cases().stream().filter(known -> known.name().equals(name)).findFirst().orElseThrow();
  }
}
