package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/**
 * Short circuits by symmetrical components, with the generators' infeed. Before the fault there is
 * no load, and every node is at the source's voltage.
 */
public final class FaultCurrents {
  private static final Complex TURN = new Complex(-0.5, Math.sqrt(3) / 2);

  /** Which of a generator's reactances applies. */
  public enum Period {
    TRANSIENT,
    SUBTRANSIENT
  }

  /** The faults that bound a section's currents. */
  public enum Fault {
    /** Three-phase, at its start. */
    MAX_PHASE,
    /** Between two phases, at its end. */
    MIN_PHASE,
    /** One phase solidly to ground, at its start. */
    MAX_GROUND,
    /** One phase to ground through the fault resistance, at its end. */
    MIN_GROUND;

    boolean atEnd() {
      return this == MIN_PHASE || this == MIN_GROUND;
    }

    boolean toGround() {
      return this == MAX_GROUND || this == MIN_GROUND;
    }
  }

  private final Circuit circuit;
  private final double phaseV;
  private final double groundFaultOhm;

  /** Zero, positive and negative. */
  private final List<SequenceNetwork> networks = new ArrayList<>();

  private FaultCurrents(Circuit circuit, Period period, double groundFaultOhm) {
    this.circuit = circuit;
    this.groundFaultOhm = groundFaultOhm;
    Source source = circuit.source;
    phaseV =
        Objects.requireNonNullElse(source.voltagePu(), 1.0) * 1_000 * circuit.kv / Math.sqrt(3);
    for (int sequence = 0; sequence < 3; sequence++) {
      boolean zero = sequence == 0;
      Complex[] shunts = new Complex[circuit.size];
      Arrays.fill(shunts, Complex.ZERO);
      for (int g = 0; g < circuit.generatorAt.length; g++) {
        int at = circuit.generatorAt[g];
        shunts[at] =
            shunts[at].add(admittance(circuit.generators.get(g), sequence, period, circuit.kv));
      }
      networks.add(
          new SequenceNetwork(
              circuit.parent,
              zero ? zeroOhm(source) : positiveOhm(source),
              Arrays.stream(circuit.layout.lines)
                  .map(line -> zero ? line.zero : line.positive)
                  .toArray(Complex[]::new),
              shunts));
    }
  }

  /**
   * Reduces the circuit's sequence networks, after which any current takes constant time.
   *
   * @throws InvalidInputException if an impedance is missing
   */
  public static FaultCurrents of(Circuit circuit, Period period, double groundFaultOhm) {
    circuit.layout.requireImpedances();
    List<Problem> problems = new ArrayList<>();
    Source source = circuit.source;
    if (source.reactanceOhm() == null
        || source.zeroReactanceOhm() == null
        || positiveOhm(source).norm() == 0
        || zeroOhm(source).norm() == 0) {
      problems.add(
          Problem.error(
              "sources",
              circuit.layout.network.radial.model.sources().indexOf(source),
              "Source "
                  + source.id()
                  + " lacks an impedance, so the fault currents of feeder "
                  + circuit.id
                  + " have no bound.",
              "Give its reactanceOhm and zeroReactanceOhm, at its nominalKv and with its transformer."));
    }
    for (Generator generator : circuit.generators) {
      if (generator.transientReactanceOhm() == null) {
        problems.add(
            Problem.error(
                "Generator "
                    + generator.id()
                    + " has no reactance, so its fault current is unknown.",
                "Give its transientReactanceOhm, referred to the feeder's voltage."));
      }
      if (!generator.ungrounded() && generator.transformerReactancePercent() == null) {
        problems.add(
            Problem.error(
                "Generator "
                    + generator.id()
                    + " has no transformer reactance, so its ground current is unknown.",
                "Give its transformerReactancePercent, or mark it ungrounded."));
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    return new FaultCurrents(circuit, period, groundFaultOhm);
  }

  /** In the fault itself. */
  public double totalA(Fault fault, int section) {
    return largestPhaseA(inFault(fault, section));
  }

  /**
   * What a relay at the start of section {@code device} measures: the largest phase current in a
   * phase fault, and three times the zero-sequence current in a ground fault.
   *
   * @param device the faulted section, or one above it
   */
  public double throughA(Fault fault, int section, int device) {
    Complex[] amps = through(fault, section, device);
    return fault.toGround() ? 3 * amps[0].norm() : largestPhaseA(amps);
  }

  /** The largest phase current there, in a fault of any kind. */
  public double phaseThroughA(Fault fault, int section, int device) {
    return largestPhaseA(through(fault, section, device));
  }

  private Complex[] through(Fault fault, int section, int device) {
    if (section < device || section >= circuit.end[device]) {
      throw new IllegalArgumentException(
          "Section " + circuit.sectionIds[section] + " is not below " + circuit.sectionIds[device]);
    }
    Complex[] amps = inFault(fault, section);
    Arrays.setAll(
        amps, s -> amps[s].multiply(networks.get(s).share(section, fault.atEnd(), device)));
    return amps;
  }

  private Complex[] inFault(Fault fault, int section) {
    Complex ohm = networks.get(1).theveninOhm(section, fault.atEnd());
    if (fault != Fault.MAX_PHASE) {
      ohm = ohm.add(networks.get(2).theveninOhm(section, fault.atEnd()));
    }
    if (fault.toGround()) {
      ohm =
          ohm.add(networks.get(0).theveninOhm(section, fault.atEnd()))
              .add(fault == Fault.MIN_GROUND ? 3 * groundFaultOhm : 0);
    }
    Complex amps = ohm.reciprocal().multiply(phaseV);
    return switch (fault) {
      case MAX_PHASE -> new Complex[] {Complex.ZERO, amps, Complex.ZERO};
      case MIN_PHASE -> new Complex[] {Complex.ZERO, amps, amps.negate()};
      case MAX_GROUND, MIN_GROUND -> new Complex[] {amps, amps, amps};
    };
  }

  private static double largestPhaseA(Complex[] sequences) {
    double most = 0;
    for (Complex turn : List.of(Complex.ONE, TURN, TURN.conjugate())) {
      most =
          Math.max(
              most,
              sequences[0]
                  .add(sequences[1].multiply(turn))
                  .add(sequences[2].multiply(turn.conjugate()))
                  .norm());
    }
    return most;
  }

  private static Complex admittance(Generator generator, int sequence, Period period, double kv) {
    Complex transformer = Plant.transformerOhm(generator, kv);
    if (sequence == 0) {
      return generator.ungrounded() ? Complex.ZERO : transformer.reciprocal();
    }
    double slow = Objects.requireNonNull(generator.transientReactanceOhm());
    double fast = Objects.requireNonNullElse(generator.subtransientReactanceOhm(), slow);
    double reactance =
        sequence == 2
            ? Objects.requireNonNullElse(generator.negativeReactanceOhm(), fast)
            : period == Period.TRANSIENT ? slow : fast;
    return Lines.ohm(generator.resistanceOhm(), reactance).add(transformer).reciprocal();
  }

  private static Complex positiveOhm(Source source) {
    return Lines.ohm(source.resistanceOhm(), source.reactanceOhm());
  }

  private static Complex zeroOhm(Source source) {
    return Lines.ohm(source.zeroResistanceOhm(), source.zeroReactanceOhm());
  }
}
