package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The sources of the expected values are in docs/validation.md. */
class ReferenceSystemsTest {
  private static final Grid RBTS = Grids.example("rbts");
  private static final Grid RTS = Grids.example("rts79");

  @Test
  void generationAloneGivesThePublishedFigures() {
    // Allan, Billinton and Abdel-Gawad (1986); Billinton et al. (1990).
    assertThat(generationOnly(RTS, Map.of()).loleHours()).isCloseTo(9.39418, within(5e-6));
    assertThat(generationOnly(RTS, Map.of()).eensMwh()).isCloseTo(1176.3, within(0.05));
    assertThat(generationOnly(RBTS, Map.of()).loleHours()).isCloseTo(1.0916, within(5e-5));
    assertThat(generationOnly(RBTS, Map.of()).eensMwh()).isCloseTo(9.8613, within(1e-4));
    // Preston (2017), at a peak of 3,135 MW.
    assertThat(generationOnly(RTS, Map.of("loadScale", "1.1")).loleHours())
        .isCloseTo(49.1540, within(5e-5));
    // A separate exact convolution.
    assertThat(generationOnly(RTS, Map.of("load", "peak")).lolp())
        .isCloseTo(0.0845781, within(5e-8));
    assertThat(generationOnly(RTS, Map.of("load", "peak")).epnsMw())
        .isCloseTo(14.69368, within(5e-6));
  }

  @Test
  void rbtsMeetsASeparateEnumeration() {
    CompositeResult peak = run(RBTS, Map.of("load", "peak", "precision", "0.002"));
    assertWithinThreeErrors(peak.system().lolp(), peak.standardErrors().lolp(), 0.0097613, 0);
    assertWithinThreeErrors(peak.system().epnsMw(), peak.standardErrors().epnsMw(), 0.120008, 0);

    CompositeResult hourly = run(RBTS, Map.of("precision", "0.003"));
    assertWithinThreeErrors(
        hourly.system().loleHours(), hourly.standardErrors().loleHours(), 11.086, 0);
    assertWithinThreeErrors(
        hourly.system().eensMwh(), hourly.standardErrors().eensMwh(), 132.69, 0);
    assertThat(hourly.shares().get(0).id()).as("the only line to bus 6").isEqualTo("L9");
  }

  @Test
  void rtsAtThreeQuartersOfItsPeakMeetsLiuEtAl() {
    // Their 1e8 plain samples have a standard error of about 3 MWh. Generation alone gives 383.9.
    CompositeResult result =
        run(RTS, Map.of("load", "peak", "loadScale", "0.75", "precision", "0.004"));

    assertWithinThreeErrors(
        result.system().eensMwh(), result.standardErrors().eensMwh(), 488.53, 3);
  }

  @Test
  void rtsHourlyMeetsASeparateSampling() {
    CompositeResult result = run(RTS, Map.of("precision", "0.002"));

    assertWithinThreeErrors(
        result.system().loleHours(), result.standardErrors().loleHours(), 10.50, 0.02);
    assertWithinThreeErrors(result.system().eensMwh(), result.standardErrors().eensMwh(), 1300, 3);
  }

  @Test
  void theTwoMethodsAgreeOnRts() {
    CompositeResult sampled = run(RTS, Map.of());
    CompositeResult simulated = run(RTS, Map.of("method", "sequential"));

    assertWithinThreeErrors(
        simulated.system().eensMwh(), simulated.standardErrors().eensMwh(), 1300, 3);
    assertWithinThreeErrors(
        simulated.system().lolfPerYear(), simulated.standardErrors().lolfPerYear(),
        sampled.system().lolfPerYear(), sampled.standardErrors().lolfPerYear());
  }

  private static Indices generationOnly(Grid grid, Map<String, String> options) {
    Map<String, String> all = new HashMap<>(options);
    all.put("method", "generationOnly");
    return run(grid, all).system();
  }

  private static CompositeResult run(Grid grid, Map<String, String> options) {
    return CompositeStudy.run(grid, Map.of(), options);
  }

  private static void assertWithinThreeErrors(
      double value, double error, double reference, double referenceError) {
    assertThat(value).isCloseTo(reference, within(3 * Math.hypot(error, referenceError)));
  }
}
