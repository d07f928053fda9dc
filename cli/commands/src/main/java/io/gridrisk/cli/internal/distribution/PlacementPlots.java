package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.Plot;
import io.gridrisk.cli.internal.report.Plot.Axis;
import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import io.gridrisk.optimization.placement.PlacementResult;
import io.gridrisk.optimization.placement.PlacementResult.Device;
import io.gridrisk.optimization.placement.PlacementResult.Gain;
import io.gridrisk.optimization.placement.PlacementResult.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The plots of a placement study. */
final class PlacementPlots {
  private PlacementPlots() {}

  static List<Plot> of(PlacementResult result) {
    List<Plot> plots = new ArrayList<>();
    if (result.front().isEmpty()) {
      return plots;
    }
    plots.add(front(result, "Total cost", Plan::totalCost));
    plots.add(front(result, "Interruption cost", Plan::interruptionCost));
    if (result.front().stream().anyMatch(plan -> plan.penaltyCost() != 0)) {
      plots.add(front(result, "Penalty", Plan::penaltyCost));
    }
    plots.add(front(result, "SAIDI (DEC), h/yr", Plan::saidiHours));
    for (Plan plan : result.front()) {
      if (result.complete() && plan.leastTotalCost() && !plan.devices().isEmpty()) {
        plots.add(stages(plan));
      }
    }
    return plots;
  }

  private static Plot front(PlacementResult result, String name, ToDoubleFunction<Plan> figure) {
    List<Point> least = new ArrayList<>();
    List<Point> others = new ArrayList<>();
    for (int i = 0; i < result.front().size(); i++) {
      Plan plan = result.front().get(i);
      (plan.leastTotalCost() ? least : others)
          .add(new Point("Plan " + (i + 1), plan.equipmentCost(), figure.applyAsDouble(plan)));
    }
    double today = figure.applyAsDouble(result.today());
    double dearest = result.front().get(result.front().size() - 1).equipmentCost();
    return new Plot(
        name + " against equipment cost",
        "Each dot is a plan of the front.",
        Axis.of("Equipment cost"),
        Axis.of(name),
        List.of(
            new Series(
                "Today",
                Look.GUIDE,
                List.of(new Point("Today", 0, today), new Point("Today", dearest, today))),
            new Series("Plans", Look.DOTS, others),
            new Series("Least total cost", Look.MARKED_DOTS, least)));
  }

  private static Plot stages(Plan plan) {
    List<Point> points = new ArrayList<>(List.of(new Point("Today", 0, 0)));
    for (Device device : plan.devices()) {
      Point before = points.get(points.size() - 1);
      Gain gain = device.stageGain();
      if (gain != null) {
        points.add(
            new Point(
                device.type() + " at " + device.site(),
                before.x() + gain.equipmentCost(),
                before.y() + PlacementReport.saving(gain)));
      }
    }
    return new Plot(
        "Saving as the plan of least total cost is built",
        "Where the line flattens, more money buys little.",
        Axis.of("Equipment cost so far"),
        Axis.of("Interruption cost and penalties saved"),
        List.of(new Series("The plan's devices", Look.MARKED_LINE, points)));
  }
}
