package io.gridrisk.engine;

import io.gridrisk.engine.distribution.calibration.CalibrationStudy;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import io.gridrisk.engine.distribution.works.WorksStudy;
import io.gridrisk.engine.internal.StudyProvider;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The study types by name: the engine's own, and those of gridrisk-optimization if it is on the
 * class path.
 */
public final class Studies {
  /** The first type of each kind of model is that kind's default. */
  private static final List<StudyType<?, ?, ?>> ALL = load();

  private Studies() {}

  private static List<StudyType<?, ?, ?>> load() {
    List<StudyType<?, ?, ?>> types = new ArrayList<>();
    types.add(NodalStudy.type());
    types.add(FeederStudy.type());
    types.add(CalibrationStudy.type());
    types.add(WorksStudy.type());
    types.add(RiskStudy.type());
    for (StudyProvider provider : ServiceLoader.load(StudyProvider.class)) {
      types.addAll(provider.types());
    }
    return List.copyOf(types);
  }

  /** Every type. */
  public static List<StudyType<?, ?, ?>> all() {
    return ALL;
  }

  /**
   * The type with this name.
   *
   * @throws InvalidInputException if there is none
   */
  public static StudyType<?, ?, ?> named(String name) {
    for (StudyType<?, ?, ?> type : ALL) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    throw new InvalidInputException(
        "There is no study type \"" + name + "\".",
        "Use one of: " + String.join(", ", ALL.stream().map(StudyType::name).toList()) + ".");
  }

  /** The study that runs by itself on every new version of a model of this kind. */
  public static StudyType<?, ?, ?> defaultFor(String kind) {
    return ALL.stream()
        .filter(type -> type.modelKind().equals(kind))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no model kind " + kind));
  }
}
