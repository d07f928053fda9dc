package io.gridrisk.engine.distribution.protection.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents.Fault;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents.Period;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class FaultCurrentsTest {
  private static final double SOLID_OHM = 1e-7;

  @Test
  void sequenceNetworksEqualASolutionInPhases() {
    for (int seed = 0; seed < 6; seed++) {
      Circuits made = Circuits.random(new Random(seed), 6, "transposed");
      Period period = seed % 2 == 0 ? Period.TRANSIENT : Period.SUBTRANSIENT;
      FaultCurrents currents = FaultCurrents.of(made.circuit(), period, 20);
      for (Fault fault : Fault.values()) {
        made.rows.sections.forEach(section -> compare(made, currents, period, fault, section));
      }
    }
  }

  @Test
  void aSourceWithNoImpedanceIsRefused() {
    Circuits made = new Circuits().resistor("S", "a", 1);
    made.rows.sources.clear();
    made.rows.source("S");
    assertThatThrownBy(() -> FaultCurrents.of(made.circuit(), Period.TRANSIENT, 20))
        .hasMessageContaining("zeroReactanceOhm");
  }

  private static void compare(
      Circuits made, FaultCurrents currents, Period period, Fault fault, Section section) {
    Circuit circuit = made.circuit();
    Complex source = Circuits.SOURCE_OHM.reciprocal();
    Nodal nodal =
        new Nodal(made.model(), made.nodes)
            .machine("S", Circuits.SOURCE_ZERO_OHM.reciprocal(), source, source);
    // 1 + 5j per cent of 100 ohms.
    Complex transformer = new Complex(1, 5);
    for (Generator generator : made.generators) {
      nodal.machine(
          generator.node(),
          generator.ungrounded() ? Complex.ZERO : transformer.reciprocal(),
          new Complex(1, period == Period.TRANSIENT ? 30 : 20).add(transformer).reciprocal(),
          new Complex(1, 23).add(transformer).reciprocal());
    }
    String node = fault.atEnd() ? section.to() : section.from();
    double ohm = fault == Fault.MIN_GROUND ? 20 : SOLID_OHM;
    if (fault == Fault.MIN_PHASE) {
      nodal.join(node, 1, 2, ohm);
    } else {
      IntStream.range(0, fault == Fault.MAX_PHASE ? 3 : 1)
          .forEach(phase -> nodal.join(node, phase, -1, ohm));
    }
    Complex[] volts = nodal.solve(Map.of()).volts(node).toArray();
    int i = circuit.indexOf(section.id());
    Complex across = fault == Fault.MIN_PHASE ? volts[1].subtract(volts[2]) : volts[0];
    assertThat(currents.totalA(fault, i)).isCloseTo(across.norm() / ohm, withinPercentage(1e-3));
    for (int device = i; device >= 0; device = circuit.parent[device]) {
      Complex[] amps = nodal.amps(made.rows.sections.get(circuit.sectionRows[device]));
      if (device == i && !fault.atEnd()) {
        // The device also carries the fault just below it.
        for (int phase = 0; phase < (fault == Fault.MAX_PHASE ? 3 : 1); phase++) {
          amps[phase] = amps[phase].add(volts[phase].divide(ohm));
        }
      }
      double largest = Arrays.stream(amps).mapToDouble(Complex::norm).max().orElseThrow();
      double residual = amps[0].add(amps[1]).add(amps[2]).norm();
      assertThat(currents.phaseThroughA(fault, i, device))
          .isCloseTo(largest, withinPercentage(1e-3));
      assertThat(currents.throughA(fault, i, device))
          .isCloseTo(fault.toGround() ? residual : largest, withinPercentage(1e-3));
    }
  }
}
