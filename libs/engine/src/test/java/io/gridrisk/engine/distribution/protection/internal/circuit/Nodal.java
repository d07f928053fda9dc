package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldDecompositionSolver;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;

/**
 * The slow twin: a dense admittance matrix of phases, built from the model's rows. No trees or
 * sequence networks.
 */
final class Nodal {
  static final double KV = 10;
  static final double PHASE_V = 1_000 * KV / Math.sqrt(3);

  private final Distribution model;
  private final List<String> nodes;
  private final FieldMatrix<Complex> admittance;
  private final Complex[] injected;
  private FieldVector<Complex> volts;

  /** Of the sections between these nodes. */
  Nodal(Distribution model, List<String> nodes) {
    this.model = model;
    this.nodes = nodes;
    admittance =
        new Array2DRowFieldMatrix<>(ComplexField.getInstance(), 3 * nodes.size(), 3 * nodes.size());
    injected = new Complex[3 * nodes.size()];
    Arrays.fill(injected, Complex.ZERO);
    volts =
        new ArrayFieldVector<>(
            IntStream.range(0, injected.length)
                .mapToObj(k -> phasor(k).multiply(PHASE_V))
                .toArray(Complex[]::new));
    for (Section section : model.sections()) {
      if (nodes.contains(section.from()) && nodes.contains(section.to())) {
        FieldMatrix<Complex> y = series(section);
        stamp(section.from(), section.from(), y);
        stamp(section.to(), section.to(), y);
        stamp(section.from(), section.to(), y.scalarMultiply(Complex.MINUS_ONE));
        stamp(section.to(), section.from(), y.scalarMultiply(Complex.MINUS_ONE));
      }
    }
  }

  static Complex phasor(int phase) {
    return new Complex(0, -2 * Math.PI * (phase % 3) / 3).exp();
  }

  /** The phase matrix with these eigenvalues in zero, positive and negative sequence. */
  static FieldMatrix<Complex> phases(Complex zero, Complex positive, Complex negative) {
    FieldMatrix<Complex> y = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), 3, 3);
    for (int k = 0; k < 9; k++) {
      Complex turn = phasor(k / 3).divide(phasor(k % 3));
      y.setEntry(
          k / 3, k % 3, zero.add(positive.multiply(turn)).add(negative.divide(turn)).divide(3));
    }
    return y;
  }

  /** A voltage of 1 pu behind these admittances. */
  Nodal machine(String node, Complex zero, Complex positive, Complex negative) {
    stamp(node, node, phases(zero, positive, negative));
    for (int phase = 0; phase < 3; phase++) {
      int k = 3 * nodes.indexOf(node) + phase;
      injected[k] = injected[k].add(positive.multiply(phasor(phase)).multiply(PHASE_V));
    }
    return this;
  }

  Nodal source(String node, Complex ohm) {
    return machine(node, ohm.reciprocal(), ohm.reciprocal(), ohm.reciprocal());
  }

  Nodal withLoads() {
    model
        .loads()
        .forEach(
            load ->
                shunt(
                    load.node(),
                    new Complex(1, -Math.tan(Math.acos(load.powerFactor())))
                        .multiply(load.peakKw())));
    model.capacitors().forEach(bank -> shunt(bank.node(), new Complex(0, bank.kvar())));
    return this;
  }

  /** Between two phases, or to ground if {@code other} is negative. */
  void join(String node, int phase, int other, double ohm) {
    int k = 3 * nodes.indexOf(node);
    Complex y = new Complex(1 / ohm);
    admittance.addToEntry(k + phase, k + phase, y);
    if (other >= 0) {
      admittance.addToEntry(k + other, k + other, y);
      admittance.addToEntry(k + phase, k + other, y.negate());
      admittance.addToEntry(k + other, k + phase, y.negate());
    }
  }

  /** With constant powers given at some nodes. */
  Nodal solve(Map<String, Complex> givenKva) {
    FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(admittance).getSolver();
    for (int round = 0; round < (givenKva.isEmpty() ? 1 : 25); round++) {
      Complex[] amps = injected.clone();
      for (int k = 0; k < amps.length; k++) {
        Complex kva = givenKva.getOrDefault(nodes.get(k / 3), Complex.ZERO);
        amps[k] = amps[k].add(kva.multiply(1_000 / 3.0).divide(volts.getEntry(k)).conjugate());
      }
      volts = solver.solve(new ArrayFieldVector<>(amps));
    }
    return this;
  }

  FieldVector<Complex> volts(String node) {
    return volts.getSubVector(3 * nodes.indexOf(node), 3);
  }

  double[] voltagesPu(String node) {
    return Arrays.stream(volts(node).toArray()).mapToDouble(v -> v.norm() / PHASE_V).toArray();
  }

  Complex[] amps(Section section) {
    return series(section).operate(volts(section.from()).subtract(volts(section.to()))).toArray();
  }

  private void shunt(String node, Complex conjugateKva) {
    if (nodes.contains(node)) {
      Complex y = conjugateKva.divide(1_000 * KV * KV);
      stamp(node, node, phases(y, y, y));
    }
  }

  private FieldMatrix<Complex> series(Section section) {
    Conductor type =
        model.conductors().stream()
            .filter(c -> c.id().equals(section.conductor()))
            .findFirst()
            .orElseThrow();
    Complex positive = new Complex(type.resistanceOhmPerKm(), type.reactanceOhmPerKm());
    FieldMatrix<Complex> perKm;
    if (type.zeroReactanceOhmPerKm() != null) {
      perKm =
          phases(
              new Complex(type.zeroResistanceOhmPerKm(), type.zeroReactanceOhmPerKm()),
              positive,
              positive);
    } else {
      Complex ab = new Complex(type.mutualResistanceOhmPerKm(), type.mutualReactanceAbOhmPerKm());
      Complex bc = new Complex(type.mutualResistanceOhmPerKm(), type.mutualReactanceBcOhmPerKm());
      Complex ca = new Complex(type.mutualResistanceOhmPerKm(), type.mutualReactanceCaOhmPerKm());
      Complex self = positive.add(ab.add(bc).add(ca).divide(3));
      perKm =
          new Array2DRowFieldMatrix<>(
              new Complex[][] {{self, ab, ca}, {ab, self, bc}, {ca, bc, self}});
    }
    return new FieldLUDecomposition<>(perKm.scalarMultiply(new Complex(section.lengthKm())))
        .getSolver()
        .getInverse();
  }

  private void stamp(String one, String other, FieldMatrix<Complex> y) {
    for (int k = 0; k < 9; k++) {
      admittance.addToEntry(
          3 * nodes.indexOf(one) + k / 3,
          3 * nodes.indexOf(other) + k % 3,
          y.getEntry(k / 3, k % 3));
    }
  }
}
