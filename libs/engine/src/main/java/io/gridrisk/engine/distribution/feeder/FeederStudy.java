package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.internal.FeederReport;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.SingleShard;
import java.util.List;
import java.util.Map;

/** How often and for how long the customers of a distribution network are interrupted, and why. */
public final class FeederStudy {

  private static final StudyType<Integer, FeederResult, FeederResult> TYPE =
      new DeclaredStudy<>(
          FeederReport.STUDY,
          Distribution.KIND,
          help(),
          Integer.class,
          FeederResult.class,
          FeederStudy::prepare);

  private FeederStudy() {}

  /** The study type, for running it elsewhere. */
  public static StudyType<?, ?, FeederResult> type() {
    return TYPE;
  }

  /** Studies a network that names no substation, with its own defaults. */
  public static FeederResult run(Distribution model) {
    return run(model, Map.of(), Map.of());
  }

  /**
   * Runs the study.
   *
   * @param substations the models that the sources name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model or an option is bad
   */
  public static FeederResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return prepare(model, substations, options).run(0);
  }

  private static List<StudyType.Option> help() {
    List<StudyType.Option> options = Settings.help();
    options.add(
        new StudyType.Option(
            "detail",
            "full",
            "full, or indices to leave out the sections, blocks, faults and matrices."));
    return options;
  }

  private static SingleShard<FeederResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    PreparedNetwork network =
        PreparedNetwork.of(
            TYPE, model, referenced, options, input -> input.choice("detail", "full", "indices"));
    boolean full = !options.getOrDefault("detail", "").strip().equalsIgnoreCase("indices");
    return new SingleShard<>(() -> FeederReport.of(network, full));
  }
}
