package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.Published;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sources of the expected values are in docs/validation.md. */
class ReferenceSystemsTest {
  private static final Grid RBTS = Grids.example("rbts");
  private static final Grid RTS = Grids.example("rts79");

  @Test
  @Tag(Published.TAG)
  void generationAloneGivesThePublishedFigures() {
    Published allan = new Published("Allan, Billinton and Abdel-Gawad (1986): RTS-79, HL-I");
    Indices rts = generationOnly(RTS, Map.of());
    allan.toItsDigits("LOLE, h", rts.loleHours(), "9.39418");
    allan.toItsDigits("EENS, MWh", rts.eensMwh(), "1176.3");
    new Published("Preston (2017): RTS-79 at a peak of 3,135 MW, HL-I")
        .toItsDigits(
            "LOLE, h", generationOnly(RTS, Map.of("loadScale", "1.1")).loleHours(), "49.1540");
    Published billinton = new Published("Billinton et al. (1990): RBTS, HL-I");
    Indices rbts = generationOnly(RBTS, Map.of());
    billinton.toItsDigits("LOLE, h", rbts.loleHours(), "1.0916");
    billinton.within("EENS, MWh", rbts.eensMwh(), "9.8613", 1e-4);
  }

  @Test
  void generationAloneAtPeakMeetsASeparateConvolution() {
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
  @Tag(Published.TAG)
  void rtsAtThreeQuartersOfItsPeakMeetsLiuEtAl() {
    // Their 1e8 plain samples have a standard error of about 3 MWh. Generation alone gives 383.9.
    CompositeResult result =
        run(RTS, Map.of("load", "peak", "loadScale", "0.75", "precision", "0.004"));

    new Published("Liu et al. (2024): RTS-79 at 75% of its peak, HL-II")
        .within(
            "EENS, MWh",
            result.system().eensMwh(),
            "488.53",
            3 * Math.hypot(result.standardErrors().eensMwh(), 3));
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
