package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Regulator;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/** A circuit in its normal state at peak load, with the source's bus held at its voltage. */
public final class PowerFlow {
  /** Bus 0 is the source's, and section i ends at bus i + 1. */
  final Ladder ladder;

  PowerFlow(Circuit circuit) {
    Layout layout = circuit.layout;
    ladder =
        new Ladder(
            circuit.size + 1,
            circuit.kv,
            Objects.requireNonNullElse(circuit.source.voltagePu(), 1.0));
    ladder.add(-1, Line.uncoupled(Complex.ZERO), 0, 0);
    for (int i = 0; i < circuit.size; i++) {
      ladder.add(circuit.parent[i] + 1, layout.lines[i], layout.loadKw[i], layout.loadKvar[i]);
      Regulator regulator = layout.regulators[i];
      if (regulator != null) {
        ladder.addRegulator(i + 1, regulator);
      }
    }
    for (int g = 0; g < circuit.generatorAt.length; g++) {
      Generator generator = circuit.generators.get(g);
      ladder.addGenerator(circuit.generatorAt[g] + 1, generator, generator.holdsVoltage());
    }
  }

  /**
   * Solves it.
   *
   * @throws InvalidInputException if an impedance is missing, or there is no solution
   */
  public static PowerFlow of(Circuit circuit) {
    circuit.layout.requireImpedances();
    PowerFlow flow = new PowerFlow(circuit);
    if (!flow.ladder.solve()) {
      throw new InvalidInputException(
          "The power flow of feeder " + circuit.id + " does not converge.",
          "Check the units of its impedances, loads and generators, and its source's nominalKv.");
    }
    return flow;
  }

  /** At a section's start, in the phase that carries most. */
  public double currentA(int section) {
    return ladder.currentA(section + 1);
  }

  /** At a section's end, the mean of the phases. */
  public double voltagePu(int section) {
    return ladder.meanVoltagePu(section + 1);
  }

  /** Of any node. */
  public double lowestVoltagePu() {
    return ladder.lowestPu();
  }

  /** What the source supplies. */
  public double demandKva() {
    return ladder.suppliedKva().norm();
  }
}
