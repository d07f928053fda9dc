package io.gridrisk.engine.distribution.calibration;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.SingleShard;
import io.gridrisk.engine.internal.StudyInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits rates, then times, so that SAIFI and SAIDI meet the record (Aschidamini, 2022, section 2.3).
 */
public final class CalibrationStudy {
  static final String NAME = "calibration";

  private static final StudyType<Integer, CalibrationResult, CalibrationResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Distribution.KIND,
          CalibrationOptions.help(),
          Integer.class,
          CalibrationResult.class,
          CalibrationStudy::prepare);

  private CalibrationStudy() {}

  /** The study type, for running it elsewhere. */
  public static StudyType<?, ?, CalibrationResult> type() {
    return TYPE;
  }

  /**
   * Runs the study.
   *
   * @param substations the models that the sources name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model or an option is bad, or there is no
   *     record
   */
  public static CalibrationResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return prepare(model, substations, options).run(0);
  }

  private static SingleShard<CalibrationResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> given) {
    Map<String, String> options = new HashMap<>(given);
    if (model instanceof Distribution distribution
        && (distribution.defaults() == null || distribution.defaults().policy() == null)) {
      options.putIfAbsent("policy", "staged");
    }
    PreparedNetwork network =
        PreparedNetwork.of(TYPE, model, referenced, options, CalibrationOptions::read);
    CalibrationOptions read = CalibrationOptions.read(new StudyInput(TYPE, List.of(), options));
    Targets targets = new Targets(network, read);
    return new SingleShard<>(() -> new CalibrationReport(network, read, targets).result());
  }
}
