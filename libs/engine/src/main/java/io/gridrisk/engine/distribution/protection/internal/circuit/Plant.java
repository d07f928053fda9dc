package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Generator;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/** A generator's figures, with what its row leaves out filled in. */
final class Plant {
  private Plant() {}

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
