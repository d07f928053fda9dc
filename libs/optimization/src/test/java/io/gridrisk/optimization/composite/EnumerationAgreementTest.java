package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult.BusIndices;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import io.gridrisk.optimization.composite.CompositeResult.Share;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from {@link FullEnumeration}. */
class EnumerationAgreementTest {
  private static final List<Double> SHAPE = List.of(0.6, 0.6, 0.85, 1.0, 0.75);
  private static final Grid PLAIN = Grids.congested();
  private static final Grid HOURLY = PLAIN.withLoadShape(SHAPE);
  private static final FullEnumeration EXACT_PLAIN = new FullEnumeration(PLAIN, Map.of());
  private static final FullEnumeration EXACT_HOURLY = new FullEnumeration(HOURLY, Map.of());
  private static final FullEnumeration EXACT_RING =
      new FullEnumeration(Grids.congestedWithRing(), Grids.ring());

  @Test
  void theGridHasLossesThatAFailureEnds() {
    assertThat(EXACT_HOURLY.endedByFailuresPerYear()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonSequential", "sequential"})
  void atConstantLoad(String method) {
    assertAgree(run(PLAIN, Map.of(), method, 0.005, 1), EXACT_PLAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonSequential", "sequential"})
  void overALoadShape(String method) {
    assertAgree(run(HOURLY, Map.of(), method, 0.01, 1), EXACT_HOURLY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonSequential", "sequential"})
  void withASubstationThatLosesTerminalsAndSplits(String method) {
    CompositeResult result = run(Grids.congestedWithRing(), Grids.ring(), method, 0.01, 1);

    assertAgree(result, EXACT_RING);
    assertAgree(
        result.withoutSubstations().system(),
        result.withoutSubstations().standardErrors(),
        EXACT_PLAIN,
        null);
  }

  /**
   * 120 intervals of one index hold the truth 114 times on average, and 107 to 119 times in 99%.
   */
  @Test
  void standardErrorsCoverTheTruthAsOftenAsTheyClaim() {
    List<Double> truths = figures(EXACT_HOURLY);
    int[] covered = new int[truths.size()];
    double[] squares = new double[truths.size()];
    int seeds = 120;
    for (int seed = 0; seed < seeds; seed++) {
      CompositeResult result =
          CompositeStudy.run(HOURLY, Map.of(), Map.of("seed", "" + seed, "maxSamples", "8000"));
      BusIndices bus = result.buses().get(0);
      List<Double> values = figures(result.system(), bus.indices());
      List<Double> errors = figures(result.standardErrors(), bus.standardErrors());
      for (int i = 0; i < truths.size(); i++) {
        double z = (values.get(i) - truths.get(i)) / errors.get(i);
        covered[i] += Math.abs(z) <= 1.96 ? 1 : 0;
        squares[i] += z * z / seeds;
      }
    }
    for (int i = 0; i < truths.size(); i++) {
      assertThat(covered[i]).as("figure %d", i).isGreaterThanOrEqualTo(106);
      assertThat(Math.sqrt(squares[i])).as("figure %d", i).isBetween(0.8, 1.25);
    }
  }

  private static List<Double> figures(FullEnumeration exact) {
    List<Double> figures = new ArrayList<>();
    for (String bus : new String[] {null, "2"}) {
      figures.addAll(
          List.of(
              exact.lolp(bus),
              exact.epnsMw(bus),
              exact.lolfPerYear(bus),
              8760 * exact.lolp(bus) / exact.lolfPerYear(bus)));
    }
    return figures;
  }

  private static List<Double> figures(Indices system, Indices bus) {
    List<Double> figures = new ArrayList<>();
    for (Indices indices : List.of(system, bus)) {
      figures.addAll(
          List.of(indices.lolp(), indices.epnsMw(), indices.lolfPerYear(), indices.loldHours()));
    }
    return figures;
  }

  private static CompositeResult run(
      Grid grid, Map<String, Model> substations, String method, double precision, int seed) {
    return CompositeStudy.run(
        grid,
        substations,
        Map.of("method", method, "precision", "" + precision, "seed", "" + seed));
  }

  private static void assertAgree(CompositeResult result, FullEnumeration exact) {
    assertThat(result.precisionMet()).isTrue();
    assertAgree(result.system(), result.standardErrors(), exact, null);
    for (BusIndices bus : result.buses()) {
      assertAgree(bus.indices(), bus.standardErrors(), exact, bus.id());
    }
    List<String> components = List.of("G1", "G2", "G3", "A", "B", "C", "D", "E", "3");
    for (Share share : result.shares()) {
      assertThat(share.eensMwh())
          .as("share of %s", share.id())
          .isCloseTo(
              8760 * exact.shareMw(components.indexOf(share.id())),
              within(4 * share.standardErrorMwh()));
    }
    assertThat(result.shares().stream().mapToDouble(Share::share).sum()).isCloseTo(1, within(1e-9));
    assertThat(result.buses().stream().mapToDouble(bus -> bus.indices().eensMwh()).sum())
        .isCloseTo(result.system().eensMwh(), within(1e-6));
  }

  private static void assertAgree(
      Indices values, Indices errors, FullEnumeration exact, String bus) {
    assertThat(values.lolp())
        .as("LOLP of %s", bus)
        .isCloseTo(exact.lolp(bus), within(4 * errors.lolp()));
    assertThat(values.epnsMw())
        .as("EPNS of %s", bus)
        .isCloseTo(exact.epnsMw(bus), within(4 * errors.epnsMw()));
    assertThat(values.lolfPerYear())
        .as("LOLF of %s", bus)
        .isCloseTo(exact.lolfPerYear(bus), within(4 * errors.lolfPerYear()));
  }
}
