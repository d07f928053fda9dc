package io.gridrisk.optimization.internal;

import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.internal.StudyProvider;
import io.gridrisk.optimization.composite.CompositeStudy;
import io.gridrisk.optimization.placement.PlacementStudy;
import io.gridrisk.optimization.protection.ProtectionStudy;
import java.util.List;

/** The studies of this module. */
public final class OptimizationStudies implements StudyProvider {
  @Override
  public List<StudyType<?, ?, ?>> types() {
    return List.of(CompositeStudy.type(), PlacementStudy.type(), ProtectionStudy.type());
  }
}
