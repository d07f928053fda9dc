package io.gridrisk.engine.distribution.works;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.Objects;

/** The nominal voltage at each vertex, as far as the model tells it. */
final class Voltages {
  /** Nominal voltages this close, such as 13.2 and 13.8 kV, are one level. */
  private static final double SAME_LEVEL = 0.1;

  /** NaN where it is unknown, as below a transformer until a line gives its own. */
  private final double[] kv;

  Voltages(Radial radial) {
    kv = new double[radial.vertices];
    for (int v = 0; v < kv.length; v++) {
      if (radial.parent[v] == NONE) {
        kv[v] =
            Objects.requireNonNullElse(
                radial.model.sources().get(radial.sourceAt[v]).nominalKv(), Double.NaN);
      } else if (radial.sectionAt[v] == NONE) {
        kv[v] = kv[radial.parent[v]];
      } else {
        Section section = radial.model.sections().get(radial.sectionAt[v]);
        kv[v] =
            section.type() == Section.Type.TRANSFORMER
                ? Double.NaN
                : Objects.requireNonNullElse(section.kv(), kv[radial.parent[v]]);
      }
    }
  }

  /** False if either is unknown. */
  boolean differ(int one, int other) {
    return Math.abs(kv[one] - kv[other]) > SAME_LEVEL * Math.max(kv[one], kv[other]);
  }
}
