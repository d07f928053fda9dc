package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.Plot;
import io.gridrisk.cli.internal.report.Plot.Axis;
import io.gridrisk.cli.internal.report.Plot.Look;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.cli.internal.report.Plot.Series;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.works.WorksResult;
import io.gridrisk.engine.distribution.works.WorksResult.Appraisal;
import io.gridrisk.engine.distribution.works.WorksResult.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The plots of a works study. */
final class WorksPlots {
  private static final int MAX_LIMITS = 8;

  private WorksPlots() {}

  static List<Plot> of(WorksResult result) {
    List<Plot> plots = new ArrayList<>();
    if (!result.works().isEmpty()) {
      plots.add(alone(result));
      plots.add(together(result));
    }
    Map<List<String>, List<Limit>> limits = new LinkedHashMap<>();
    for (Limit limit : result.limits()) {
      limits
          .computeIfAbsent(
              List.of(limit.scope(), limit.id(), limit.index()), k -> new ArrayList<>())
          .add(limit);
    }
    for (WorksIndex index : List.of(WorksIndex.SAIDI, WorksIndex.SAIFI)) {
      if (!limits.containsKey(List.of("system", "system", index.key))) {
        plots.add(
            byYear(
                "the system",
                index,
                "",
                line(result.years(), year -> index.of(year.without())),
                line(result.years(), year -> index.of(year.withPlan())),
                List.of()));
      }
    }
    String note =
        limits.size() > MAX_LIMITS
            ? "One of the " + MAX_LIMITS + " tightest of " + limits.size() + " limits."
            : "";
    limits.values().stream()
        .sorted(Comparator.comparingDouble(WorksPlots::tightness).reversed())
        .limit(MAX_LIMITS)
        .forEach(years -> plots.add(againstLimit(years, note)));
    return plots;
  }

  private static Plot alone(WorksResult result) {
    WorksIndex index = WorksIndex.rankedIn(result);
    List<Work> planned = result.steps().stream().map(Appraisal::work).toList();
    List<Point> chosen = new ArrayList<>();
    List<Point> others = new ArrayList<>();
    for (Appraisal work : result.works()) {
      (planned.contains(work.work()) ? chosen : others)
          .add(
              new Point(
                  work.description(), work.outcome().cost(), index.of(work.outcome().gain())));
    }
    return new Plot(
        "Gain in " + index.title + " against cost, each work alone",
        "The best lie high and to the left.",
        Axis.of("Cost"),
        Axis.of(index.unit),
        List.of(
            new Series("Not in the plan", Look.DOTS, others),
            new Series("In the plan", Look.MARKED_DOTS, chosen)));
  }

  private static Plot together(WorksResult result) {
    WorksIndex index = WorksIndex.rankedIn(result);
    List<Point> points = new ArrayList<>(List.of(new Point("No works", 0, 0)));
    for (Appraisal step : result.steps()) {
      Point before = points.get(points.size() - 1);
      points.add(
          new Point(
              step.description(),
              before.x() + step.outcome().cost(),
              before.y() + index.of(step.outcome().gain())));
    }
    return new Plot(
        "Gain in " + index.title + " as the plan is built",
        "Where the line flattens, more money buys little.",
        Axis.of("Cost so far"),
        Axis.of(index.unit),
        List.of(new Series("The plan's works", Look.MARKED_LINE, points)));
  }

  private static double tightness(List<Limit> years) {
    return years.stream().mapToDouble(year -> year.withPlan() / year.limit()).max().orElseThrow();
  }

  private static Plot againstLimit(List<Limit> years, String note) {
    Limit first = years.get(0);
    return byYear(
        first.scope().equals("system") ? "the system" : first.scope() + " " + first.id(),
        WorksIndex.withKey(first.index()),
        note,
        line(years, Limit::without),
        line(years, Limit::withPlan),
        line(years, Limit::limit));
  }

  private static Plot byYear(
      String whose,
      WorksIndex index,
      String note,
      List<Point> without,
      List<Point> withPlan,
      List<Point> limit) {
    return new Plot(
        index.title + " of " + whose + " by year",
        note,
        new Axis("Year", true),
        Axis.of(index.unit),
        List.of(
            new Series("Without works", Look.LINE, without),
            new Series("With the plan", Look.MARKED_LINE, withPlan),
            new Series("Limit", Look.GUIDE, limit)));
  }

  private static <T> List<Point> line(List<T> years, ToDoubleFunction<T> value) {
    return IntStream.rangeClosed(1, years.size())
        .mapToObj(y -> new Point("Year " + y, y, value.applyAsDouble(years.get(y - 1))))
        .toList();
  }
}
