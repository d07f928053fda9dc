package io.gridrisk.engine.distribution.protection.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class PowerFlowTest {
  private static final Complex STIFF = new Complex(1e-9);

  @Test
  void theSweepEqualsANodalSolution() {
    for (int seed = 0; seed < 20; seed++) {
      Circuits made = Circuits.random(new Random(seed), 7, seed % 2 == 0 ? "flat" : "transposed");
      assertSame(made, PowerFlow.of(made.circuit()), made.outputs());
    }
  }

  @Test
  void aPvGeneratorHoldsItsVoltageOrStopsAtItsLimit() {
    Set<Boolean> limited = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      Circuits made = Circuits.random(new Random(seed), 7, "flat");
      double maxKvar = 100 + 100 * seed;
      made.generators.replaceAll(
          g -> Circuits.generator(g.node(), g.ratedKva(), maxKvar, true, false));
      Circuit circuit = made.circuit();
      PowerFlow flow = PowerFlow.of(circuit);
      Map<String, Complex> given = made.outputs();
      for (Generator generator : made.generators) {
        int at = circuit.indexOf(generator.node());
        double kvar = flow.ladder.givenKvar[at + 1];
        double shortfall = 1 - flow.voltagePu(at);
        limited.add(Math.abs(shortfall) > 1e-6);
        if (Math.abs(shortfall) > 1e-6) {
          assertThat(kvar).isCloseTo(Math.copySign(maxKvar, shortfall), within(0.01));
        }
        assertThat(Math.abs(kvar)).isLessThan(maxKvar + 1e-6);
        given.put(generator.node(), new Complex(generator.ratedKva(), kvar));
      }
      assertSame(made, flow, given);
    }
    assertThat(limited).hasSize(2);
  }

  @Test
  void aRegulatorStepsUntilItsCompensatedVoltageIsInBand() {
    // By hand: 1,000 kW is 100 ohms. The control senses 120 V x ratio, and the compensator takes
    // off
    // the line's 1/101. 124 V needs 1.0437, which is 7 steps; 6 give 123.27 V, and 5 give 122.52 V.
    Circuits made = new Circuits().resistor("S", "a", 1_000);
    double ptRatio = Nodal.PHASE_V / 120;
    made.regulators.add(new Regulator("R", "a", 124, 2, ptRatio, 100.0, 100 / ptRatio, null));
    PowerFlow flow = PowerFlow.of(made.circuit());
    assertThat(flow.voltagePu(0)).isCloseTo(1.0375 * 100 / 101, within(1e-9));
    assertThat(flow.currentA(0)).isCloseTo(1.0375 * 1.0375 * Nodal.PHASE_V / 101, within(1e-6));
    made.regulators.set(0, new Regulator("R", "a", 150, 2, ptRatio, null, null, null));
    assertThat(PowerFlow.of(made.circuit()).voltagePu(0)).isCloseTo(1.1 * 100 / 101, within(1e-9));
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    Circuits bare = new Circuits().resistor("S", "a", 1);
    bare.rows.line("a", "b", 0.1, null);
    assertThatThrownBy(() -> PowerFlow.of(bare.circuit()))
        .hasMessageContaining("Section b of feeder a: no impedance");
    assertThatThrownBy(() -> PowerFlow.of(new Circuits().resistor("S", "a", 1e6).circuit()))
        .hasMessageContaining("does not converge");
    bare.rows.sources.set(0, Source.of("S", "S"));
    assertThatThrownBy(bare::circuit).hasMessageContaining("nominalKv");
  }

  @Test
  void misplacedEquipmentIsReported() {
    Circuits made = new Circuits().resistor("S", "a", 1);
    made.generators.add(Circuits.generator("x", 100, -1, false, false));
    made.capacitors.add(new Capacitor("C", "y", 100));
    made.regulators.add(new Regulator("R", "z", 120, 2, 50, null, 3.0, null));
    made.rows.devices.replaceAll(device -> device.withRating(10.0));
    assertThatThrownBy(made::circuit)
        .hasMessageContainingAll(
            "Generator x is on node x",
            "maxKvar -1",
            "Capacitor C is on node y",
            "Regulator R is on section z",
            "no ctPrimaryA",
            "is no fuse");
  }

  private static void assertSame(Circuits made, PowerFlow flow, Map<String, Complex> givenKva) {
    Circuit circuit = made.circuit();
    Nodal nodal =
        new Nodal(made.model(), made.nodes).source("S", STIFF).withLoads().solve(givenKva);
    for (Section section : made.rows.sections) {
      int i = circuit.indexOf(section.id());
      for (int phase = 0; phase < 3; phase++) {
        assertThat(flow.ladder.voltagePu(i + 1, phase))
            .isCloseTo(nodal.voltagesPu(section.to())[phase], within(1e-8));
      }
      assertThat(flow.currentA(i))
          .isCloseTo(
              Arrays.stream(nodal.amps(section)).mapToDouble(Complex::norm).max().orElseThrow(),
              within(1e-5));
    }
  }
}
