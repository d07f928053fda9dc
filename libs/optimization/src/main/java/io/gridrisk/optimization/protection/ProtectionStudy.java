package io.gridrisk.optimization.protection;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import java.util.List;
import java.util.Map;

/** Where reclosers, fuses and switches go, and how they are set, after Ferreira (2013). */
public final class ProtectionStudy
    implements StudyType<ProtectionShard, ProtectionPartial, ProtectionResult> {
  static final String NAME = "protection";

  /**
   * Runs the study on all processors.
   *
   * @throws InvalidInputException if the model or an option is bad, or no case has a layout
   */
  public static ProtectionResult run(Distribution network, Map<String, String> options) {
    return StudyRunner.run(new ProtectionStudy().prepare(network, Map.of(), options));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String modelKind() {
    return Distribution.KIND;
  }

  @Override
  public List<Option> options() {
    return ProtectionOptions.help();
  }

  @Override
  public Class<ProtectionShard> shardClass() {
    return ProtectionShard.class;
  }

  @Override
  public Class<ProtectionPartial> partialClass() {
    return ProtectionPartial.class;
  }

  @Override
  public Study<ProtectionShard, ProtectionPartial, ProtectionResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    return new CaseSweep(new ProtectionSetup(model, referenced, options));
  }
}
