package io.gridrisk.engine.distribution.calibration;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options of a calibration. The typed indices are NaN if they are not given. */
record CalibrationOptions(
    String record, double saifi, double saidiHours, double locationShare, double repairShare) {
  static List<Option> help() {
    List<Option> help =
        new ArrayList<>(
            List.of(
                new Option(
                    "record",
                    "auto",
                    "Whose recorded indices to meet: feeders, sets or loads; auto takes the first that has any."),
                new Option(
                    "saifi",
                    "none",
                    "A recorded SAIFI (FEC) for the whole model, instead of the tables."),
                new Option(
                    "saidiHours",
                    "none",
                    "A recorded SAIDI (DEC) for the whole model, instead of the tables."),
                new Option(
                    "locationShare",
                    "0.7",
                    "The part of the restoration time spent finding the fault."),
                new Option(
                    "repairShare",
                    "0.7",
                    "The part of the time after location spent on repair; the rest is switching.")));
    help.addAll(Settings.help());
    help.replaceAll(
        option ->
            option.name().equals("policy")
                ? new Option("policy", "staged", option.description())
                : option);
    return help;
  }

  static CalibrationOptions read(StudyInput input) {
    boolean typed = input.has("saifi") || input.has("saidiHours");
    if (input.has("saifi") != input.has("saidiHours")) {
      input.refuse("Only one of the options saifi and saidiHours is given.", "Give both.");
    } else if (typed && input.has("record") && !input.is("record", "auto")) {
      input.refuse(
          "Option record chooses a table, but saifi and saidiHours are given too.",
          "Remove one or the other.");
    }
    return new CalibrationOptions(
        input.choice("record", "auto", "feeders", "sets", "loads"),
        input.number("saifi", Double.NaN, 0, 10_000),
        input.number("saidiHours", Double.NaN, 0, HOURS_PER_YEAR),
        input.number("locationShare", 0.7, 0, 0.99),
        input.number("repairShare", 0.7, 0.01, 0.99));
  }

  boolean isTyped() {
    return !Double.isNaN(saifi);
  }

  Map<String, Object> inForce() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("record", record);
    if (isTyped()) {
      options.put("saifi", saifi);
      options.put("saidiHours", saidiHours);
    }
    options.put("locationShare", locationShare);
    options.put("repairShare", repairShare);
    return options;
  }
}
