package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.COUNT;
import static io.gridrisk.cli.internal.report.Column.Style.MONEY;
import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.optimization.placement.PlacementResult;
import io.gridrisk.optimization.placement.PlacementResult.Device;
import io.gridrisk.optimization.placement.PlacementResult.Gain;
import io.gridrisk.optimization.placement.PlacementResult.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report of a placement study. */
public final class PlacementReport {
  private static final int BRIEF_ROWS = 20;

  private PlacementReport() {}

  /** A plan's number is its place on the front, from 1. Today's network has none. */
  private record Numbered(@Nullable Integer number, Plan plan) {}

  private record Stage(@Nullable Integer plan, int number, Device device) {}

  /** A {@link Report.Builder}. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    PlacementResult result = (PlacementResult) study;
    List<Numbered> front =
        IntStream.range(0, result.front().size())
            .mapToObj(i -> new Numbered(i + 1, result.front().get(i)))
            .toList();
    List<Numbered> least = front.stream().filter(row -> row.plan().leastTotalCost()).toList();
    List<Numbered> compared = new ArrayList<>(List.of(new Numbered(null, result.today())));
    compared.addAll(least);
    String gains =
        "Cost is the rise in equipment cost, and saving the fall in interruption cost and penalties. A stage's figures add to those above it. Those alone do not add up.";
    return new Report(
        result.modelId(),
        FeederReport.title((Distribution) model),
        notes(result, least),
        result.warnings(),
        "front",
        List.of(
            plans(compared)
                .titled("summary", "Today, and the plan of least total cost", "", Table.ALL_ROWS),
            stages(least)
                .titled("stages", "That plan, in the order to build it", gains, BRIEF_ROWS),
            plans(front)
                .titled(
                    "front",
                    "The front, cheapest equipment first",
                    "No plan found beats one of these in all three costs. FI counts new fault indicators, MS manual switches and AS automatic ones.",
                    BRIEF_ROWS),
            stages(front).titled("devices", "The devices of every plan", gains, 0),
            FeederTables.options(result.options())),
        PlacementPlots.of(result));
  }

  private static List<String> notes(PlacementResult result, List<Numbered> least) {
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Placement study of %s under the %s policy: a front of %s from %,d evaluations.",
            FeederReport.count(result.sites(), "site"),
            result.options().get("policy"),
            FeederReport.count(result.front().size(), "plan"),
            result.evaluations()));
    notes.add(
        "Costs are present values over the %s-year horizon, and indices are the first year's. A negative penalty is a reward."
            .formatted(result.options().get("horizonYears")));
    if (!"none".equals(result.options().get("remove"))) {
      notes.add("Today is the network without the devices that the option remove takes out.");
    }
    for (Numbered row : least) {
      Double ratio = row.plan().benefitCostRatio();
      notes.add(
          String.format(
              Locale.ROOT,
              "Plan %d has the least total cost: %,.0f against today's %,.0f.%s",
              row.number(),
              row.plan().totalCost(),
              result.today().totalCost(),
              ratio == null
                  ? ""
                  : " Its benefit/cost ratio is " + Column.number("", "").show(ratio) + "."));
    }
    return notes;
  }

  private static TableOf<Numbered> plans(List<Numbered> rows) {
    return new TableOf<>(rows)
        .with("plan", "Plan", COUNT, row -> row.number() == null ? "today" : row.number())
        .with("faultIndicators", "FI", COUNT, row -> count(row.plan(), "faultIndicator"))
        .with("manualSwitches", "MS", COUNT, row -> count(row.plan(), "manualSwitch"))
        .with("automaticSwitches", "AS", COUNT, row -> count(row.plan(), "automaticSwitch"))
        .with("equipmentCost", "Equipment", MONEY, row -> row.plan().equipmentCost())
        .with("interruptionCost", "Interruptions", MONEY, row -> row.plan().interruptionCost())
        .with("penaltyCost", "Penalty", MONEY, row -> row.plan().penaltyCost())
        .with("totalCost", "Total", MONEY, row -> row.plan().totalCost())
        .with("benefitCostRatio", "B/C", NUMBER, row -> row.plan().benefitCostRatio())
        .with("saifi", "SAIFI", NUMBER, row -> row.plan().saifi())
        .with("saidiHours", "SAIDI h", NUMBER, row -> row.plan().saidiHours())
        .with("ensMwh", "ENS MWh", NUMBER, row -> row.plan().ensMwh())
        .with("leastTotalCost", "Least", TEXT, row -> row.plan().leastTotalCost() ? "yes" : "");
  }

  private static long count(Plan plan, String type) {
    return plan.devices().stream().filter(device -> device.type().equals(type)).count();
  }

  private static TableOf<Stage> stages(List<Numbered> plans) {
    List<Stage> rows = new ArrayList<>();
    for (Numbered row : plans) {
      List<Device> devices = row.plan().devices();
      for (int i = 0; i < devices.size(); i++) {
        rows.add(new Stage(row.number(), i + 1, devices.get(i)));
      }
    }
    return new TableOf<>(rows)
        .with("plan", "Plan", COUNT, Stage::plan)
        .with("stage", "Stage", COUNT, Stage::number)
        .with("type", "Device", TEXT, row -> row.device().type())
        .with("section", "Section", TEXT, row -> row.device().section())
        .with("node", "At node", TEXT, row -> row.device().node())
        .with("equipmentCost", "Cost", MONEY, staged(Gain::equipmentCost))
        .with("saving", "Saving", MONEY, staged(PlacementReport::saving))
        .with("saidiHoursGain", "SAIDI h gain", NUMBER, staged(Gain::saidiHours))
        .with("equipmentCostAlone", "Cost alone", MONEY, row -> row.device().gain().equipmentCost())
        .with("savingAlone", "Saving alone", MONEY, row -> saving(row.device().gain()))
        .with(
            "saidiHoursGainAlone",
            "SAIDI h alone",
            NUMBER,
            row -> row.device().gain().saidiHours());
  }

  /** Blank in a front so far, which has no stages. */
  private static Function<Stage, @Nullable Object> staged(ToDoubleFunction<Gain> figure) {
    return row -> {
      Gain gain = row.device().stageGain();
      return gain == null ? null : figure.applyAsDouble(gain);
    };
  }

  static double saving(Gain gain) {
    return gain.interruptionCost() + gain.penaltyCost();
  }
}
