package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.internal.Complaints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/** A generator's figures, with what its row leaves out filled in. */
final class Plant {
  /** Well outside the transient reactances of real machines, on their own ratings. */
  private static final double LEAST_REACTANCE_PU = 0.05;

  private static final double MOST_REACTANCE_PU = 2;
  private static final double LEAST_TRANSFORMER_PERCENT = 1;

  private Plant() {}

  /** Data sheets give these in per unit, which is easily copied as it stands. */
  static List<String> warnings(List<Generator> generators, double kv) {
    List<String> machines = new ArrayList<>();
    List<String> transformers = new ArrayList<>();
    for (Generator generator : generators) {
      Double ohm = generator.transientReactanceOhm();
      double baseOhm = 1_000 * kv * kv / generator.ratedKva();
      if (ohm != null
          && (ohm < LEAST_REACTANCE_PU * baseOhm || ohm > MOST_REACTANCE_PU * baseOhm)) {
        machines.add(generator.id());
      }
      Double percent = generator.transformerReactancePercent();
      if (percent != null && percent < LEAST_TRANSFORMER_PERCENT) {
        transformers.add(generator.id());
      }
    }
    List<String> warnings = new ArrayList<>();
    Complaints.note(
        warnings,
        "Generator",
        machines,
        "transientReactanceOhm is implausible for the rating. Check that it is in ohms at the feeder's voltage: per unit times kV² / MVA.");
    Complaints.note(
        warnings,
        "Generator",
        transformers,
        "transformerReactancePercent is under 1. Check that it is in per cent, and not per unit.");
    return warnings;
  }

  static double outputKw(Generator generator) {
    return Objects.requireNonNullElse(generator.outputKw(), generator.ratedKva());
  }

  static double voltagePu(Generator generator) {
    return Objects.requireNonNullElse(generator.voltagePu(), 1.0);
  }

  static double maxKvar(Generator generator, double kw) {
    return Objects.requireNonNullElse(
        generator.maxKvar(),
        Math.sqrt(Math.max(0, generator.ratedKva() * generator.ratedKva() - kw * kw)));
  }

  static Complex transformerOhm(Generator generator, double kv) {
    double kva = Objects.requireNonNullElse(generator.transformerKva(), generator.ratedKva());
    return Lines.ohm(
            generator.transformerResistancePercent(), generator.transformerReactancePercent())
        .multiply(10 * kv * kv / kva);
  }
}
