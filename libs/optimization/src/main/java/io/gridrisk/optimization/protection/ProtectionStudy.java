package io.gridrisk.optimization.protection;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.internal.DeclaredStudy;
import java.util.Map;

/** Where reclosers, fuses and switches go, and how they are set, after Ferreira (2013). */
public final class ProtectionStudy {
  static final String NAME = "protection";

  static final StudyType<ProtectionShard, ProtectionPartial, ProtectionResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Distribution.KIND,
          ProtectionOptions.help(),
          ProtectionShard.class,
          ProtectionPartial.class,
          ProtectionStudy::prepare);

  private ProtectionStudy() {}

  /** The study type, for running shards elsewhere or with progress. */
  public static StudyType<?, ?, ProtectionResult> type() {
    return TYPE;
  }

  /**
   * Runs the study on all processors.
   *
   * @param substations the models that the sources name, by id
   * @throws InvalidInputException if a model or an option is bad, or no case has a layout
   */
  public static ProtectionResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return StudyRunner.run(prepare(model, substations, options));
  }

  private static Study<ProtectionShard, ProtectionPartial, ProtectionResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    return new CaseSweep(new ProtectionSetup(model, referenced, options));
  }
}
