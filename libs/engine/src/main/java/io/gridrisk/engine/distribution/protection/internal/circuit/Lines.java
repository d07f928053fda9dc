package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Turns sections into lines, and notes what had to be assumed. */
final class Lines {
  /** Usual for an overhead line with an earth return. */
  private static final double ZERO_TO_POSITIVE = 3;

  final List<String> withoutImpedance = new ArrayList<>();
  private final List<String> withoutZeroSequence = new ArrayList<>();
  private final List<String> withHalfAnImpedance = new ArrayList<>();
  private final List<String> transformers = new ArrayList<>();
  private final Radial radial;
  private final Map<String, Conductor> conductors;
  private final double kv;

  Lines(Radial radial, Map<String, Conductor> conductors, double kv) {
    this.radial = radial;
    this.conductors = conductors;
    this.kv = kv;
  }

  Line of(int row) {
    Section section = radial.model.sections().get(row);
    double turns = kv / Objects.requireNonNullElse(section.kv(), kv);
    double ampacityA = radial.data.ampacityA(row) / turns;
    double resistance = radial.data.resistanceOhm(row);
    double reactance = radial.data.reactanceOhm(row);
    Complex positive =
        new Complex(
                Double.isNaN(resistance) ? 0 : resistance, Double.isNaN(reactance) ? 0 : reactance)
            .multiply(turns * turns);
    if (section.type() == Section.Type.TRANSFORMER) {
      transformers.add(section.id());
      return Line.transposed(positive, positive, ampacityA);
    }
    if (Double.isNaN(resistance)
        && Double.isNaN(reactance)
        && !Objects.equals(section.lengthKm(), 0.0)) {
      withoutImpedance.add(section.id());
    }
    if (Double.isNaN(resistance) != Double.isNaN(reactance) && positive.norm() > 0) {
      withHalfAnImpedance.add(section.id());
    }
    Conductor type = conductors.get(section.conductor());
    double km = radial.data.lengthsKm[row] * turns * turns;
    if (type != null && km > 0 && type.mutualResistanceOhmPerKm() != null) {
      Double mutual = type.mutualResistanceOhmPerKm();
      return new Line(
          positive,
          List.of(
              ohm(mutual, type.mutualReactanceAbOhmPerKm()).multiply(km),
              ohm(mutual, type.mutualReactanceBcOhmPerKm()).multiply(km),
              ohm(mutual, type.mutualReactanceCaOhmPerKm()).multiply(km)),
          ampacityA);
    }
    if (type != null && km > 0 && type.zeroReactanceOhmPerKm() != null) {
      return Line.transposed(
          positive,
          ohm(type.zeroResistanceOhmPerKm(), type.zeroReactanceOhmPerKm()).multiply(km),
          ampacityA);
    }
    if (positive.norm() > 0) {
      withoutZeroSequence.add(section.id());
    }
    return Line.transposed(positive, positive.multiply(ZERO_TO_POSITIVE), ampacityA);
  }

  double kcmil(int row) {
    Conductor type = conductors.get(radial.model.sections().get(row).conductor());
    return type == null || type.sizeKcmil() == null ? Double.NaN : type.sizeKcmil();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Complaints.note(
        warnings,
        "Section",
        withHalfAnImpedance,
        "only one of resistance and reactance is given, so the other is taken as 0 and fault currents are too high.");
    Complaints.note(
        warnings,
        "Section",
        withoutZeroSequence,
        "no conductor gives a zero-sequence impedance, so it is taken as three times the positive.");
    Complaints.note(
        warnings,
        "Transformer",
        transformers,
        "taken as grounded wye on both sides, with the impedance given or none. Currents are referred to the feeder's voltage.");
    return warnings;
  }

  /** An absent part is zero. */
  static Complex ohm(@Nullable Double resistance, @Nullable Double reactance) {
    return new Complex(
        Objects.requireNonNullElse(resistance, 0.0), Objects.requireNonNullElse(reactance, 0.0));
  }
}
