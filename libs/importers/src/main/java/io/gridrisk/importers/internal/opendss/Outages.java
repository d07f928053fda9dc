package io.gridrisk.importers.internal.opendss;

import static java.util.Objects.requireNonNullElse;

import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The failure rates and repair times that OpenDSS's RelCalc would use. */
final class Outages {
  static final String RATE_REMEDY =
      "Give these lines their rate in that unit, for example with BatchEdit: 0.1 a mile is faultrate=(0.1 5280 /) in feet.";

  private static final double LINE_FAULT_RATE = 0.1;
  private static final double LINE_PERMANENT_PERCENT = 20;
  private static final double REPAIR_HOURS = 3;

  /** Several times the rate of the worst rural lines. */
  private static final double PLAUSIBLE_PER_KM_YEAR = 10;

  private Outages() {}

  static void assign(List<Branch> branches, Remarks remarks) {
    for (Branch branch : branches) {
      DssObject element = branch.element;
      if (!element.enabled || branch.terminals[0] == 0) {
        continue;
      }
      double faultsPerYear;
      double permanentPercent;
      if (element.type == DssClass.LINE) {
        faultsPerYear =
            given(element, "faultrate", LINE_FAULT_RATE, Topic.DEFAULT_RATES, remarks)
                * given(element, "length", 1, Topic.DEFAULT_LENGTHS, remarks);
        permanentPercent =
            faultsPerYear == 0
                ? 0
                : given(element, "pctperm", LINE_PERMANENT_PERCENT, Topic.DEFAULT_SHARES, remarks);
        remarkOnCode(element, remarks);
      } else if (branch.isTransformer()) {
        faultsPerYear = element.number("faultrate", 0.007);
        permanentPercent = given(element, "pctperm", 0, Topic.PERFECT_TRANSFORMERS, remarks);
      } else {
        faultsPerYear = given(element, "faultrate", 0.0005, Topic.DEFAULT_SERIES, remarks);
        permanentPercent = element.number("pctperm", 100);
      }
      branch.failuresPerYear = faultsPerYear * permanentPercent / 100;
      if (branch.isTransformer() || branch.failuresPerYear == 0) {
        branch.repairHours = element.number("repair", 0);
      } else {
        branch.repairHours = given(element, "repair", REPAIR_HOURS, Topic.DEFAULT_REPAIRS, remarks);
      }
      if (branch.failuresPerYear > 0 && permanentPercent < 100) {
        remarks.add(Topic.TEMPORARY_FAULTS, element.id());
      }
    }
  }

  private static double given(
      DssObject element, String property, double otherwise, Topic topic, Remarks remarks) {
    if (!element.has(property)) {
      remarks.add(topic, element.id());
    }
    return element.number(property, otherwise);
  }

  private static void remarkOnCode(DssObject line, Remarks remarks) {
    DssObject code = line.code;
    if (code != null) {
      Map.of(
              "faultrate",
              LINE_FAULT_RATE,
              "pctperm",
              LINE_PERMANENT_PERCENT,
              "repair",
              REPAIR_HOURS)
          .forEach(
              (property, standard) -> {
                if (!line.has(property) && code.number(property, standard) != standard) {
                  remarks.add(Topic.CODE_RATES, code.id());
                }
              });
    }
  }

  /** A rate meant for a mile and applied to each foot can leave every single line looking sound. */
  static void checkPlausible(List<Branch> branches, Remarks remarks) {
    List<String> lines = new ArrayList<>();
    double perYear = 0;
    double km = 0;
    for (Branch branch : branches) {
      double lengthKm = requireNonNullElse(branch.lengthKm, 0.0);
      if (lengthKm > 0
          && !branch.element.isSwitch
          && branch.failuresPerYear > PLAUSIBLE_PER_KM_YEAR * lengthKm) {
        lines.add(branch.id);
        perYear += branch.failuresPerYear;
        km += lengthKm;
      }
    }
    if (!lines.isEmpty()) {
      remarks.add(
          Topic.IMPLAUSIBLE_RATES,
          ("There are %s permanent faults a year on the %s km of %s. OpenDSS's faultrate is for each unit of a line's own length,"
                  + " even if that is a foot or a metre.")
              .formatted(Remarks.number(perYear), Remarks.number(km), Remarks.listed(lines)));
    }
  }
}
