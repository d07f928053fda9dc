package io.gridrisk.optimization.protection.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Three sections in a row, with figures that can be followed by hand. */
class ObstaclesTest {
  /**
   * Every relay takes 0.2 s at dial 1, so each in series needs a dial 1 above the next.
   *
   * @param reach how many sections a device senses, its own included
   */
  private record Plain(int reach, double breakerDial) implements SlowCurves {
    @Override
    public double secondsPerDial(Unit unit, int recloser, int fault) {
      return 0.2;
    }

    @Override
    public double clearingSeconds(Unit unit, int fuse) {
      return 0.1;
    }

    @Override
    public double meltingSeconds(Unit unit, int fuse, int fault) {
      return 0.08;
    }

    @Override
    public boolean senses(Kind kind, int device, int fault) {
      return fault - device < reach;
    }

    @Override
    public double leastDial(Unit unit, int recloser) {
      return 0.5;
    }

    @Override
    public double mostDial(Unit unit, int recloser) {
      return recloser == 0 ? breakerDial : 10;
    }
  }

  private static String explanation(Plain curves, Set<Kind> allowed, Kind fixed, double budget) {
    List<Span> spans =
        List.of(
            new Span("A", -1, 1, 1, 1, 3, 1, 1, allowed, null, false),
            new Span("B", 0, 1, 1, 1, 3, 1, 1, allowed, allowed.isEmpty() ? fixed : null, true),
            new Span("C", 1, 1, 1, 1, 3, 1, 1, allowed, allowed.isEmpty() ? fixed : null, true));
    Stock price = Stock.priced(100, 10, 20.5);
    LayoutProblem problem =
        new LayoutProblem(
            spans,
            List.of(),
            Map.of(Kind.RECLOSER, price, Kind.FUSE, price, Kind.SWITCH, price),
            budget,
            new Selectivity(curves, 0.2, 0.2, 0.75, 0.01));
    NoLayoutException refusal =
        assertThrows(
            NoLayoutException.class, () -> LayoutSolver.solve(problem, LayoutSolverTest.OPTIMUM));
    return refusal.getMessage() + " " + refusal.remedy();
  }

  private static String choosingReclosers(Plain curves, double budget) {
    return explanation(curves, Set.of(Kind.RECLOSER), Kind.SWITCH, budget);
  }

  private static String keeping(Kind kind, Plain curves, double budget) {
    return explanation(curves, Set.of(), kind, budget);
  }

  @Test
  void namesTheLeastBudgetAndWhatItIsFor() {
    assertThat(choosingReclosers(new Plain(1, 10), 200))
        .isEqualTo(
            "A budget of 200 is too small: the cheapest layout that keeps the rules costs 241. It"
                + " puts new or moved devices on sections B, C. Raise the budget to at least 241.");
    assertThat(keeping(Kind.SWITCH, new Plain(3, 10), 0))
        .contains("costs 41. That is for operating or removing the existing devices.");
  }

  @Test
  void namesSectionsThatNothingSenses() {
    assertThat(keeping(Kind.SWITCH, new Plain(2, 10), 1000))
        .contains("is sure to operate on the smallest fault in section C. Allow a device nearer");
  }

  @Test
  void namesASectionWhoseRecloserCannotBeGraded() {
    assertThat(choosingReclosers(new Plain(1, 2), 1000))
        .containsPattern("No budget .* the smallest fault in section [BC] is missed");
  }

  @Test
  void namesFixedDevicesThatClash() {
    assertThat(keeping(Kind.RECLOSER, new Plain(3, 2), 1000))
        .startsWith(
            "The slow phase dial of the breaker on section A can be at most 2, but needs 2.5 to"
                + " wait for the recloser on section B and the recloser on section C");
    assertThat(keeping(Kind.FUSE, new Plain(3, 10), 1000))
        .contains("section C clears in 0.1 s, but the fuse on section B allows only 0.06 s");
  }

  @Test
  void namesABreakerWithNoDialAtAll() {
    assertThat(choosingReclosers(new Plain(3, 0.4), 1000))
        .contains("the breaker on section A must be at least 0.5 and at most 0.4");
  }

  @Test
  void refusesMoreSitesInSeriesThanFitInMemory() {
    List<Span> spans =
        IntStream.range(0, 500)
            .mapToObj(
                i -> new Span("S" + i, i - 1, 1, 1, 1, 3, 1, 1, Set.of(Kind.FUSE), null, false))
            .toList();
    LayoutProblem problem = new LayoutProblem(spans, List.of(), Map.of(), 0, null);
    assertThatThrownBy(() -> LayoutSolver.solve(problem, LayoutSolverTest.OPTIMUM))
        .hasMessageStartingWith("The 500 candidate sites make 124750 pairs");
  }
}
