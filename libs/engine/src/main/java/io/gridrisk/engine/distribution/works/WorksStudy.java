package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.StudyInput;
import java.util.List;
import java.util.Map;

/** What new ties, switches, automation and conductors would gain, alone and as a plan. */
public final class WorksStudy {
  static final String NAME = "works";

  private static final StudyType<Appraiser.Shard, Appraiser.Partial, WorksResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Distribution.KIND,
          WorksOptions.help(),
          Appraiser.Shard.class,
          Appraiser.Partial.class,
          WorksStudy::prepare);

  private WorksStudy() {}

  /** The study type, for running shards elsewhere or with progress. */
  public static StudyType<?, ?, WorksResult> type() {
    return TYPE;
  }

  /**
   * Runs the study on all processors.
   *
   * @param substations the models that the sources name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model, a work or an option is bad
   */
  public static WorksResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return StudyRunner.run(prepare(model, substations, options));
  }

  private static Appraiser prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    PreparedNetwork network =
        PreparedNetwork.of(TYPE, model, referenced, options, WorksOptions::new);
    return new Appraiser(network, new WorksOptions(new StudyInput(TYPE, List.of(), options)));
  }
}
