package io.gridrisk.optimization.protection.internal.solver;

import static io.gridrisk.optimization.protection.internal.solver.LayoutSolverTest.OPTIMUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class SavingSolverTest {
  private static final int BLOWN = -1;

  @Test
  void equalsBruteForce() {
    int enabledInSeries = 0;
    for (long seed = 0; seed < 100; seed++) {
      SavingProblem problem = problem(seed);
      Saving saving = SavingSolver.solve(problem, OPTIMUM);
      Added most =
          new Added(
              added(problem, (fuse, fault) -> BLOWN).saifi(),
              added(problem, (fuse, fault) -> above(problem, fuse, Kind.RECLOSER).get(0)).maifi());
      double best = 0;
      double saifi = 0;
      double maifi = 0;
      for (Unit unit : Unit.values()) {
        double share = unit == Unit.PHASE ? 0.25 : 0.75;
        List<Map<Integer, Double>> settings = everySetting(problem);
        best +=
            share
                * settings.stream()
                    .mapToDouble(s -> goal(problem, unit, s, most))
                    .min()
                    .orElseThrow();
        Map<Integer, Double> dials = Objects.requireNonNull(saving.fastDials().get(unit));
        assertThat(settings).as("seed " + seed).contains(dials);
        Added added = added(problem, saver(problem, unit, dials));
        saifi += share * added.saifi();
        maifi += share * added.maifi();
        enabledInSeries += dials.size() > 1 && dials.containsKey(0) ? 1 : 0;
      }
      assertThat(saving.goal()).as("seed " + seed).isCloseTo(best, within(1e-9));
      assertThat(saving.addedSaifi()).isCloseTo(saifi, within(1e-12));
      assertThat(saving.addedMaifi()).isCloseTo(maifi, within(1e-12));
      assertThat(saving.gap()).isZero();
    }
    assertThat(enabledInSeries).isGreaterThan(20);
  }

  private static SavingProblem problem(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Span> spans = SmallFeeders.spans(random, 12);
    SortedMap<Integer, Kind> devices = new TreeMap<>();
    for (int i = 0; i < spans.size(); i++) {
      if (spans.get(i).isHead() || (i < 4 && random.nextInt(3) > 0)) {
        devices.put(i, Kind.RECLOSER);
      } else if (random.nextBoolean()) {
        devices.put(i, random.nextInt(5) == 0 ? Kind.SWITCH : Kind.FUSE);
      }
    }
    SavingRules rules =
        new SavingRules(
            0.25,
            0.05,
            1.35,
            0.1,
            1,
            6,
            1,
            random.nextDouble(3),
            seed % 10 == 0 ? 0 : 1,
            seed % 4 == 0);
    return new SavingProblem(spans, devices, new SmallFeeders.RandomCurves(seed), rules);
  }

  /** Each recloser blocked or at a dial from 1 to 6, and 2 below any enabled one above it. */
  private static List<Map<Integer, Double>> everySetting(SavingProblem problem) {
    List<Map<Integer, Double>> settings = List.of(Map.of());
    for (int recloser : problem.devices().keySet()) {
      List<Map<Integer, Double>> more = new ArrayList<>(settings);
      for (int dial = 1; dial <= 6 && problem.devices().get(recloser) == Kind.RECLOSER; dial++) {
        for (Map<Integer, Double> setting : settings) {
          double lowestAbove =
              EveryLayout.path(problem.spans(), recloser).stream()
                  .mapToDouble(upper -> setting.getOrDefault(upper, 100.0))
                  .min()
                  .orElseThrow();
          if (problem.rules().ownZoneOnly() || dial + 2 <= lowestAbove) {
            Map<Integer, Double> next = new HashMap<>(setting);
            next.put(recloser, (double) dial);
            more.add(next);
          }
        }
      }
      settings = more;
    }
    return settings;
  }

  private static List<Integer> above(SavingProblem problem, int section, Kind kind) {
    return EveryLayout.path(problem.spans(), section).stream()
        .filter(i -> problem.devices().get(i) == kind)
        .toList();
  }

  private static IntBinaryOperator saver(
      SavingProblem problem, Unit unit, Map<Integer, Double> dials) {
    return (fuse, fault) -> {
      for (int recloser : above(problem, fuse, Kind.RECLOSER)) {
        Double dial = dials.get(recloser);
        if (dial != null
            && problem.curves().picksUp(unit, recloser, fault)
            && problem.curves().meltingSeconds(unit, fuse, fault) >= 1.35 * 0.05 * dial) {
          return recloser;
        }
        if (problem.rules().ownZoneOnly()) {
          break;
        }
      }
      return BLOWN;
    };
  }

  private record Added(double saifi, double maifi) {}

  private static Added added(SavingProblem problem, IntBinaryOperator saver) {
    List<Span> spans = problem.spans();
    double customers = spans.stream().mapToDouble(Span::customers).sum();
    double saifi = 0;
    double maifi = 0;
    for (int fault = 0; fault < spans.size(); fault++) {
      List<Integer> fuses = above(problem, fault, Kind.FUSE);
      if (fuses.isEmpty() || fuses.get(0) < above(problem, fault, Kind.RECLOSER).get(0)) {
        continue;
      }
      int recloser = saver.applyAsInt(fuses.get(0), fault);
      Span span = spans.get(fault);
      for (int load = 0; load < spans.size(); load++) {
        List<Integer> supply = EveryLayout.path(spans, load);
        double share = spans.get(load).customers() / customers;
        boolean fused = supply.contains(fuses.get(0));
        if (recloser == BLOWN && fused) {
          saifi += share * span.temporaryFaultsPerYear();
        } else if (supply.contains(recloser)) {
          maifi +=
              share * (span.temporaryFaultsPerYear() + (fused ? 0 : span.permanentFaultsPerYear()));
        }
      }
    }
    return new Added(saifi, maifi);
  }

  private static double goal(
      SavingProblem problem, Unit unit, Map<Integer, Double> dials, Added most) {
    Added added = added(problem, saver(problem, unit, dials));
    return most.saifi() == 0
        ? 0
        : problem.rules().saifiWeight() * added.saifi() / most.saifi()
            + problem.rules().maifiWeight() * added.maifi() / most.maifi();
  }
}
