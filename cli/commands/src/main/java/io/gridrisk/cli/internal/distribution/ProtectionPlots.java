package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.Column;
import io.gridrisk.cli.internal.report.Figure;
import io.gridrisk.cli.internal.report.Pen;
import io.gridrisk.cli.internal.report.Plot;
import io.gridrisk.cli.internal.report.Plot.Axis;
import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import io.gridrisk.optimization.protection.ProtectionResult;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Indices;
import io.gridrisk.optimization.protection.ProtectionResult.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The plots of a protection study: a sweep's indices, and the last case's curves. */
final class ProtectionPlots {
  private static final Column MONEY = new Column("", "", Column.Style.MONEY);

  private ProtectionPlots() {}

  static List<Figure> of(ProtectionResult result) {
    List<Figure> plots = new ArrayList<>();
    if (result.cases().size() > 1) {
      plots.add(sweep(result, "SAIDI (DEC)", "h/yr", Indices::saidiHours));
      plots.add(sweep(result, "SAIFI (FEC)", "/yr", Indices::saifi));
      plots.add(sweep(result, "MAIFI", "/yr", Indices::maifi));
    }
    Case last = result.cases().get(result.cases().size() - 1);
    String generation = "Generation: " + result.levels().get(last.level()).name() + ".";
    String budget = last.budget() == null ? "" : " Budget: " + MONEY.show(last.budget()) + ".";
    plots.addAll(TimeCurrentPlots.of(last, generation + budget));
    return plots;
  }

  /**
   * Against generation, with a line for each budget; or against the budget, if there is one level.
   */
  private static Plot sweep(
      ProtectionResult result, String index, String unit, ToDoubleFunction<Indices> figure) {
    boolean byLevel = result.levels().size() > 1;
    List<Point> today = new ArrayList<>();
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    for (Case layout : result.cases()) {
      Level level = result.levels().get(layout.level());
      double x = byLevel ? 100 * level.penetration() : Objects.requireNonNull(layout.budget());
      String label = "Generation " + level.name();
      String name =
          switch (result.mode()) {
            case "audit" -> "Today's devices";
            case "settings" -> "New settings";
            default -> byLevel ? "Budget " + MONEY.show(layout.budget()) : "Plan";
          };
      today.add(new Point(label, x, figure.applyAsDouble(level.today())));
      lines
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(new Point(label, x, figure.applyAsDouble(layout.system())));
    }
    List<Series> series = new ArrayList<>();
    lines.forEach(
        (name, points) ->
            series.add(new Series(name, Look.LINE, new Pen(series.size(), false), sorted(points))));
    if (!result.mode().equals("audit")) {
      series.add(0, new Series("Today's devices", Look.GUIDE, sorted(today)));
    }
    return new Plot(
        index + " against " + (byLevel ? "generation" : "the budget"),
        "Each dot is a case.",
        Axis.of(byLevel ? "Generation, % of peak demand" : "Budget"),
        Axis.of(index + ", " + unit),
        series);
  }

  private static List<Point> sorted(List<Point> points) {
    return points.stream().distinct().sorted(Comparator.comparingDouble(Point::x)).toList();
  }
}
