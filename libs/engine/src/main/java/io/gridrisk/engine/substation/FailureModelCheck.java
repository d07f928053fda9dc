package io.gridrisk.engine.substation;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.Problem;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks that a failure model's rates and times make a Markov chain. */
final class FailureModelCheck {
  private static final double MAX_PER_YEAR = 1e4;
  private static final double MAX_HOURS = 1e6;

  /** Keeps products of state weights, and rates out of states, within the range of a double. */
  private static final double MIN_POSITIVE = 1e-12;

  /** Real equipment is out of its normal state for a few per cent of the time at most. */
  private static final double DOUBTFUL_UNAVAILABILITY = 0.2;

  private final FailureModel model;
  private final int row;
  private final List<Problem> problems;

  private FailureModelCheck(FailureModel model, int row, List<Problem> problems) {
    this.model = model;
    this.row = row;
    this.problems = problems;
  }

  static void check(FailureModel model, int row, List<Problem> problems) {
    new FailureModelCheck(model, row, problems).run();
  }

  private void run() {
    int before = problems.size();
    double weight =
        state(
                "maintenancePerYear",
                model.maintenancePerYear(),
                "maintenanceHours",
                model.maintenanceHours())
            + state(
                "activeFailuresPerYear",
                model.activeFailuresPerYear(),
                "switchingHours",
                model.switchingHours())
            + state(
                "passiveFailuresPerYear",
                model.passiveFailuresPerYear(),
                "repairHours",
                model.repairHours())
            + state("stuckPerYear", model.stuckPerYear(), "stuckHours", model.stuckHours());
    if (isPositive(model.activeFailuresPerYear())) {
      if (model.repairHours() != null) {
        weight += value(model.activeFailuresPerYear()) * model.repairHours() / HOURS_PER_YEAR;
      } else if (!isPositive(model.passiveFailuresPerYear())) {
        error(
            "has activeFailuresPerYear but no repairHours.",
            "Give the mean time to repair, or 0 if a fault needs none.");
      }
    }
    inRange("stuckProbability", model.stuckProbability(), 0.999);
    if (isPositive(model.stuckProbability()) && isPositive(model.stuckPerYear())) {
      error(
          "has both stuckPerYear and stuckProbability, which would count one failure twice.",
          "Keep one of them.");
    }
    double unavailability = weight / (1 + weight);
    if (problems.size() == before && unavailability > DOUBTFUL_UNAVAILABILITY) {
      problems.add(
          Problem.warning(
              "failureModels",
              row,
              String.format(
                  Locale.ROOT,
                  "Failure model %s is out of its normal state %.0f%% of the time.",
                  model.id(),
                  100 * unavailability),
              "Check that its rates are per year and its times in hours."));
    }
    warnOfUnusedTimes();
  }

  /** A rate of 0 leaves a state out on purpose; an absent one may have been forgotten. */
  private void warnOfUnusedTimes() {
    if (model.maintenancePerYear() == null) {
      unused("maintenanceHours", model.maintenanceHours(), "maintenancePerYear");
    }
    if (model.activeFailuresPerYear() == null) {
      unused("switchingHours", model.switchingHours(), "activeFailuresPerYear");
      if (model.passiveFailuresPerYear() == null) {
        unused(
            "repairHours", model.repairHours(), "activeFailuresPerYear or passiveFailuresPerYear");
      }
    }
    if (model.stuckPerYear() == null) {
      unused("stuckHours", model.stuckHours(), "stuckPerYear");
    }
  }

  private void unused(String timeName, @Nullable Double hours, String rateName) {
    if (isPositive(hours)) {
      problems.add(
          Problem.warning(
              "failureModels",
              row,
              "Failure model %s has %s but no %s, so that state is left out."
                  .formatted(model.id(), timeName, rateName),
              "Give the rate, or 0 if it never happens."));
    }
  }

  /** Gives the state's probability relative to the normal state's. */
  private double state(
      String rateName, @Nullable Double perYear, String timeName, @Nullable Double hours) {
    boolean valid = inRange(rateName, perYear, MAX_PER_YEAR);
    valid &= inRange(timeName, hours, MAX_HOURS);
    if (valid && isPositive(perYear) && !isPositive(hours)) {
      error(
          "has " + rateName + " but no " + timeName + " above 0.",
          "Give the mean time in that state, or remove the rate.");
    }
    return value(perYear) * value(hours) / HOURS_PER_YEAR;
  }

  private boolean inRange(String name, @Nullable Double value, double max) {
    if (value == null || value == 0 || (value >= MIN_POSITIVE && value <= max)) {
      return true;
    }
    error(
        "has " + (value < 0 ? "a negative " : "an impossible ") + name + " of " + value + ".",
        "Give 0, or a value from 1e-12 to " + (max < 1 ? "" + max : "" + (long) max) + ".");
    return false;
  }

  private void error(String cause, String remedy) {
    problems.add(
        Problem.error("failureModels", row, "Failure model " + model.id() + " " + cause, remedy));
  }

  static boolean isPositive(@Nullable Double value) {
    return value(value) > 0;
  }

  private static double value(@Nullable Double value) {
    return value == null ? 0 : value;
  }
}
